import type { Kind } from '../../validators/kinds.ts';

/** The six steps, and the plan that a person approves inside the fourth. */
export const STAGE_IDS = ['knowledge', 'audit', 'scenarios', 'plan', 'factory', 'lifecycle', 'tests'] as const;
export type StageId = (typeof STAGE_IDS)[number];

export interface Stage {
  id: StageId;
  number: number;
  title: string;
  agent: string;
  /** The artifacts that may be written from this stage on. */
  opens: Kind[];
  /** Left out for an app that stores nothing. */
  needsData: boolean;
  /** Its gate needs the running app. */
  live?: boolean;
}

const TABLE: Record<StageId, Omit<Stage, 'id'>> = {
  knowledge: {
    number: 1,
    title: 'Knowledge base',
    agent: 'kb-generator',
    opens: ['knowledge', 'features', 'skill', 'config', 'sdk-endpoint'],
    needsData: false,
  },
  audit: { number: 2, title: 'Entity audit', agent: 'entity-audit-generator', opens: ['audit'], needsData: true },
  scenarios: { number: 3, title: 'Scenarios', agent: 'scenario-generator', opens: ['scenarios'], needsData: true },
  plan: { number: 4, title: 'Factory plan', agent: 'env-factory-generator', opens: ['plan'], needsData: true },
  factory: {
    number: 4,
    title: 'Environment Factory',
    agent: 'env-factory-generator',
    opens: [],
    needsData: true,
    live: true,
  },
  lifecycle: { number: 5, title: 'Lifecycle', agent: 'scenario-validator', opens: [], needsData: true, live: true },
  tests: { number: 6, title: 'Tests', agent: 'test-case-generator', opens: ['test'], needsData: false, live: true },
};

export const AGENT_PREFIX = 'test-planner:';

export const REVIEWER = 'test-reviewer';

export const stageOf = (id: StageId): Stage => ({ id, ...TABLE[id] });
export const STAGES: Stage[] = STAGE_IDS.map(stageOf);
export const STEPS: Stage[] = STAGES.filter(({ id }) => id !== 'plan');

export function findStage(name: string): Stage | undefined {
  return STAGES.find(({ id }) => id === name.toLowerCase()) ?? STEPS.find(({ number }) => String(number) === name);
}

export function stagesBefore(stage: Stage): Stage[] {
  return STAGES.slice(0, STAGE_IDS.indexOf(stage.id));
}

export function stageName({ number, title }: Stage): string {
  return `Step ${number} (${title})`;
}
