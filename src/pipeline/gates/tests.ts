import { type Diagnostic, error, warning } from '../../../validators/diagnostic.ts';
import { PATHS } from '../../../validators/paths.ts';
import { RUN_ID, tokenNames } from '../../../validators/scenario-data/tokens.ts';
import { listTests } from '../../artifacts/list.ts';
import { unknownTokens } from '../../runner/cases.ts';
import { hasData, knowledge, scenarios, tests } from '../artifacts.ts';
import type { Context } from '../context.ts';
import { digest } from '../evidence/digest.ts';
import { latestResults } from '../results/coverage.ts';
import { doubtsOf } from '../results/doubts.ts';
import { unansweredReview } from '../results/review.ts';
import { budgetOf, meaningOf, quotas, type SuiteTest, validTests } from '../suite.ts';
import { writeIndex, writeTopicIndexes } from '../test-index.ts';
import { count, sameName, some } from '../words.ts';
import { type Gate, need } from './gate.ts';
import { BROWSER_CHECKS } from './test-runs.ts';

/** The scenario of every test in an app that stores nothing. */
export const NO_SCENARIO = 'none';

function flowsExist(context: Context): Diagnostic[] {
  const flows = need(context, knowledge).core_flows.map(({ feature }) => feature);
  return validTests(context)
    .filter((test) => !flows.some((flow) => sameName(flow, test.flow)))
    .map(({ file, flow, lineOf }) =>
      error({
        code: 'tests.unknown-flow',
        file,
        line: lineOf(['flow']),
        message: `AUTONOMA.md has no flow "${flow}".`,
        fix: `Use one of: ${some(flows, 40)}.`,
      }),
    );
}

const tokensUsed = ({ file, body, bodyLine }: SuiteTest): { name: string; file: string; line: number }[] =>
  body.split('\n').flatMap((text, index) => tokenNames(text).map((name) => ({ name, file, line: bodyLine + index })));

function dataExists(context: Context): Diagnostic[] {
  const recipes = hasData(context) ? need(context, scenarios).recipes : [{ name: NO_SCENARIO, create: {} }];
  return validTests(context).flatMap((test) => {
    const recipe = recipes.find(({ name }) => name === test.scenario);
    // The runner also knows the short run id, but older dashboards refuse it.
    if (recipe) return unknownTokens(tokensUsed(test), recipe, [RUN_ID]);
    const fix = `Use one of: ${some(recipes.map(({ name }) => name))}.`;
    return [
      error({
        code: 'tests.unknown-scenario',
        file: test.file,
        line: test.lineOf(['scenario']),
        message: `There is no scenario "${test.scenario}".`,
        fix,
      }),
    ];
  });
}

/** A budget is not met by one test many times, however it is worded. */
function testsAreDistinct(context: Context): Diagnostic[] {
  const seen = new Map<string, string>();
  return validTests(context).flatMap(({ file, bodyLine, scenario, script }) => {
    if (!script) return [];
    const key = digest([scenario, meaningOf(script)]);
    const twin = seen.get(key);
    if (!twin) seen.set(key, file);
    return twin
      ? [
          error({
            code: 'tests.duplicate',
            file,
            line: bodyLine,
            message: `The test is the same as ${twin}.`,
            fix: 'Test something else here, or remove it.',
          }),
        ]
      : [];
  });
}

function budgetIsMet(context: Context): Diagnostic[] {
  const short = quotas(context)
    .filter(({ wanted, written }) => written.length < wanted)
    .map(({ folder, flow, wanted, written }) =>
      error({
        code: 'tests.under-budget',
        file: `${PATHS.tests}/${folder}`,
        message: `${flow ? `The flow "${flow.name}"` : 'This folder'} has ${count(written.length, 'test')}, and its budget is ${wanted}.`,
        fix: `Write ${wanted - written.length} more. Only the person can lower the budget.`,
      }),
    );
  const [written, { total }] = [validTests(context).length, budgetOf(context)];
  if (written <= total * 2) return short;
  const message = `There are ${written} tests for a budget of ${total}.`;
  return [
    ...short,
    warning({
      code: 'tests.over-budget',
      file: PATHS.tests,
      message,
      fix: 'Add more only where each tests something new.',
    }),
  ];
}

export const testsGate: Gate = {
  inputs: ({ root }) => listTests(root),
  async stamp(context) {
    writeIndex(context);
    writeTopicIndexes(context);
    await (await import('../drift/recorded.ts')).recordFingerprints(context);
  },
  stamped: [PATHS.index, PATHS.fingerprints],
  rerunOnEdit: true,
  keeps: (context) => ({ results: latestResults(context), ...doubtsOf(context.root) }),
  scope({ root }) {
    const { suspectedBugs, changedExpectations } = doubtsOf(root);
    return [suspectedBugs.map(({ file, claim }) => [file, claim]), changedExpectations];
  },
  checks: [
    { code: 'tests.format', run: (context) => tests(context).flatMap(({ diagnostics }) => diagnostics) },
    { code: 'tests.flows', run: flowsExist },
    { code: 'tests.data', run: dataExists },
    { code: 'tests.distinct', run: testsAreDistinct },
    { code: 'tests.budget', run: budgetIsMet },
    ...BROWSER_CHECKS,
    { code: 'tests.review', live: true, run: unansweredReview },
  ],
};
