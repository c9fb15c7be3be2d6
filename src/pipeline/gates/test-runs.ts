// The checks of step 6 that need a browser.
import { type Diagnostic, error, errorsOf, hasErrors, warning } from '../../../validators/diagnostic.ts';
import { PATHS } from '../../../validators/paths.ts';
import { isAssertion } from '../../../validators/steps/types.ts';
import { findingsOf } from '../../runner/findings.ts';
import type { TestResult } from '../../runner/types.ts';
import { type Context, oncePerContext } from '../context.ts';
import { sightingsIn } from '../evidence/sightings.ts';
import { TESTS_CLEANUP } from '../evidence/waivers.ts';
import { inventoryOf } from '../inventory/index.ts';
import { allRoutes } from '../inventory/routes.ts';
import { latestResults, missedInFlow, suiteCoverage } from '../results/coverage.ts';
import { budgetOf, type SuiteTest, validTests } from '../suite.ts';
import { untestedNewPages } from '../update/new-pages.ts';
import { sameName, some } from '../words.ts';
import { type Check, NotRun } from './gate.ts';
import { withLiveApp } from './live-app.ts';
import { cleanupFindings, withCleanup } from './test-cleanup.ts';
import { OutOfTime } from './time-limit.ts';

interface Run {
  test: SuiteTest;
  result: TestResult;
}

const isProofFinding = ({ code }: Diagnostic): boolean => /^tests\.(weak|vacuous|inconclusive)$/.test(code);

const suiteRun = oncePerContext(async (context) => {
  const { root, env, progress, stopAt, concerns = () => true } = context;
  const tests = validTests(context).filter(({ file }) => concerns({ file, line: 1 }));
  if (tests.length === 0) throw new NotRun('It needs a valid test.');
  const { runSuite } = await import('../../runner/suite.ts');
  const files = tests.map(({ file }) => file);
  const options = { root, env, progress, files, prove: true, stopAt, sightings: sightingsIn(context.evidence) };
  const [suite, cleanup] = await withLiveApp(context, (app) =>
    withCleanup(context, (reuse) => runSuite(app, { ...options, reuse })),
  );
  // A leak is reported at once: it voids what has run, so the next call would get no further.
  if (suite.tests.length < files.length && !hasErrors(cleanup.diagnostics))
    throw new OutOfTime(`${suite.tests.length} of ${files.length} tests have run.`, errorsOf(suite.diagnostics));
  return { tests, suite, cleanup };
});

const runs = oncePerContext(async (context): Promise<Run[]> => {
  const { tests, suite } = await suiteRun(context);
  if (suite.tests.length < tests.length) throw new NotRun('Not every test has run yet.');
  return tests.flatMap((test) =>
    suite.tests.filter(({ file }) => file === test.file).map((result) => ({ test, result })),
  );
});

/** A button that cannot be found is far more often the test's fault than the app's. */
function unfoundedSuspicion({ test, result }: Run): Diagnostic[] {
  const { failure } = result;
  if (result.result !== 'suspected-bug' || !failure) return [];
  if (test.script?.steps.some((step) => step.line === failure.line && isAssertion(step))) return [];
  return [
    error({
      code: 'tests.suspicion-without-assertion',
      file: test.file,
      line: failure.line,
      message: `A suspected bug must fail at an assertion, and this test fails at \`${failure.step}\`.`,
      fix: 'Mend that step, or assert before it what the app should show.',
    }),
  ];
}

async function everyTestPasses(context: Context): Promise<Diagnostic[]> {
  return (await runs(context)).flatMap((run) => [
    ...findingsOf(run.result).filter((finding) => !isProofFinding(finding)),
    ...unfoundedSuspicion(run),
  ]);
}

async function everyTestCanFail(context: Context): Promise<Diagnostic[]> {
  const all = await runs(context);
  const coreFlows = budgetOf(context).flows.filter(({ tier }) => tier === 'core');
  const isCore = ({ flow }: SuiteTest): boolean => coreFlows.some(({ name }) => sameName(name, flow));
  const unproven = all.flatMap(({ test, result }) =>
    findingsOf(result)
      .filter(isProofFinding)
      .map((finding) => (result.proof === 'weak' && isCore(test) ? error(finding) : finding)),
  );
  const withoutProof = coreFlows
    .filter(({ name }) => !all.some(({ test, result }) => sameName(test.flow, name) && result.proof === 'proven'))
    .map(({ name, folder }) =>
      error({
        code: 'tests.core-unproven',
        file: `${PATHS.tests}/${folder}`,
        message: `The core flow "${name}" has no proven test.`,
        fix: 'Write one that acts, reloads and then checks the effect.',
      }),
    );
  return [...unproven, ...withoutProof];
}

/** Warnings, but for the new pages of an update: some routes cannot be reached from a page. */
async function unreachedRoutes(context: Context): Promise<Diagnostic[]> {
  if (allRoutes(inventoryOf(context)).length === 0)
    throw new NotRun('The scanner found no routes.', { optional: true });
  await runs(context);
  const coverage = suiteCoverage(context, latestResults(context));
  const unreached = budgetOf(context).flows.flatMap((flow) => {
    const missed = missedInFlow(context, flow, coverage);
    if (missed.length === 0) return [];
    return warning({
      code: 'tests.unreached',
      file: `${PATHS.tests}/${flow.folder}`,
      message: `No test reaches these routes of "${flow.name}": ${some(missed, 30)}.`,
      fix: 'Add steps that reach them, where a page leads there.',
    });
  });
  return [...untestedNewPages(context, coverage), ...unreached];
}

export const BROWSER_CHECKS: Check[] = [
  { code: 'tests.run', live: true, run: everyTestPasses },
  { code: 'tests.proof', live: true, run: everyTestCanFail },
  { code: TESTS_CLEANUP, live: true, run: async (context) => cleanupFindings((await suiteRun(context)).cleanup) },
  { code: 'tests.coverage', live: true, run: unreachedRoutes },
];
