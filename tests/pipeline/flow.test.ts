import { cpSync, existsSync, readdirSync } from 'node:fs';
import { join } from 'node:path';
import { describe, expect, it } from 'vitest';
import { listFiles } from '../../src/project/files.ts';
import { KNOWLEDGE, PLAN, suite, WORK } from '../support/artifacts.ts';
import { makeApp, runAt } from '../support/run.ts';

describe('a whole run', () => {
  it('ends with every file of v1.14.1, valid, and with evidence that holds in a clone', async () => {
    const run = await runAt(undefined);
    expect(await run.states()).toEqual(Array(6).fill('done'));
    expect((await run.next()).kind).toBe('done');
    expect(await run.json(['validate'])).toMatchObject({ exitCode: 0, diagnostics: [] });
    for (const name of [
      '.step-1-ack',
      '.step-5-ack',
      '.entity-audit-step2.md',
      '.endpoint-validated',
      '.pipeline-complete',
      'discover.json',
    ]) {
      expect(existsSync(run.path(`autonoma/${name}`)), name).toBe(true);
    }
    expect(run.read('autonoma/.endpoint-implemented')).toBe('handler: src/handler.js\n');
    expect(run.read('autonoma/qa-tests/INDEX.md')).toMatch(/total_tests: 5\ntotal_folders: 2\n/);
    expect(JSON.parse(run.read('autonoma/.scenario-validation.json'))).toMatchObject({
      status: 'ok',
      validatedScenarios: ['standard', 'empty', 'large'],
    });
    expect([run.rows(), run.running()]).toEqual([[], []]);

    const secrets = run
      .read('.env')
      .match(/=\w+/g)
      .map((value) => value.slice(1));
    expect(secrets).toHaveLength(2);
    for (const file of listFiles(run.root, 'autonoma'))
      for (const secret of secrets) expect(run.read(file)).not.toContain(secret);

    const clone = join(run.scratch, 'clone');
    cpSync(run.root, clone, { recursive: true, filter: (path) => !path.includes('.local') });
    for (const file of [...listFiles(clone, 'autonoma'), 'src/handler.js']) {
      run.write({ [`../clone/${file}`]: `\uFEFF${run.read(file).replaceAll('\n', '\r\n')}` });
    }
    expect(await run.json(['verify', '--finished', '--root', clone])).toMatchObject({ exitCode: 0, diagnostics: [] });
  });

  it('needs no person under --auto, and still runs each gate', async () => {
    const run = await makeApp();
    await run.must('start', '--auto');
    expect((await run.json(['complete', '1'])).exitCode).toBe(1);
    for (const [id, files] of Object.entries(WORK)) {
      run.write(files);
      await run.must('complete', id);
    }
    expect(await run.states()).toEqual(Array(6).fill('done'));
    expect(run.evidence().steps.plan.approval.by).toBe('auto');
  });

  it.each([{ AUTONOMA_AUTO_ADVANCE: 'true' }, { AUTONOMA_REQUIRE_CONFIRMATION: 'false' }])(
    'takes %o for --auto',
    async (env) => {
      const run = await runAt('knowledge');
      run.write(WORK.knowledge);
      await run.cli(['complete', 'knowledge'], { env });
      expect((await run.states()).slice(0, 2)).toEqual(['done', 'active']);
    },
  );

  it('refuses a step out of turn, and uses no attempt', async () => {
    const run = await runAt('knowledge');
    run.write({ ...WORK.knowledge, ...WORK.audit });
    expect(await run.json(['complete', 'audit'])).toMatchObject({ exitCode: 1, codes: ['gate.out-of-order'] });
    expect((await run.json(['approve', '1'])).codes).toEqual(['approve.nothing']);
    await run.must('complete', '1');
    expect((await run.json(['complete', 'audit'])).codes).toEqual(['gate.out-of-order']);
    expect(run.evidence().steps.audit.attempts).toEqual([]);
  });

  it('says so when there is no run, or no such step', async () => {
    const run = await makeApp();
    for (const args of [['next'], ['complete', '1'], ['verify']])
      expect((await run.json(args)).codes).toEqual(['run.none']);
    expect(await run.states()).toEqual(Array(6).fill('pending'));
    expect((await run.json(['complete', '9'])).exitCode).toBe(2);
  });
});

describe('next', () => {
  it('gives a brief with the files to read, and the gate once the work is on disk', async () => {
    const run = await runAt('knowledge');
    const { tasks, afterwards } = await run.next();
    expect(tasks).toMatchObject([{ id: 'knowledge', agent: 'test-planner:kb-generator' }]);
    expect(tasks[0].brief).toContain('- src/pages/shops.js');
    expect(afterwards).toBe('test-planner complete knowledge');
    run.write(WORK.knowledge);
    expect(await run.next()).toEqual({ kind: 'command', command: afterwards });
  });

  it('has step 5 read the login page, and each file of the factory', async () => {
    const run = await runAt('plan');
    const teardown = 'src/autonoma/teardown.js';
    run.write({ 'autonoma/.factory-plan.md': PLAN.replace('files: [', `files: [${teardown}, `) });
    await run.must('complete', 'plan');
    await run.must('approve', 'plan');
    run.write({ [teardown]: 'export {};' });
    await run.advanceTo('lifecycle', 'factory');
    const pages = ['src/pages/SignIn.jsx', 'src/pages/log-in/form.vue', 'src/views/sessions/new.html.erb'];
    run.write(Object.fromEntries([...pages, 'src/pages/catalog-index.js'].map((file) => [file, 'form'])));
    const [{ brief }] = (await run.next()).tasks;
    for (const file of [teardown, ...pages]) expect(brief).toContain(`- ${file}`);
    expect(brief).not.toContain('catalog-index');
  });

  it('passes on the findings word for word, and gives each folder of tests its own agent', async () => {
    const run = await runAt('tests');
    expect((await run.next()).tasks.map(({ id }) => id)).toEqual(['tests/shops', 'tests/journey']);
    run.write(suite());
    run.edit('autonoma/qa-tests/journey/003-list.md', 'scenario: standard', 'scenario: huge');
    const { stdout } = await run.cli(['complete', 'tests']);
    const { tasks } = await run.next();
    expect(tasks.map(({ id }) => id)).toEqual(['tests/journey']);
    expect(tasks[0].brief).toContain(stdout.split('\n')[0]);
    expect((await run.json(['check', 'tests/shops'])).exitCode).toBe(0);
    expect((await run.json(['check', 'tests/journey'])).codes).toContain('tests.unknown-scenario');
  });
});

describe('an app that stores nothing', () => {
  async function atSkipQuestion() {
    const run = await runAt('knowledge');
    run.write({
      ...WORK.knowledge,
      'autonoma/AUTONOMA.md': KNOWLEDGE.replace('core_flows:', 'stores_data: false\ncore_flows:'),
    });
    await run.must('complete', '1');
    await run.answer('Approve');
    expect((await run.next()).topic).toBe('skip');
    return run;
  }

  it('skips steps 2 to 5 once the person agrees, and still gets tests', async () => {
    const run = await atSkipQuestion();
    expect((await run.json(['complete', 'audit'])).codes).toEqual(['gate.question-pending']);
    await run.answer('Skip steps 2 to 5');
    await run.must('approve', 'start');
    run.write(suite());
    expect((await run.json(['complete', 'tests'])).codes).toContain('tests.unknown-scenario');
    run.write(suite({ scenario: 'none' }));
    await run.must('complete', 'tests');
    expect(await run.states()).toEqual(['done', 'skipped', 'skipped', 'skipped', 'skipped', 'done']);
    expect(existsSync(run.path('.env'))).toBe(false);
  });

  it('goes on with the audit if the person disagrees', async () => {
    const run = await atSkipQuestion();
    await run.answer('It does store data');
    expect((await run.next()).stage).toBe('audit');
  });
});

it('sets the old folder aside on a restart, and keeps the settings and files of the app', async () => {
  const run = await runAt('audit', { files: { 'autonoma/handler.py': 'factories = {}\n' } });
  const { setAside } = await run.json(['start', '--restart']);
  expect(run.read(`${setAside}/AUTONOMA.md`)).toContain('Greenhouse');
  expect(readdirSync(run.path('autonoma')).sort()).toEqual([
    '.local',
    'config.json',
    'evidence.json',
    'handler.py',
    'inventory.json',
  ]);
  expect((await run.states())[0]).toBe('active');
});
