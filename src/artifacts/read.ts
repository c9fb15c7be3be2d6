import { validateAudit } from '../../validators/audit.ts';
import { validateConfig } from '../../validators/config.ts';
import type { Validated } from '../../validators/diagnostic.ts';
import { validateFeatures } from '../../validators/features.ts';
import { validateKnowledge } from '../../validators/knowledge.ts';
import { PATHS } from '../../validators/paths.ts';
import { validatePlan } from '../../validators/plan.ts';
import { validateScenarios } from '../../validators/scenarios.ts';
import { validateTestCase } from '../../validators/test-case.ts';
import { readWith } from '../project/files.ts';
import { oncePer } from '../project/once.ts';
import { listTests } from './list.ts';

/** A file is read once for each such object, so take a new one after a write. */
export type Reading = { root: string };

export interface Artifact<T> {
  file: string;
  read: (reading: Reading) => Validated<T>;
  /** Where a field of it stands. */
  at: (reading: Reading, ...field: (string | number)[]) => { file: string; line?: number };
}

function artifact<T extends object>(file: string, validate: (text: string, file: string) => Validated<T>): Artifact<T> {
  const read = oncePer(
    ({ root }: Reading): Validated<T & { lineOf?: (field: (string | number)[]) => number }> =>
      readWith(root, file, validate),
  );
  return { file, read, at: (reading, ...field) => ({ file, line: read(reading).value?.lineOf?.(field) }) };
}

export const knowledge = artifact(PATHS.knowledge, validateKnowledge);
export const features = artifact(PATHS.features, validateFeatures);
export const audit = artifact(PATHS.audit, validateAudit);
export const scenarios = artifact(PATHS.scenarios, validateScenarios);
export const plan = artifact(PATHS.plan, validatePlan);
export const config = artifact(PATHS.config, validateConfig);

export const tests = oncePer(({ root }: Reading) =>
  listTests(root).map((file) => ({ file, ...readWith(root, file, validateTestCase) })),
);
