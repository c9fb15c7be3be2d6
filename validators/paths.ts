export const FOLDER = 'autonoma';

/** Where each artifact lives, relative to the project's root. */
export const PATHS = {
  knowledge: 'autonoma/AUTONOMA.md',
  features: 'autonoma/features.json',
  skills: 'autonoma/skills',
  loginSkill: 'autonoma/skills/login.md',
  audit: 'autonoma/entity-audit.md',
  scenarios: 'autonoma/scenarios.md',
  plan: 'autonoma/.factory-plan.md',
  discover: 'autonoma/discover.json',
  recipes: 'autonoma/scenario-recipes.json',
  scenarioValidation: 'autonoma/.scenario-validation.json',
  sdkEndpoint: 'autonoma/.sdk-endpoint',
  tests: 'autonoma/qa-tests',
  index: 'autonoma/qa-tests/INDEX.md',
  rules: 'autonoma/rules',
  challenges: 'autonoma/challenges',
  config: 'autonoma/config.json',
  evidence: 'autonoma/evidence.json',
  /** The record of step 6, in a file for each test, skill and topic. */
  evidenceParts: 'autonoma/evidence',
  inventory: 'autonoma/inventory.json',
  fingerprints: 'autonoma/fingerprints.json',
  failure: 'autonoma/failure.md',
  /** Machine-local state. It holds its own .gitignore. */
  local: 'autonoma/.local',
} as const;
