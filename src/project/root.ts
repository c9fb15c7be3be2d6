import { dirname, resolve } from 'node:path';
import { PATHS } from '../../validators/paths.ts';
import { exists } from './files.ts';

// An app often keeps its handler in a source folder that is also called `autonoma`, so the name alone is no proof.
const MARKERS = [
  PATHS.evidence,
  PATHS.config,
  PATHS.knowledge,
  PATHS.features,
  PATHS.audit,
  PATHS.scenarios,
  PATHS.recipes,
  PATHS.tests,
];

/** The nearest folder, from `start` upward, that holds our artifacts. The search ends at the top of a repository. */
export function findRoot(start: string): string {
  for (let folder = resolve(start); ; folder = dirname(folder)) {
    if (MARKERS.some((marker) => exists(folder, marker))) return folder;
    if (folder === dirname(folder) || exists(folder, '.git')) return resolve(start);
  }
}
