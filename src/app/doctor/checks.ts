import type { Check } from './check.ts';
import { checkNode, checkProgram } from './machine.ts';
import { checkApp, checkConfig, checkEnvFiles, checkHosts, checkSdk, checkSecrets } from './project.ts';

/** In the order in which `doctor` shows them. */
export const CHECKS: Record<string, Check> = {
  node: checkNode,
  git: checkProgram('git', 'Install git. It tells which files changed, and whether a secret could be committed.'),
  claude: checkProgram('claude', 'Install Claude Code. `/generate-tests` and `test-planner run` need it.'),
  config: checkConfig,
  'env-file': checkEnvFiles,
  secrets: checkSecrets,
  sdk: checkSdk,
  hosts: checkHosts,
  app: checkApp,
};
