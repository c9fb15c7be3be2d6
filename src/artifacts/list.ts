import { artifactKind, type Kind } from '../../validators/kinds.ts';
import { FOLDER, PATHS } from '../../validators/paths.ts';
import { exists, listFiles } from '../project/files.ts';

const HIDDEN = [PATHS.plan, PATHS.scenarioValidation, PATHS.sdkEndpoint];

const ofKind = (kind: Kind, files: string[]): string[] => files.filter((file) => artifactKind(file) === kind);

/** Sorted, and relative to the root, as are the two below. */
export function listTests(root: string): string[] {
  return ofKind('test', listFiles(root, PATHS.tests));
}

export function listSkills(root: string): string[] {
  return ofKind('skill', listFiles(root, PATHS.skills));
}

export function listArtifacts(root: string): string[] {
  const files = [...listFiles(root, FOLDER), ...HIDDEN.filter((file) => exists(root, file))];
  return files.filter((file) => artifactKind(file)).sort();
}
