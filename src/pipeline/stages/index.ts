import type { Context } from '../context.ts';
import { auditStage } from './audit.ts';
import type { StageDefinition } from './definition.ts';
import { factoryStage } from './factory.ts';
import { knowledgeStage } from './knowledge.ts';
import { lifecycleStage } from './lifecycle.ts';
import { planStage } from './plan.ts';
import { scenariosStage } from './scenarios.ts';
import type { Stage, StageId } from './table.ts';
import { testsStage } from './tests.ts';
import { topicDefinition } from './topic.ts';

export const DEFINITIONS: Record<StageId, StageDefinition> = {
  knowledge: knowledgeStage,
  audit: auditStage,
  scenarios: scenariosStage,
  plan: planStage,
  factory: factoryStage,
  lifecycle: lifecycleStage,
  tests: testsStage,
};

export const definitionOf = ({ root }: Context, { id, topic }: Stage): StageDefinition =>
  topic ? topicDefinition(root, topic) : DEFINITIONS[id];
