import { validateAudit } from '../../validators/audit.ts';
import { validateConfig } from '../../validators/config.ts';
import type { Validated } from '../../validators/diagnostic.ts';
import { validateFeatures } from '../../validators/features.ts';
import { validateKnowledge } from '../../validators/knowledge.ts';
import { PATHS } from '../../validators/paths.ts';
import { validatePlan } from '../../validators/plan.ts';
import { validateScenarios } from '../../validators/scenarios.ts';
import { validateTestCase } from '../../validators/test-case.ts';
import { loadSettings, type Settings } from '../app/settings.ts';
import { listTests } from '../artifacts/list.ts';
import { Stop } from '../project/errors.ts';
import { readWith } from '../project/files.ts';
import { type Context, oncePerContext } from './context.ts';

export interface Artifact<T> {
  file: string;
  read: (context: Context) => Validated<T>;
}

function artifact<T>(file: string, validate: (text: string, file: string) => Validated<T>): Artifact<T> {
  return { file, read: oncePerContext(({ root }) => readWith(root, file, validate)) };
}

export const knowledge = artifact(PATHS.knowledge, validateKnowledge);
export const features = artifact(PATHS.features, validateFeatures);
export const audit = artifact(PATHS.audit, validateAudit);
export const scenarios = artifact(PATHS.scenarios, validateScenarios);
export const plan = artifact(PATHS.plan, validatePlan);
export const config = artifact(PATHS.config, validateConfig);

export const tests = oncePerContext(({ root }) =>
  listTests(root).map((file) => ({ file, ...readWith(root, file, validateTestCase) })),
);

/** Undefined while config.json is broken, which a gate reports. */
export const usableSettings = oncePerContext(({ root, env }): Settings | undefined => {
  try {
    return loadSettings(root, env);
  } catch (cause) {
    if (cause instanceof Stop) return undefined;
    throw cause;
  }
});

export const hasData = ({ evidence }: Context): boolean => evidence.steps.scenarios.skipped === undefined;
