// The checks of step 6 that need a browser.

import { type Diagnostic, error, errorsOf, hasErrors, warning } from '../../../validators/diagnostic.ts';
import { PATHS } from '../../../validators/paths.ts';
import type { Coverage } from '../../analysis/scan/coverage.ts';
import { secondsFrom } from '../../app/deadlines.ts';
import { features } from '../../artifacts/read.ts';
import { proofFindings, runFindings } from '../../engine/findings.ts';
import { carrySourceKey } from '../../engine/source-key.ts';
import type { TestResult } from '../../engine/types.ts';
import { isAssertion } from '../../language/step.ts';
import { CannotRun } from '../../project/errors.ts';
import { JOURNEY_FOLDER } from '../budget.ts';
import { CHALLENGES_CHECK, everyBugIsCaught } from '../challenges/round.ts';
import { type Context, oncePerContext } from '../context.ts';
import { sightingsIn } from '../evidence/sightings.ts';
import { TESTS_CLEANUP } from '../evidence/waivers.ts';
import { inventoryOf } from '../inventory/index.ts';
import { allRoutes, type Route, skippedRoutes } from '../inventory/routes.ts';
import { keptResult, latestResults, missedInFlow, routesOfFlow, suiteCoverage } from '../results/coverage.ts';
import { everyRuleIsGuarded } from '../rules/guards.ts';
import { allRules } from '../rules/read.ts';
import { budgetOf, type SuiteTest, validTests } from '../suite.ts';
import { updateOf } from '../update/protection.ts';
import { count, sameName, some } from '../words.ts';
import { type Check, liveCheck, NotApplicable, NotRun, need, OutOfTime } from './check.ts';
import { withLiveApp } from './live-app.ts';
import { passOnNewDatabase } from './new-database.ts';
import { withCleanup } from './test-cleanup.ts';

/** The rest of a call is for the tests under way, and for cleaning up. */
const SECONDS_IN_CLAUDE_CODE = 360;

export interface TestRun {
  test: SuiteTest;
  result: TestResult;
}

/** These will raise a false alarm for sure. An order may be one that the app does keep. */
const FALSE_ALARMS = ['tests.fixed-date', 'tests.shared-data'];

/** When the gate should begin no further test. */
function stopTime(env: NodeJS.ProcessEnv): number | undefined {
  const seconds = secondsFrom(env, 'AUTONOMA_GATE_TIMEOUT') ?? (env.CLAUDECODE ? SECONDS_IN_CLAUDE_CODE : undefined);
  return seconds && performance.timeOrigin + seconds * 1000;
}

const suiteRun = oncePerContext(async (context) => {
  const { root, env, progress, concerns = () => true } = context;
  const tests = validTests(context).filter(({ file }) => concerns({ file, line: 1 }));
  if (tests.length === 0) throw new NotRun('It needs a valid test.');
  const { runSuite } = await import('../../engine/suite.ts');
  const files = tests.map(({ file }) => file);
  const stopAt = stopTime(env);
  const options = { root, env, progress, files, prove: true, stopAt, sightings: sightingsIn(context.evidence) };
  const [suite, cleanup] = await withLiveApp(context, (app) => {
    progress(`Running and proving ${count(files.length, 'test')}`);
    return withCleanup(context, (reuse) => runSuite(app, { ...options, reuse }));
  });
  carrySourceKey(root, suite.tests.length < files.length);
  // A leak is reported at once: it voids what has run, so the next call would get no further.
  if (suite.tests.length >= files.length || hasErrors(cleanup.diagnostics)) return { tests, suite, cleanup };
  throw new OutOfTime(`${suite.tests.length} of ${files.length} tests have run.`, errorsOf(suite.diagnostics));
});

const runs = oncePerContext(async (context): Promise<TestRun[]> => {
  const { tests, suite } = await suiteRun(context);
  if (suite.tests.length < tests.length) throw new NotRun('Not every test has run yet.');
  return tests.flatMap((test) =>
    suite.tests.filter(({ file }) => file === test.file).map((result) => ({ test, result })),
  );
});

/** A button that cannot be found is far more often the test's fault than the app's. */
function unfoundedSuspicion({ test, result }: TestRun): Diagnostic[] {
  const { failure } = result;
  if (result.result !== 'suspected-bug' || !failure) return [];
  if (test.script?.steps.some((step) => step.line === failure.line && isAssertion(step))) return [];
  const message = `A suspected bug must fail at an assertion, and this test fails at \`${failure.step}\`.`;
  const fix = 'Mend that step, or assert before it what the app should show.';
  return [error({ code: 'tests.suspicion-without-assertion', file: test.file, line: failure.line, message, fix })];
}

export function everyTestPasses(all: TestRun[]): Diagnostic[] {
  return all.flatMap((run) => [...runFindings(run.result), ...unfoundedSuspicion(run)]);
}

export function everyTestCanFail(all: TestRun[], context: Context): Diagnostic[] {
  const coreFlows = budgetOf(context).flows.filter(({ tier }) => tier === 'core');
  const isCore = ({ flow }: SuiteTest): boolean => coreFlows.some(({ name }) => sameName(name, flow));
  const unproven = all.flatMap(({ test, result }) =>
    proofFindings(result).map((finding) =>
      (finding.code === 'tests.weak' && isCore(test)) || FALSE_ALARMS.includes(finding.code) ? error(finding) : finding,
    ),
  );
  const withoutProof = coreFlows
    .filter(({ name }) => !all.some(({ test, result }) => sameName(test.flow, name) && result.proof === 'proven'))
    .map(({ name, folder }) => {
      const message = `The core flow "${name}" has no proven test.`;
      const fix = 'Write one that acts, reloads and then checks the effect.';
      return error({ code: 'tests.core-unproven', file: `${PATHS.tests}/${folder}`, message, fix });
    });
  return [...unproven, ...withoutProof];
}

/** An update is not done while a page that it was begun for has no test. */
function untestedNewPages(context: Context, { missed }: Coverage): Diagnostic[] {
  const untested = updateOf(context.evidence)?.newPages.filter((path) => missed.pages.includes(path)) ?? [];
  return untested.flatMap((path) => {
    const hasPage = (routes: Route[]): boolean => routes.some((route) => route.path === path);
    if (hasPage(skippedRoutes(inventoryOf(context).pages, need(context, features)))) return [];
    const flow = budgetOf(context).flows.find((one) => hasPage(routesOfFlow(context, one)));
    const file = `${PATHS.tests}/${flow?.folder ?? JOURNEY_FOLDER}`;
    const fix = 'Write a test of what it shows and does.';
    return error({ code: 'tests.new-page', file, message: `No test reaches the new page ${path}.`, fix });
  });
}

/** Warnings, but for the new pages of an update: some routes cannot be reached from a page. */
export function unreachedRoutes(all: TestRun[], context: Context): Diagnostic[] {
  const results = all.map(({ result }) => keptResult(inventoryOf(context), result));
  const coverage = suiteCoverage(context, results);
  const unreached = budgetOf(context).flows.flatMap((flow) => {
    const missed = missedInFlow(context, flow, coverage);
    if (missed.length === 0) return [];
    const message = `No test reaches these routes of "${flow.name}": ${some(missed, 30)}.`;
    const fix = 'Add steps that reach them, where a page leads there.';
    return warning({ code: 'tests.unreached', file: `${PATHS.tests}/${flow.folder}`, message, fix });
  });
  return [...untestedNewPages(context, coverage), ...unreached];
}

/** With this file, a finding goes to one writer and not to all of them at once. */
async function databaseIsAsBefore(context: Context): Promise<Diagnostic[]> {
  const { diagnostics, notRun } = (await suiteRun(context)).cleanup;
  if (notRun && !hasErrors(diagnostics)) throw new NotApplicable(notRun);
  return diagnostics.map((finding) => ({ ...finding, file: PATHS.tests }));
}

async function coverageFindings(context: Context): Promise<Diagnostic[]> {
  if (allRoutes(inventoryOf(context)).length === 0) throw new NotApplicable('The scanner found no routes.');
  return unreachedRoutes(await runs(context), context);
}

/** Where the tests could not run, the checks above say so, and a waiver of those is enough. */
const finishedRuns = (context: Context): Promise<TestRun[]> =>
  runs(context).catch((cause) =>
    Promise.reject(cause instanceof CannotRun ? new NotApplicable('The tests have not run.') : cause),
  );

/** The copies of the app take long, and would only repeat what is wrong already. */
async function soundRuns(context: Context): Promise<TestRun[]> {
  const all = await finishedRuns(context);
  if (
    hasErrors([...everyTestPasses(all), ...everyTestCanFail(all, context)].filter(({ file }) => file.endsWith('.md')))
  ) {
    throw new NotApplicable('It waits until every test passes and is able to fail.');
  }
  return all;
}

export const SUITE_CHECKS: Check[] = [
  liveCheck('tests.guarded', 'Each rule is guarded, or says why not', async (context) => {
    if (allRules(context).length === 0) throw new NotApplicable('The suite has no list of rules.');
    await finishedRuns(context);
    return everyRuleIsGuarded(context, latestResults(context));
  }),
  liveCheck('tests.new-database', 'The tests pass on a new database', async (context) => {
    const passing = (await soundRuns(context)).flatMap(({ result }) => (result.result === 'passed' ? result.file : []));
    return passOnNewDatabase(context, passing, stopTime(context.env));
  }),
  liveCheck(CHALLENGES_CHECK, 'The tests catch the planted bugs', (context) =>
    soundRuns(context).then(() => everyBugIsCaught(context, stopTime(context.env))),
  ),
];

export const BROWSER_CHECKS: Check[] = [
  liveCheck('tests.run', 'Each test passes, or shows a suspected bug', (context) =>
    runs(context).then(everyTestPasses),
  ),
  liveCheck('tests.proof', 'The tests are able to fail', async (context) =>
    everyTestCanFail(await runs(context), context),
  ),
  liveCheck(TESTS_CLEANUP, 'The tests leave nothing in the database', databaseIsAsBefore),
  liveCheck('tests.coverage', 'Coverage was measured', coverageFindings),
];
