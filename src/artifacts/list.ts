import { artifactKind, type Kind } from '../../validators/kinds.ts';
import { FOLDER, PATHS } from '../../validators/paths.ts';
import { CannotRun } from '../project/errors.ts';
import { exists, listFiles } from '../project/files.ts';

const HIDDEN = [PATHS.plan, PATHS.scenarioValidation, PATHS.sdkEndpoint];

const ofKind = (kind: Kind, files: string[]): string[] => files.filter((file) => artifactKind(file) === kind);

/** No model wrote these, so no budget, reviewer or gate concerns them. */
const OF_THE_SWEEP = /\/qa-tests\/sweep\/(health|layout|accessibility|access)-[^/]+$/;

const allTests = (root: string): string[] => ofKind('test', listFiles(root, PATHS.tests));

/** The tests of the run. Sorted, and relative to the root, as are those below. */
export const listTests = (root: string): string[] => allTests(root).filter((file) => !OF_THE_SWEEP.test(file));

/** With those that the sweep wrote. */
export function requireTests(root: string): string[] {
  const files = allTests(root);
  if (files.length > 0) return files;
  const fix = 'Run /generate-tests, or name the project with --root.';
  throw new CannotRun({ code: 'tests.none', file: PATHS.tests, message: 'There is no test here.', fix });
}

export function listSkills(root: string): string[] {
  return ofKind('skill', listFiles(root, PATHS.skills));
}

export function listArtifacts(root: string): string[] {
  const files = [...listFiles(root, FOLDER), ...HIDDEN.filter((file) => exists(root, file))];
  return files.filter((file) => artifactKind(file)).sort();
}
