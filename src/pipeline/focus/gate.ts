// The gate of step 6, held to one topic's new tests.
import { type Diagnostic, error } from '../../../validators/diagnostic.ts';
import { listTests } from '../../artifacts/list.ts';
import { knowledge } from '../artifacts.ts';
import type { Context } from '../context.ts';
import { type Check, NotRun } from '../gates/gate.ts';
import { GATES } from '../gates/index.ts';
import { type GateResult, runChecks } from '../gates/run-gate.ts';
import { BROWSER_CHECKS } from '../gates/test-runs.ts';
import { type SuiteTest, validTests } from '../suite.ts';
import { some } from '../words.ts';
import { copiesOfLocalTests, copiesOfRemoteTests } from './duplicates.ts';
import { readRemote } from './session.ts';
import { isOwnFile, pathOf, type Topic } from './topics.ts';

/** These judge the suite as a whole. */
const OF_THE_SUITE = ['tests.budget', 'tests.coverage', 'tests.review'];

export const ownFiles = (root: string, topic: Topic): string[] =>
  listTests(root).filter((file) => isOwnFile(topic, file));

function hasTest(root: string, topic: Topic): Diagnostic[] {
  if (ownFiles(root, topic).length > 0) return [];
  return [error({ code: 'tests.none', file: pathOf(topic), message: 'The topic has no new test.', fix: 'Write one.' })];
}

function unknownScenarios(own: SuiteTest[], scenarios: string[]): Diagnostic[] {
  return own
    .filter(({ scenario }) => !scenarios.includes(scenario))
    .map(({ file, scenario, lineOf }) =>
      error({
        code: 'tests.unknown-scenario',
        file,
        line: lineOf(['scenario']),
        message: `The dashboard has no scenario "${scenario}".`,
        fix: `Use one of: ${some(scenarios)}.`,
      }),
    );
}

const cannot = (reason: string) => (): never => {
  throw new NotRun(reason, { optional: true });
};

function withoutLocalData(context: Context, own: SuiteTest[], scenarios: string[]): Record<string, Check['run']> {
  const noData = cannot('The recipes exist only on the dashboard.');
  return {
    ...(!knowledge.read(context).value && { 'tests.flows': cannot('There is no knowledge base.') }),
    'tests.data': () => unknownScenarios(own, scenarios),
    ...Object.fromEntries(BROWSER_CHECKS.map(({ code }) => [code, noData])),
  };
}

export function runTopicGate(whole: Context, topic: Topic): Promise<GateResult> {
  const { root, evidence } = whole;
  const context: Context = { ...whole, concerns: ({ file }) => isOwnFile(topic, file) };
  const own = validTests(context).filter(({ file }) => isOwnFile(topic, file));
  const instead: Record<string, Check['run']> = {
    'tests.distinct': () => copiesOfLocalTests(context, own),
    ...(topic.remoteScenarios && withoutLocalData(context, own, topic.remoteScenarios)),
  };
  const shared = GATES.tests.checks
    .filter(({ code }) => !OF_THE_SUITE.includes(code))
    .map(({ code, run }) => ({
      code,
      run: async () => (await (instead[code] ?? run)(context)).filter(({ file }) => isOwnFile(topic, file)),
    }));
  const { existing, problem } = readRemote(root);
  const remote = existing || problem ? [{ code: 'tests.dashboard', run: () => copiesOfRemoteTests(context, own) }] : [];
  const checks = [{ code: 'tests.topic', run: () => hasTest(root, topic) }, ...shared, ...remote];
  return runChecks(context, checks, evidence.steps.tests.waivers);
}
