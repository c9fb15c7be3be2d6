import { errorsOf } from '../../../validators/diagnostic.ts';
import { PATHS } from '../../../validators/paths.ts';
import { listSkills } from '../../artifacts/list.ts';
import { features, knowledge } from '../artifacts.ts';
import type { Assignment } from '../briefs/assignment.ts';
import { brief, type Task } from '../briefs/index.ts';
import { section } from '../briefs/section.ts';
import { dataLines } from '../briefs/tests.ts';
import type { Context } from '../context.ts';
import { inventoryOf } from '../inventory/index.ts';
import { allRoutes, routeLabel } from '../inventory/routes.ts';
import { AGENT_PREFIX, stageOf } from '../stages.ts';
import { validTests } from '../suite.ts';
import { readRemote } from './session.ts';
import { FOCUSED_AGENT, isOwnFile, pathOf, TASK_PREFIX, type Topic } from './topics.ts';
import { asStage } from './turn.ts';

const MOST_LISTED = 300;

const remoteLines = (scenarios: string[]): string[] => [
  `The scenarios exist only on the dashboard: ${scenarios.join(', ')}.`,
  'Their data cannot be read, and neither `look` nor your tests can run. Write from the source, use no token but {{testRunId}}, and let each test create what it checks.',
];

function assignment(context: Context, topic: Topic): Assignment {
  const flows = knowledge.read(context).value?.core_flows.map(({ feature }) => JSON.stringify(feature));
  const existing = validTests(context).filter(({ file }) => !isOwnFile(topic, file));
  const remote = readRemote(context.root).existing?.tests.map(({ name }) => JSON.stringify(name)) ?? [];
  const routes = allRoutes(inventoryOf(context)).map((route) => `${routeLabel(route)} (${route.file})`);
  return {
    id: `${TASK_PREFIX}${topic.folder}`,
    goal: [
      `The topic, in the person's words: ${JSON.stringify(topic.name)}`,
      flows ? `As \`flow\`, give the nearest of: ${flows.join(', ')}.` : 'As `flow`, give the topic in a few words.',
      ...(topic.remoteScenarios ? remoteLines(topic.remoteScenarios) : dataLines(context)),
    ],
    facts: [
      ...section('The routes:', routes, MOST_LISTED, '`test-planner scan`'),
      ...section(
        'These tests exist:',
        existing.map(({ file, title }) => `${file}: ${title}`),
        MOST_LISTED,
        `the rest of ${PATHS.tests}`,
      ),
      ...section('The dashboard has these tests:', remote, MOST_LISTED, 'the check knows them all'),
    ],
    outputs: [pathOf(topic)],
    read: [PATHS.knowledge, features.file, PATHS.scenarios, ...listSkills(context.root)],
  };
}

export function topicTask(context: Context, topic: Topic): Task {
  const { evidence } = context;
  const own = { ...context, evidence: { ...evidence, steps: { ...evidence.steps, tests: asStage(topic) } } };
  const work = assignment(context, topic);
  const findings = errorsOf(topic.findings);
  return { id: work.id, agent: `${AGENT_PREFIX}${FOCUSED_AGENT}`, brief: brief(own, stageOf('tests'), work, findings) };
}
