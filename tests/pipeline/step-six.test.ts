// What the gate of step 6 decides on given results. step-six.e2e.test.ts gets them from a browser.
import { describe, expect, it } from 'vitest';
import { everyTestCanFail, everyTestPasses, unreachedRoutes } from '../../src/pipeline/checks/test-runs.ts';
import { contextOf } from '../../src/pipeline/context.ts';
import { parseReview } from '../../src/pipeline/results/review.ts';
import { validTests } from '../../src/pipeline/suite.ts';
import { KNOWLEDGE, testCase, WORK } from '../support/artifacts.ts';
import { runAt } from '../support/run.ts';
import { featuresWith, route } from '../support/upkeep.ts';

const STEPS = '1. click: the "Open" button\n2. assert: the text "Opened" is visible';
const [CLICK, ASSERTION] = [12, 13].map((line) => ({ line, step: 'A step', message: 'It is not there.', nearest: [] }));
const PROVEN = { result: 'passed', proof: 'proven', reached: { pages: ['/'], requests: [] } };

/** Two tests of the core flow and one of another. Each is proven, but for what `results` changes. */
async function given(results, { newPages } = {}) {
  const app = `import express from 'express';\nconst app = express();\n${['/', '/staff'].map(route).join('')}app.listen(1);\n`;
  const run = await runAt('knowledge', {
    files: { 'package.json': { dependencies: { express: '5' } }, 'src/app.js': app },
  });
  run.write({
    ...WORK.knowledge,
    'autonoma/AUTONOMA.md': KNOWLEDGE.replace(
      'core_flows:',
      'core_flows:\n  - {feature: Tills, description: Count, core: false}',
    ),
    'autonoma/features.json': featuresWith(),
    'autonoma/qa-tests/shops/1.md': testCase(1, { steps: STEPS }),
    'autonoma/qa-tests/shops/2.md': testCase(2, { steps: STEPS }),
    'autonoma/qa-tests/tills/3.md': testCase(3, { steps: STEPS, flow: 'Tills' }),
  });
  await run.must('next');
  const context = contextOf({ root: run.root, env: {} });
  if (newPages) context.evidence.steps.tests.update = { newPages };
  const runs = validTests(context).map((test, index) => ({
    test,
    result: { file: test.file, ...PROVEN, ...results[index] },
  }));
  return (check) => check(runs, context).map(({ severity, code }) => `${severity} ${code}`);
}

describe('tests.run', () => {
  it.each([
    [{}, []],
    [{ result: 'failed', failure: ASSERTION }, ['error tests.failed']],
    [{ result: 'flaky', failure: ASSERTION }, ['error tests.flaky']],
    [{ result: 'suspected-bug', failure: ASSERTION }, ['warning tests.suspected-bug']],
    [
      { result: 'suspected-bug', failure: CLICK },
      ['warning tests.suspected-bug', 'error tests.suspicion-without-assertion'],
    ],
    [{ proof: 'vacuous' }, []],
  ])('on %j finds %j', async (result, expected) => {
    expect((await given([result]))(everyTestPasses)).toEqual(expected);
  });
});

describe('tests.proof', () => {
  it.each([
    [['proven', 'proven', 'proven'], []],
    [['proven', 'weak', 'proven'], ['error tests.weak']],
    [['proven', 'proven', 'weak'], ['warning tests.weak']],
    [['proven', 'proven', 'vacuous'], ['error tests.vacuous']],
    [['proven', 'inconclusive', 'proven'], ['warning tests.inconclusive']],
    [
      ['inconclusive', undefined, 'proven'],
      ['warning tests.inconclusive', 'error tests.core-unproven'],
    ],
  ])('on %j finds %j', async (proofs, expected) => {
    expect((await given(proofs.map((proof) => ({ proof }))))(everyTestCanFail)).toEqual(expected);
  });
});

describe('tests.coverage', () => {
  const atStaff = { reached: { pages: ['/staff'], requests: [] } };
  it.each([
    ['a route that no test reached', {}, undefined, ['warning tests.unreached']],
    [
      'a route that only a failing test reached',
      { ...atStaff, result: 'failed' },
      undefined,
      ['warning tests.unreached'],
    ],
    ['a new page with no test', {}, ['/staff'], ['error tests.new-page', 'warning tests.unreached']],
    ['a new page with a test', atStaff, ['/staff'], []],
  ])('on %s', async (_name, result, newPages, expected) => {
    expect((await given([result], { newPages }))(unreachedRoutes)).toEqual(expected);
  });
});

it.each([
  ['- gap shops: No refusal.', [['gap', 'shops', 'No refusal.']]],
  [
    'Findings:\r\n1. **Loose** `autonoma/qa-tests/shops/001.md`: Any order: passes.\r\n',
    [['loose', 'shops/001.md', 'Any order: passes.']],
  ],
  ['- duplicate tests/café/: The same.', [['duplicate', 'café', 'The same.']]],
  ['**No findings.**', []],
  ['There is a gap in shops: none.', undefined],
])('a review is read from %j', (message, expected) => {
  const found = parseReview(message)?.map(({ kind, file, text }) => [
    kind,
    file.replace('autonoma/qa-tests/', ''),
    text,
  ]);
  expect(found).toEqual(expected);
});
