// The rules of step 6, and what is held to them. challenges/round.e2e.test.ts goes through the whole step.

import fc from 'fast-check';
import { expect, test } from 'vitest';
import { planBudget } from '../../src/pipeline/budget.ts';
import { contextOf } from '../../src/pipeline/context.ts';
import { withFewUnguarded } from '../../src/pipeline/results/worth.ts';
import { everyRuleIsGuarded } from '../../src/pipeline/rules/guards.ts';
import { writeRefusal } from '../../src/pipeline/write-rights.ts';
import { validateRules } from '../../validators/rules.ts';
import { FEATURES, KNOWLEDGE, testCase, WORK } from '../support/artifacts.ts';
import { makeApp } from '../support/run.ts';

const FILE = 'autonoma/rules/shops.md';
const RULES =
  '- listed: Shops are listed. (src/app.js:3, /)\n- closed: A closed shop stays closed. (src/app.js:4, POST /close)\n';
const APP =
  "import express from 'express';\nconst app = express();\napp.get('/', show);\napp.post('/close', close);\napp.listen(1);\n";
const at = (number) => `autonoma/qa-tests/shops/${number}.md`;
const guarding = (number, guards, options) => ({
  [at(number)]: testCase(1, { scenario: 'none', ...options }).replace('flow:', `guards: ${guards}\nflow:`),
});

async function atStepSix(files) {
  const run = await makeApp({
    browser: false,
    files: { 'package.json': { dependencies: { express: '5' } }, 'src/app.js': APP, ...files },
  });
  await run.must('start', '--auto');
  run.write({
    ...WORK.knowledge,
    'autonoma/AUTONOMA.md': KNOWLEDGE.replace('core_flows:', 'stores_data: false\ncore_flows:'),
    'autonoma/features.json': { features: [{ ...FEATURES.features[0], routes: ['/close'] }] },
  });
  await run.must('complete', 'knowledge');
  await run.next();
  return run;
}

async function withRules() {
  const run = await atStepSix();
  run.write({ [FILE]: RULES });
  await run.must('complete', 'tests');
  return run;
}

test('a rule is read as people write it, whatever its words', () => {
  const line =
    '* `own-only`: Only (some) may: edit. (`src/[id]/(app).ts:4-9`, `PUT /a/:id`, /a). Unguarded: It needs a bank.';
  expect(validateRules(`# Rules\n\n${line}\n- skip GET /health: It is none.\n`, FILE).value).toMatchObject({
    rules: [
      {
        id: 'own-only',
        text: 'Only (some) may: edit.',
        place: { file: 'src/[id]/(app).ts', line: 4 },
        routes: ['PUT /a/:id', '/a'],
        unguarded: 'It needs a bank.',
        line: 3,
      },
    ],
    skipped: ['GET /health'],
  });
  const words = fc.stringMatching(/^\w[\w (),.:/"-]{0,60}\.$/).filter((text) => !/\(\S+:\d/.test(text));
  fc.assert(
    fc.property(words, (text) => validateRules(`- a: ${text} (a.ts:1)`, FILE).value.rules[0].text === text),
    { seed: 17 },
  );
});

test('the rules come first, and are held to the source and the scan', async () => {
  const run = await atStepSix();
  expect((await run.next()).tasks).toMatchObject([{ id: 'tests/rules/shops', agent: 'test-planner:rule-lister' }]);
  const codesFor = async (text) => {
    run.write({ [FILE]: text });
    return (await run.json(['check', 'tests/rules/shops'])).codes;
  };
  expect(await codesFor('# Rules')).toEqual(['rules.missing']);
  expect(await codesFor(`${RULES}- no place\n- listed: Again. (src/app.js:1)`)).toEqual([
    'rules.unreadable',
    'rules.duplicate',
  ]);
  expect(await codesFor('- a: It is. (src/app.js:99, POST /open, /)')).toEqual([
    'rules.no-place',
    'rules.unknown-route',
    'rules.route-left-out',
  ]);
  expect((await run.json(['complete', 'tests'])).exitCode).toBe(1);
  expect((await run.next()).tasks[0].brief).toContain('No rule names POST /close');
  expect(await codesFor(RULES)).toEqual([]);
  expect(await run.must('complete', 'tests')).toContain('The app keeps 2 rules. Step 6 will write about 2 tests');
  expect((await run.next()).tasks.map(({ id }) => id)).toEqual(['tests/shops', 'tests/journey']);
});

test("a writer's brief has the command that shows the flow's pages", async () => {
  const run = await atStepSix({ 'src/app.js': APP.replace('show', "(_, response) => response.render('shops')") });
  run.write({ [FILE]: RULES });
  await run.must('complete', 'tests');
  expect((await run.next()).tasks[0].brief).toContain("See its pages with: test-planner look '/'");
});

test("a writer's brief holds its rules and their code, but no env file, and only names a file that is long", async () => {
  const run = await atStepSix({ 'src/long.js': '// words\n'.repeat(4000), '.env': 'PIN=open-sesame\n' });
  run.write({ [FILE]: `${RULES}- pin: It has a PIN. (.env:1)\n- long: It is long. (src/long.js:1)\n` });
  await run.must('complete', 'tests');
  const [{ brief }] = (await run.next()).tasks;
  expect(brief).toContain(`<file path="${FILE}">\n${RULES}`);
  expect(brief).toContain(`<file path="src/app.js">\n1 ${APP.split('\n')[0]}\n2 `);
  expect(brief).toContain('\n- src/long.js\n');
  expect(brief).not.toMatch(/open-sesame|\/\/ words/);
});

test('the gate refuses a test that adds nothing, names no known rule, is long, or is one too many', async () => {
  const run = await withRules();
  const steps = (count) =>
    Array.from({ length: count }, (_, n) => `${n + 1}. assert: the text "${n}" is visible`).join('\n');
  run.write({
    ...guarding(1, '[]'),
    ...guarding(2, 'listed, open', { steps: steps(2) }),
    ...guarding(3, '[shops/closed]', { steps: steps(26) }),
  });
  const { diagnostics } = await run.json(['check', 'tests/shops']);
  expect(diagnostics.filter(({ code }) => code.startsWith('tests.')).map(({ code, file }) => [code, file])).toEqual([
    ['tests.duplicate', at(2)],
    ['tests.over-budget', 'autonoma/qa-tests/shops'],
    ['tests.guards-nothing', at(1)],
    ['tests.unknown-rule', at(2)],
    ['tests.too-long', at(3)],
  ]);
});

test.each([
  ['reaches its route', 'passed', ['POST /close'], '', []],
  ['never gets there', 'passed', [], '', ['tests.rule-not-reached', 'tests.unguarded-rule']],
  ['stops at a bug in another rule', 'suspected-bug', ['POST /close'], '', ['tests.unguarded-rule']],
  ['is not needed', 'suspected-bug', [], ' Unguarded: It needs a bank.', []],
])('a test of a rule %s', async (_name, result, api, reason, codes) => {
  const run = await withRules();
  run.write({ ...guarding(1, '[listed, closed]'), [FILE]: RULES.trimEnd() + reason });
  const results = [{ file: at(1), result, reached: { pages: ['/'], api: ['GET /', ...api] } }];
  const found = await everyRuleIsGuarded(contextOf({ root: run.root, env: {} }), results);
  expect(found.map(({ severity, code }) => `${severity} ${code}`)).toEqual(codes.map((code) => `error ${code}`));
});

test('a terminal is shown five unguarded rules, and how many more there are', () => {
  const open = (length) => Array.from({ length }, (_, n) => ({ kind: 'unguarded', text: `Rule ${n}` }));
  expect(withFewUnguarded(open(5))).toEqual(open(5));
  expect(withFewUnguarded(['First', ...open(8), 'Last'])).toEqual([
    'First',
    ...open(5),
    'Unguarded: 3 more, which `test-planner report` lists.',
    'Last',
  ]);
});

test('the budget follows the rules, and a ceiling goes to the core flows first', () => {
  const core_flows = [
    { feature: 'Core', core: true },
    { feature: 'Admin', admin: true },
  ];
  const shares = (lowered) => {
    const { flows, journeys } = planBudget(
      { core_flows },
      { features: [] },
      lowered,
      new Map([
        ['core', 30],
        ['admin', 28],
      ]),
    );
    return [...flows.map(({ tests }) => tests), journeys];
  };
  expect([shares(), shares(500), shares(9), shares(1)]).toEqual([
    [10, 10, 1],
    [10, 10, 1],
    [6, 2, 1],
    [1, 0, 1],
  ]);
});

test("a person's own test is held to nothing, and no agent may write in it", async () => {
  const own = { [at(9)]: testCase(9, { scenario: 'none' }) };
  const run = await atStepSix(own);
  run.write({ [FILE]: RULES });
  expect(await run.must('complete', 'tests')).toContain('has its rules');
  expect((await run.json(['check', 'tests/shops'])).codes.filter((code) => code.startsWith('tests.'))).toEqual([]);
  expect(writeRefusal(run.root, at(9), 'test-planner:test-case-generator')).toContain('it stays as it is');
});
