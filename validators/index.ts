import type { Validated } from './diagnostic.ts';
import type { Kind } from './kinds.ts';
import type { Facts } from './knowledge.ts';

export { artifactKind } from './kinds.ts';
export type { Facts, Kind };

export interface Artifact {
  validate: (text: string, file: string) => Validated<unknown>;
  /** Sets wrong or missing counts. Any other text comes back unchanged. */
  repair?: (text: string, facts: Facts) => string;
}

const ARTIFACTS: Record<Kind, () => Promise<Artifact>> = {
  knowledge: () => import('./knowledge.ts').then((m) => ({ validate: m.validateKnowledge, repair: m.repairKnowledge })),
  config: () => import('./config.ts').then((m) => ({ validate: m.validateConfig })),
  skill: () => import('./skill.ts').then((m) => ({ validate: m.validateSkill })),
  features: () => import('./features.ts').then((m) => ({ validate: m.validateFeatures, repair: m.repairFeatures })),
  audit: () => import('./audit.ts').then((m) => ({ validate: m.validateAudit, repair: m.repairAudit })),
  scenarios: () => import('./scenarios.ts').then((m) => ({ validate: m.validateScenarios, repair: m.repairScenarios })),
  plan: () => import('./plan.ts').then((m) => ({ validate: m.validatePlan })),
  discover: () => import('./discover.ts').then((m) => ({ validate: m.validateDiscover })),
  recipes: () => import('./recipes.ts').then((m) => ({ validate: m.validateRecipes })),
  'scenario-validation': () =>
    import('./scenario-validation.ts').then((m) => ({ validate: m.validateScenarioValidation })),
  'sdk-endpoint': () => import('./sdk-endpoint.ts').then((m) => ({ validate: m.validateSdkEndpoint })),
  index: () => import('./test-index.ts').then((m) => ({ validate: m.validateTestIndex, repair: m.repairTestIndex })),
  rules: () => import('./rules.ts').then((m) => ({ validate: m.validateRules })),
  test: () => import('./test-case.ts').then((m) => ({ validate: m.validateTestCase })),
};

/** Loads one module and no other, because a write waits for it. */
export function loadArtifact(kind: Kind): Promise<Artifact> {
  return ARTIFACTS[kind]();
}
