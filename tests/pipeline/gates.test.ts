import { existsSync, rmSync } from 'node:fs';
import { describe, expect, it } from 'vitest';
import { noSecondServer } from '../../src/pipeline/checks/second-server.ts';
import { contextOf } from '../../src/pipeline/context.ts';
import { stageOf } from '../../src/pipeline/stages/table.ts';
import { FEATURES, suite, testCase, WORK } from '../support/artifacts.ts';
import { SECRETS, scenariosWith } from '../support/endpoint.ts';
import { runAt } from '../support/run.ts';

const NEED_A_BROWSER = { lifecycle: ['lifecycle.login'], tests: ['tests.run', 'tests.proof', 'tests.cleanup'] };

/** Each case spoils the stage's valid work in one way, and names the check and the finding that must refuse it. */
async function expectRefusals(stage, cases) {
  const run = await runAt(stage, { browser: false });
  // One app serves every case, since it reads its faults at each request.
  if (stageOf(stage).live) {
    run.write({
      '.env': Object.entries(SECRETS)
        .map(([name, value]) => `${name}=${value}\n`)
        .join(''),
    });
    await run.startByHand();
  }
  const earlier = Object.fromEntries(
    ['autonoma/entity-audit.md', 'autonoma/config.json']
      .filter((file) => existsSync(run.path(file)))
      .map((file) => [file, run.read(file)]),
  );
  for (const [check, code, spoil] of cases) {
    run.write({ ...earlier, ...WORK[stage] });
    run.setFaults();
    const undo = spoil(run);
    const result = await run.json(['check', stage]);
    expect(result.codes, code).toContain(code);
    expect(
      result.checks.find((item) => item.code === check),
      code,
    ).toMatchObject({ status: 'failed' });
    expect(result.exitCode).toBe(1);
    undo?.();
  }
  run.write({ ...earlier, ...WORK[stage] });
  run.setFaults();
  const { checks } = await run.json(['complete', stage]);
  expect(checks.filter(({ blocking }) => blocking).map(({ code }) => code)).toEqual(NEED_A_BROWSER[stage] ?? []);
  expect(run.evidence().steps[stage].attempts).toHaveLength(1);
  return run;
}

const withFeature = (change) => (run) =>
  run.write({
    'autonoma/features.json': {
      features: [...FEATURES.features, { ...FEATURES.features[0], name: 'Other', ...change }],
    },
  });
const edit = (file, old, replacement) => (run) => run.edit(file, old, replacement);
const add = (file, content) => (run) => {
  run.write({ [file]: content });
  return () => rmSync(run.path(file));
};
const AUDIT = 'autonoma/entity-audit.md';
const PLAN = 'autonoma/.factory-plan.md';

it('a new file may start a server only as the stand-in that the plan names', async () => {
  const run = await runAt('factory', { browser: false });
  const server = 'createServer(answer).listen(4000);';
  const service = 'services: [{name: Resend, stand_in: local, how: "It runs in scripts/mail.js."}]';
  run.write({ ...WORK.factory, 'scripts/mail.js': server, 'mail.js': server });
  run.edit(PLAN, 'handler:', `${service}\nhandler:`);
  expect(noSecondServer(contextOf({ root: run.root, env: {} })).map(({ file }) => file)).toEqual(['mail.js']);
});

describe('each gate refuses', () => {
  it('knowledge', async () => {
    const run = await expectRefusals('knowledge', [
      ['knowledge.format', 'knowledge.no-skill', (run) => rmSync(run.path('autonoma/skills'), { recursive: true })],
      ['knowledge.core', 'knowledge.unknown-flow', withFeature({ flow: 'Billing' })],
      [
        'knowledge.core',
        'knowledge.core-mismatch',
        edit('autonoma/AUTONOMA.md', 'core_flows:', 'core_flows:\n  - {feature: Tills, description: Count, core: yes}'),
      ],
      ['knowledge.paths', 'knowledge.missing-path', withFeature({ file: 'src/pages/tills.js' })],
      ['knowledge.paths', 'knowledge.missing-path', withFeature({ path: '../my café/../x' })],
    ]);
    expect(run.read('autonoma/AUTONOMA.md')).toContain('skill_count: 1');
  });

  it('audit', () =>
    expectRefusals('audit', [
      ['audit.creators', 'audit.missing-file', edit(AUDIT, 'src/shops.js', 'src/stores.js')],
      [
        'audit.creators',
        'audit.missing-function',
        edit(AUDIT, 'creation_function: openShop', 'creation_function: open'),
      ],
      [
        'audit.creators',
        'audit.missing-function',
        edit(AUDIT, 'creation_function: openShop', 'creation_function: POST /shops'),
      ],
      ['audit.format', 'file.missing', (run) => rmSync(run.path(AUDIT))],
    ]));

  it('scenarios', () => {
    const using = (model) => (run) =>
      run.write({ 'autonoma/scenarios.md': scenariosWith({ empty: `  ${model}:\n    - {name: A}` }) });
    return expectRefusals('scenarios', [
      ['scenarios.models', 'scenarios.dependent-model', using('Till')],
      ['scenarios.models', 'scenarios.unknown-model', using('Van')],
    ]);
  });

  it('plan', () =>
    expectRefusals('plan', [
      ['plan.models', 'plan.missing-model', edit(PLAN, '| User |', '| Users |')],
      ['plan.files', 'plan.outside-project', edit(PLAN, 'src/server.js', '../server.js')],
      ['plan.settings', 'plan.no-address', (run) => run.write({ 'autonoma/config.json': {} })],
    ]));

  it('factory', () =>
    expectRefusals('factory', [
      ['factory.handler', 'factory.no-handler', (run) => rmSync(run.path('src/handler.js'))],
      ['factory.baseline', 'factory.audit-moved', edit(AUDIT, 'src/shops.js', 'src/handler.js')],
      [
        'factory.baseline',
        'factory.audit-moved',
        edit(AUDIT, 'creation_function: openShop', 'creation_function: insert'),
      ],
      ['factory.own-server', 'factory.second-server', add('src/side.js', 'createServer(handler).listen(4000);')],
      [
        'factory.discover',
        'factory.missing-factory',
        edit(
          AUDIT,
          'independently_created: false',
          'independently_created: true\n    creation_file: src/shops.js\n    creation_function: openShop',
        ),
      ],
      ['factory.signature', 'endpoint.wrong-signature', (run) => run.setFaults('any-signature')],
    ]));

  it('lifecycle', () => {
    const fault = (name) => (run) => run.setFaults(name);
    return expectRefusals('lifecycle', [
      ['lifecycle.counts', 'lifecycle.counts', fault('short-refs')],
      ['lifecycle.auth', 'lifecycle.auth.empty', fault('token-auth')],
      ['lifecycle.down', 'lifecycle.down.repeat', fault('strict-teardown')],
      ['lifecycle.login-skill', 'lifecycle.no-login-skill', fault('credentials')],
      ['lifecycle.isolation', 'lifecycle.isolation.shared', fault('same-ids')],
      ['lifecycle.up', 'lifecycle.up.missing-id', fault('no-id')],
    ]);
  });

  it('tests', () => {
    const extra = (text) => add('autonoma/qa-tests/shops/Invite-user.md', text);
    return expectRefusals('tests', [
      ['tests.format', 'front-matter.missing', extra('junk')],
      ['tests.flows', 'tests.unknown-flow', extra(testCase(9, { flow: 'Tills' }))],
      ['tests.data', 'tests.unknown-scenario', extra(testCase(9, { scenario: 'huge' }))],
      [
        'tests.data',
        'tests.unknown-token',
        extra(testCase(9, { steps: '1. assert: the text "{{owner}}" is visible' })),
      ],
      ['tests.distinct', 'tests.duplicate', extra(testCase(0))],
      ['tests.budget', 'tests.under-budget', (run) => rmSync(run.path(Object.keys(suite())[0]))],
    ]);
  });
});

it('stops more flips than the cap, and shows the person those within it', async () => {
  const run = await runAt('factory');
  run.write({
    ...WORK.factory,
    'autonoma/scenarios.md': scenariosWith(
      Object.fromEntries(['standard', 'empty', 'large'].map((name) => [name, '  Shop:\n    - {name: A}'])),
    ),
  });
  run.edit(
    AUDIT,
    /independently_created: true\n.*users.js\n.*\n.*\[\]/.exec(run.read(AUDIT))[0],
    'independently_created: false\n    created_by: [{owner: Shop, via: openShop, why: Staff}]',
  );
  expect((await run.json(['complete', 'factory'], { env: { AUTONOMA_AUDIT_FLIP_CAP: '0' } })).codes).toEqual([
    'factory.audit-flipped',
  ]);
  await run.must('complete', 'factory');
  expect((await run.next()).input.questions[0].question).toContain('No longer independent, so without a factory: User');
});

it('starts the app once for a gate, and seeds each scenario twice', async () => {
  const run = await runAt('factory', { browser: false });
  const work = () => ['start', 'up'].map(run.count);
  await run.advanceTo('lifecycle', 'factory');
  expect(work()).toEqual([1, 0]);
  await run.completeLifecycle();
  expect(work()).toEqual([2, 6]);
});

it('refuses a plan whose secrets git would get, before the person is asked', async () => {
  const run = await runAt('plan', { files: { '.env': 'PORT=1\n', '.gitignore': 'rows.*\n' } });
  run.write(WORK.plan);
  expect((await run.json(['complete', 'plan'])).codes).toEqual(['secret.file-tracked']);
  run.write({ 'autonoma/config.json': { ...JSON.parse(run.read('autonoma/config.json')), envFiles: ['.env.local'] } });
  expect((await run.json(['complete', 'plan'])).codes).toEqual(['secret.file-not-ignored']);
  run.edit('autonoma/.factory-plan.md', 'src/server.js', 'src/server.js, .gitignore');
  await run.must('complete', 'plan');
});
