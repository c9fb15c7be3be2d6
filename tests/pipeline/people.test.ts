// Roles, permissions and mails, from step 1 to the briefs and gates of the later steps.

import { describe, expect, it } from 'vitest';
import { showsRefusal } from '../../src/pipeline/checks/refusals.ts';
import { writeRefusal } from '../../src/pipeline/write-rights.ts';
import { readScenarioData } from '../../validators/scenarios.ts';
import { KNOWLEDGE, PLAN, suite, testCase, WORK } from '../support/artifacts.ts';
import { scenariosWith } from '../support/endpoint.ts';
import { runAt } from '../support/run.ts';
import { scriptOf } from '../support/steps.ts';

const [KB, SCENARIOS, PLAN_FILE] = ['AUTONOMA.md', 'scenarios.md', '.factory-plan.md'].map(
  (name) => `autonoma/${name}`,
);
const ROLES = KNOWLEDGE.replace('core_flows:', 'roles: [Owner, clerk]\ncore_flows:');
const withFlow = (line, text = KNOWLEDGE) => text.replace('    core: true', `    core: true\n    ${line}`);
const MAILS = withFlow('mails: [A welcome to each new clerk]');

const staff = (...keys) =>
  scenariosWith({
    standard: [
      '  Shop:\n    - { _alias: shop, name: Fern }\n  User:',
      ...keys.map((key, n) => `    - { ${key}, email: "p${n}+{{testRunId}}@fern.test", shopId: { _ref: shop } }`),
    ].join('\n'),
  });
const STAFF = staff('_alias: ana, _role: owner', '_alias: bo, _role: clerk');
const briefOf = async (run) => (await run.next()).tasks[0].brief;

async function runWith(stage, files, options) {
  const run = await runAt(stage, { browser: false, ...options });
  run.write(files);
  await run.next();
  return run;
}

describe('a record', () => {
  const compile = (...keys) => readScenarioData(staff(...keys), SCENARIOS);

  it('keeps its role out of the recipe, and its age in', () => {
    const [standard] = compile(
      '_alias: ana, _role: owner',
      '_repeat: 2, _alias: "c{n}", _role: clerk, _age: "{n} days"',
    ).value.recipes;
    expect(standard.people).toEqual([
      { alias: 'ana', role: 'owner', model: 'User', index: 0 },
      { alias: 'c1', role: 'clerk', model: 'User', index: 1 },
    ]);
    expect(standard.create.User.map(({ _role, _age }) => _role ?? _age)).toEqual([undefined, '1 days', '2 days']);
  });

  it.each([
    ['_role: owner', 'bad-block'],
    ['_alias: ana, _role: [owner]', 'bad-block'],
    ...['3', '-3 days', '1.5 days', '3 years', 'null', '999999 days'].map((age) => [`_age: ${age}`, 'bad-age']),
  ])('is refused with %s', (keys, rule) => {
    expect(compile(keys).diagnostics.map(({ code }) => code)).toEqual([`scenarios.${rule}`]);
  });
});

describe('roles', () => {
  it('are in the brief of step 3, whose gate wants a user for each', async () => {
    const run = await runWith('scenarios', { [KB]: ROLES });
    expect(await briefOf(run)).toContain('The roles:\n- Owner\n- clerk');
    run.write({ [SCENARIOS]: staff('_alias: ana, _role: owner', '_alias: bo') });
    const { diagnostics } = await run.json(['complete', 'scenarios']);
    expect(diagnostics).toMatchObject([
      { code: 'scenarios.missing-role', message: expect.stringContaining('"clerk"') },
    ]);
    run.write({ [SCENARIOS]: STAFF });
    await run.must('complete', 'scenarios');
    expect(await run.must('approve', 'scenarios')).toContain('Users in standard: "ana" (owner), "bo" (clerk)');
    await run.advanceTo('factory', 'plan');
    expect(await briefOf(run)).toContain('need `logIn`:\n- User');

    await run.advanceTo('lifecycle', 'factory');
    const lacking = async () =>
      (await run.json(['check', 'lifecycle'])).diagnostics.flatMap(({ code, message }) =>
        code === 'lifecycle.no-user-login' ? /"(\w+)" has/.exec(message)[1] : [],
      );
    expect(await lacking()).toEqual(['ana', 'bo']);
    run.setFaults('login-of-ana');
    expect(await lacking()).toEqual(['bo']);
    run.write({ 'autonoma/skills/login.md': '1. navigate: /\n2. type: "{{email}}" into the "Email" field\n' });
    expect(await lacking()).toEqual([]);
    await run.advanceTo('tests', 'lifecycle');
    run.write({ 'autonoma/rules/shops.md': '- listed: Shops are listed. (src/pages/shops.js:1)\n' });
    await run.must('complete', 'tests');
    expect(await briefOf(run)).toContain('The users of standard, by alias: "ana" (owner), "bo" (clerk).');
  });
});

describe("the plan's mail line", () => {
  const planWith = (mail) => ({ [PLAN_FILE]: PLAN.replace('login:', `mail: ${mail}\nlogin:`) });
  const codes = async (run) => (await run.json(['check', 'plan'])).codes;

  it('is needed where the app sends mail, with a setting or a reason', async () => {
    const run = await runWith('plan', { [KB]: MAILS });
    expect(await briefOf(run)).toContain('- A welcome to each new clerk');
    run.write(WORK.plan);
    expect(await codes(run)).toEqual(['plan.no-mail']);
    run.write(planWith('None, because'));
    expect(await codes(run)).toEqual(['plan.no-mail']);
    run.write(planWith('SMTP_PORT in start'));
    expect(await codes(run)).toEqual(['plan.no-mail-setting']);
    run.write(planWith('none, because it only logs its mail'));
    await run.must('complete', 'plan');
    expect(await run.must('approve', 'plan')).toContain('Mail: none, because it only logs its mail');
    run.write(planWith('none, because it has no key'));
    expect(await run.next()).toMatchObject({ kind: 'question', topic: 'approval' });
  });

  it('is approved together with the setting, and no other setting matters', async () => {
    const run = await runWith('plan', { [KB]: MAILS }, { config: { mail: { smtpPort: 2525 } } });
    run.write(planWith('SMTP_PORT in start'));
    await run.must('complete', 'plan');
    expect(await run.must('approve', 'plan')).toContain('config.json: {"smtpPort":2525}');
    run.edit(
      'autonoma/config.json',
      /"privatePage": ?"\/"/.exec(run.read('autonoma/config.json'))[0],
      '"privatePage": "/a"',
    );
    expect(await run.next()).toMatchObject({ kind: 'agents', stage: 'factory' });
    run.edit('autonoma/config.json', '2525', '2526');
    expect((await run.next()).input.questions[0].question).toMatch(/2526[\s\S]*Approve Step 4/);
  });
});

const [REQUEST, VISITOR] = ['request: DELETE /api/shops/1', 'switch: to a visitor'];
const status = (text) => `assert: the response status is ${text}`;

describe('a refusal', () => {
  it.each([
    [true, [REQUEST, status('403')]],
    [true, ['switch: to a stranger', REQUEST, 'assert: the text "No"', status('403 or 404')]],
    [true, [REQUEST, status('302')], 'Start as "bo" at `/`.'],
    [false, [REQUEST, status('404')]],
    [false, [VISITOR, 'switch: to the first user', REQUEST, status('302')]],
    [false, [VISITOR, REQUEST, status('200 or 403')]],
    [false, [VISITOR, REQUEST, 'navigate: /admin', status('403')]],
    [false, [REQUEST, VISITOR, status('401')]],
    [false, [VISITOR, REQUEST, 'assert: the response contains the text "403 refused"']],
  ])('is %s of %j', (isOne, steps, setup) => {
    expect(showsRefusal(scriptOf(steps, setup))).toBe(isOne);
  });

  const RULE = 'permissions: [Only an owner closes a shop]';
  const findings = async (run) =>
    (await run.json(['check', 'tests'])).diagnostics.flatMap(({ code, severity, file }) =>
      code === 'tests.no-refusal' ? `${severity} ${file}` : [],
    );

  it('is wanted of a flow with a rule, and may stand in a skill', async () => {
    const run = await runWith('tests', { [KB]: withFlow(RULE) });
    expect(await briefOf(run)).toContain('Who may do what:\n- Only an owner closes a shop');
    run.write(suite());
    expect(await findings(run)).toEqual(['error autonoma/qa-tests/shops']);

    const skill = 'autonoma/skills/shops-refuse.md';
    expect(writeRefusal(run.root, skill, 'test-planner:test-case-generator')).toBeUndefined();
    run.write({
      [skill]: `1. ${VISITOR}\n2. ${REQUEST}\n3. ${status('401')}\n`,
      'autonoma/qa-tests/shops/9.md': testCase(9, {
        steps: '1. do: the skill "shops-refuse"\n2. assert: the text "Shops"',
      }),
    });
    expect(await findings(run)).toEqual([]);
    await run.next();
    expect((await run.states()).slice(0, 5)).toEqual(Array(5).fill('done'));
  });

  it("only warns of a flow that the person's budget gives no test", async () => {
    const tills = `core_flows:\n  - { feature: Tills, description: Count, core: false, ${RULE} }`;
    const run = await runWith('tests', { [KB]: KNOWLEDGE.replace('core_flows:', tills), ...suite() });
    expect(await findings(run)).toEqual(['error autonoma/qa-tests/tills']);
    await run.must('start', '--budget', '2');
    expect(await findings(run)).toEqual(['warning autonoma/qa-tests/tills']);
  });
});

it('a changed skill makes step 6 stale only if a test plays it, and step 1 stays approved', async () => {
  const [played, idle, test] = ['skills/shops-see.md', 'skills/open-shops.md', 'qa-tests/shops/9.md'].map(
    (name) => `autonoma/${name}`,
  );
  const steps = '1. do: the skill "shops-see"\n2. assert: the text "Shops"';
  const run = await runWith('tests', { ...suite(), [played]: '1. navigate: /\n', [test]: testCase(9, { steps }) });
  for (const check of ['run', 'proof', 'cleanup', 'coverage'])
    await run.must('waive', `tests.${check}`, '--reason', 'No browser');
  await run.must('complete', 'tests');
  const topicAgent = 'test-planner:focused-test-case-generator';
  expect(writeRefusal(run.root, played, topicAgent)).toContain('not yours');
  expect(writeRefusal(run.root, 'autonoma/skills/new.md', topicAgent)).toBeUndefined();

  const after = async (file) => {
    run.edit(file, 'navigate: /', 'navigate: /?again');
    await run.next();
    return [(await run.states()).join(), (await run.json(['drift'])).editedTests];
  };
  expect(await after(idle)).toEqual(['done,done,done,done,done,done', []]);
  expect(await after(played)).toEqual(['done,done,done,done,done,stale', [test]]);
});
