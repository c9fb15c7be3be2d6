import type { StageId } from '../stages.ts';
import { auditGate } from './audit.ts';
import { factoryGate } from './factory.ts';
import type { Gate } from './gate.ts';
import { knowledgeGate } from './knowledge.ts';
import { lifecycleGate } from './lifecycle.ts';
import { planGate } from './plan.ts';
import { scenariosGate } from './scenarios.ts';
import { testsGate } from './tests.ts';

export const GATES: Record<StageId, Gate> = {
  knowledge: knowledgeGate,
  audit: auditGate,
  scenarios: scenariosGate,
  plan: planGate,
  factory: factoryGate,
  lifecycle: lifecycleGate,
  tests: testsGate,
};
