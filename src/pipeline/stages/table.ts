// The stages as far as a hook needs to know them. The file of each stage, beside this one, has its work and its checks.
import type { Kind } from '../../../validators/kinds.ts';
import type { Topic } from '../evidence/schema.ts';

/** The six steps, and the plan that a person approves inside the fourth. */
export const STAGE_IDS = ['knowledge', 'audit', 'scenarios', 'plan', 'factory', 'lifecycle', 'tests'] as const;
export type StageId = (typeof STAGE_IDS)[number];

export interface Stage {
  id: StageId;
  /** What `check` and `complete` call it: its id, or `topic/FOLDER`. */
  task: string;
  number: number;
  title: string;
  agent: string;
  /** The stages that must be finished and approved before this one begins. */
  needs: StageId[];
  /** The later stage whose question also covers this one, unless the person reviews each. */
  askedWith?: StageId;
  /** The artifacts that may be written from this stage on. */
  writes?: Kind[];
  /** Its gate needs the running app. */
  live?: boolean;
  /** Set where this is step 6 for one topic only. */
  topic?: Topic;
}

const TABLE: Record<StageId, Omit<Stage, 'id' | 'task'>> = {
  knowledge: {
    number: 1,
    title: 'Knowledge base',
    agent: 'kb-generator',
    needs: [],
    askedWith: 'scenarios',
    writes: ['knowledge', 'features', 'skill', 'config', 'sdk-endpoint'],
  },
  audit: {
    number: 2,
    title: 'Entity audit',
    agent: 'entity-audit-generator',
    needs: ['knowledge'],
    askedWith: 'scenarios',
    writes: ['audit'],
  },
  scenarios: { number: 3, title: 'Scenarios', agent: 'scenario-generator', needs: ['audit'], writes: ['scenarios'] },
  plan: { number: 4, title: 'Factory plan', agent: 'env-factory-generator', needs: ['scenarios'], writes: ['plan'] },
  factory: {
    number: 4,
    title: 'Environment Factory',
    agent: 'env-factory-generator',
    needs: ['plan'],
    askedWith: 'tests',
    live: true,
  },
  lifecycle: {
    number: 5,
    title: 'Lifecycle',
    agent: 'scenario-validator',
    needs: ['factory'],
    askedWith: 'tests',
    live: true,
  },
  tests: {
    number: 6,
    title: 'Tests',
    agent: 'test-case-generator',
    needs: ['lifecycle'],
    writes: ['rules', 'test'],
    live: true,
  },
};

export const AGENT_PREFIX = 'test-planner:';
export const REVIEWER = 'test-reviewer';
export const RULE_LISTER = 'rule-lister';
export const CHALLENGER = 'challenger';
export const TOPIC_AGENT = 'focused-test-case-generator';
export const TOPIC_PREFIX = 'topic/';

export const stageOf = (id: StageId): Stage => ({ id, task: id, ...TABLE[id] });
export const STAGES: Stage[] = STAGE_IDS.map(stageOf);
export const STEPS: Stage[] = STAGES.filter(({ id }) => id !== 'plan');

/** An app that stores nothing skips these. */
export const DATA_STAGES: StageId[] = ['audit', 'scenarios', 'plan', 'factory', 'lifecycle'];

/** With the dashboard's scenarios, a topic needs no earlier step. */
export const topicNeeds = ({ remoteScenarios }: Pick<Topic, 'remoteScenarios'>): StageId[] =>
  remoteScenarios ? [] : TABLE.tests.needs;

export function topicStage(topic: Topic): Stage {
  const task = `${TOPIC_PREFIX}${topic.folder}`;
  return {
    ...stageOf('tests'),
    task,
    agent: TOPIC_AGENT,
    needs: topicNeeds(topic),
    live: !topic.remoteScenarios,
    topic,
  };
}

export function findStage(name: string): Stage | undefined {
  return STAGES.find(({ id }) => id === name.toLowerCase()) ?? STEPS.find(({ number }) => String(number) === name);
}

/** All that a stage needs, directly or through others, earliest first. */
export function stagesBefore({ needs }: Pick<Stage, 'needs'>): Stage[] {
  const all = new Set(needs);
  for (const id of all) for (const earlier of TABLE[id].needs) all.add(earlier);
  return STAGES.filter(({ id }) => all.has(id));
}

export function stageName({ number, title, topic }: Stage): string {
  return topic ? `Topic "${topic.name}"` : `Step ${number} (${title})`;
}
