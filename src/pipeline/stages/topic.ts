// A topic is step 6, held to the new tests of one folder.

import { type Diagnostic, error } from '../../../validators/diagnostic.ts';
import { PATHS } from '../../../validators/paths.ts';
import { listSkills } from '../../artifacts/list.ts';
import { features, knowledge } from '../../artifacts/read.ts';
import { recordAuthors } from '../authors.ts';
import { type Assignment, section } from '../briefs/assignment.ts';
import { allFlowFacts, dataLines } from '../briefs/tests.ts';
import { type Check, NotApplicable, staticCheck } from '../checks/check.ts';
import { copiesAmong, copiesOnDashboard } from '../checks/copies.ts';
import { type Context, oncePerContext } from '../context.ts';
import type { Hashes } from '../evidence/hashes.ts';
import type { KeptResult, StageRecord, Topic } from '../evidence/schema.ts';
import { inventoryOf } from '../inventory/index.ts';
import { allRoutes, routeLine } from '../inventory/routes.ts';
import { latestResults } from '../results/coverage.ts';
import { pointsToConfirm } from '../results/to-confirm.ts';
import { withTheirSkills } from '../skills.ts';
import { type SuiteTest, validTests } from '../suite.ts';
import { writeIndexes } from '../test-index.ts';
import { readRemote } from '../topics/focus.ts';
import { isOwnFile, ownFiles, pathOf } from '../topics/topics.ts';
import type { StageDefinition } from './definition.ts';
import { topicStage } from './table.ts';
import { testsStage, unknownScenario } from './tests.ts';

const MOST_LISTED = 300;
const CHECKS_OF_THE_WHOLE_SUITE = ['tests.budget', 'tests.refusals', 'tests.coverage', 'tests.review'];

const remoteLines = (scenarios: string[]): string[] => [
  `The scenarios exist only on the dashboard: ${scenarios.join(', ')}.`,
  'Their data cannot be read, and neither `look` nor your tests can run. Write from the source, use no token but {{testRunId}}, and let each test create what it checks.',
];

const ownTests = (context: Context, topic: Topic): SuiteTest[] =>
  validTests(context).filter(({ file }) => isOwnFile(topic, file));
const otherTests = (context: Context, topic: Topic): SuiteTest[] =>
  validTests(context).filter(({ file }) => !isOwnFile(topic, file));

function assignment(context: Context, topic: Topic): Assignment {
  const flows = knowledge.read(context).value?.core_flows.map(({ feature }) => JSON.stringify(feature));
  const existing = otherTests(context, topic).map(({ file, title }) => `${file}: ${title}`);
  const remote = readRemote(context.root).existing?.tests.map(({ name }) => JSON.stringify(name)) ?? [];
  return {
    id: topicStage(topic).task,
    goal: [
      `The topic, in the person's words: ${JSON.stringify(topic.name)}`,
      flows ? `As \`flow\`, give the nearest of: ${flows.join(', ')}.` : 'As `flow`, give the topic in a few words.',
      ...(topic.remoteScenarios ? remoteLines(topic.remoteScenarios) : dataLines(context)),
    ],
    facts: [
      ...allFlowFacts(context),
      ...section('The routes:', allRoutes(inventoryOf(context)).map(routeLine), MOST_LISTED, '`test-planner scan`'),
      ...section('These tests exist:', existing, MOST_LISTED, `the rest of ${PATHS.tests}`),
      ...section('The dashboard has these tests:', remote, MOST_LISTED, 'the check knows them all'),
    ],
    outputs: [pathOf(topic)],
    read: [PATHS.knowledge, features.file, PATHS.scenarios, ...listSkills(context.root)],
  };
}

/** A check of step 6, as it applies to a topic. */
function runForTopic(context: Context, topic: Topic, { code, live, run }: Check): ReturnType<Check['run']> {
  const [own, remote] = [ownTests(context, topic), topic.remoteScenarios];
  if (code === 'tests.distinct') return copiesAmong([...otherTests(context, topic), ...own], { byTitle: true });
  if (!remote) return run(context);
  if (live) throw new NotApplicable('The recipes exist only on the dashboard.');
  if (code === 'tests.flows' && !knowledge.read(context).value) throw new NotApplicable('There is no knowledge base.');
  if (code !== 'tests.data') return run(context);
  return own.flatMap((test) => (remote.includes(test.scenario) ? [] : unknownScenario(test, remote)));
}

function checksFor(root: string, topic: Topic): Check[] {
  const isOwn = ({ file }: { file: string }): boolean => isOwnFile(topic, file);
  const narrowed = oncePerContext((context): Context => ({ ...context, concerns: isOwn }));
  const message = 'The topic has no new test.';
  const fix = 'Write one.';
  const none = error({ code: 'tests.none', file: pathOf(topic), message, fix });
  const hasOwn = (): Diagnostic[] => (ownFiles(root, topic).length > 0 ? [] : [none]);
  const forTopic = (check: Check): Check => ({
    ...check,
    run: async (context) => (await runForTopic(narrowed(context), topic, check)).filter(isOwn),
  });
  const dashboard = readRemote(root);
  const copies: Check['run'] = (context) => copiesOnDashboard(dashboard, ownTests(context, topic));
  return [
    staticCheck('tests.topic', 'The topic has a new test', hasOwn),
    ...testsStage.checks.filter(({ code }) => !CHECKS_OF_THE_WHOLE_SUITE.includes(code)).map(forTopic),
    ...(dashboard.existing || dashboard.problem ? [staticCheck('tests.dashboard', 'No test is a copy', copies)] : []),
  ];
}

function withResults(old: KeptResult[] = [], fresh: KeptResult[]): KeptResult[] {
  const byFile = new Map([...old, ...fresh].map((result) => [result.file, result]));
  return [...byFile.values()].sort((a, b) => (a.file < b.file ? -1 : 1));
}

/** Where step 6 has passed, the topic's tests join the suite, whose evidence still holds. */
function close(context: Context, topic: Topic, record: StageRecord, files: Hashes): void {
  const { root, evidence } = context;
  const ran = topic.remoteScenarios ? [] : latestResults(context);
  const results = ownFiles(root, topic).map(
    (file) =>
      ran.find((result) => result.file === file) ?? { file, result: 'not-run', reached: { pages: [], api: [] } },
  );
  const { suspectedBugs, changedExpectations } = pointsToConfirm(root, (file) => isOwnFile(topic, file));
  record.results = withResults(record.results, results);
  record.suspectedBugs = [...(record.suspectedBugs ?? []), ...suspectedBugs];
  record.changedExpectations = [...(record.changedExpectations ?? []), ...changedExpectations];
  if (suspectedBugs.length + changedExpectations.length > 0) record.approval = undefined;
  Object.assign(record, { before: undefined, covered: undefined });
  writeIndexes(context);

  const suite = evidence.steps.tests;
  if (!suite.passed) return;
  // The topic's gate does not vouch for a changed skill in the other tests that play it.
  const joining = Object.entries(files).filter(([file]) => isOwnFile(topic, file) || !suite.passed?.files[file]);
  Object.assign(suite.passed.files, Object.fromEntries(joining));
  suite.results = withResults(suite.results, results);
  recordAuthors(root, suite, Object.keys(files));
}

export const topicDefinition = (root: string, topic: Topic): StageDefinition => ({
  assignments: (context) => [assignment(context, topic)],
  checks: checksFor(root, topic),
  inputs: (context) => withTheirSkills(context, ownFiles(root, topic)),
  toRead: `${pathOf(topic)}/INDEX.md`,
  keep: (locked, record, files) => close(locked, topic, record, files),
});
