import { resolve } from 'node:path';
import type { Diagnostic } from '../../validators/diagnostic.ts';
import { artifactKind, type Kind, loadArtifact } from '../../validators/index.ts';
import { FOLDER } from '../../validators/paths.ts';
import { CannotRun } from '../project/errors.ts';
import { readWith } from '../project/files.ts';
import { checkIndexOnDisk, checkRecipesOnDisk } from './cross-checks.ts';
import { listArtifacts } from './list.ts';

const CROSS_CHECKS: Partial<Record<Kind, (root: string, file: string) => Diagnostic[]>> = {
  recipes: checkRecipesOnDisk,
  index: checkIndexOnDisk,
};

/** Every finding in these files, which are relative to the root, rules across files included. Writes nothing. */
export async function validateFiles(root: string, files: string[] = listArtifacts(root)): Promise<Diagnostic[]> {
  const findings: Diagnostic[][] = [];
  for (const file of new Set(files)) {
    const kind = recognise(root, file);
    const own = readWith(root, file, (await loadArtifact(kind)).validate).diagnostics;
    findings.push(own.concat(CROSS_CHECKS[kind]?.(root, file) ?? []).sort((a, b) => a.line - b.line));
  }
  return findings.flat();
}

function recognise(root: string, file: string): Kind {
  const kind = file.toLowerCase().startsWith(`${FOLDER}/`) ? artifactKind(file) : kindElsewhere(resolve(root, file));
  if (kind) return kind;
  const fix = 'Name an artifact, such as autonoma/AUTONOMA.md or a test in autonoma/qa-tests/.';
  throw new CannotRun({ code: 'validate.unknown-file', file, message: 'No format is known for this file.', fix });
}

/** Outside our folder, the end of the path decides. Any program may have a config.json, so that needs the folder. */
function kindElsewhere(path: string): Kind | undefined {
  const parts = path.split(/[\\/]/);
  const [name, parent] = [parts.at(-1), parts.at(-2)];
  const tests = parts.findLastIndex((part) => part.toLowerCase() === 'qa-tests');
  if (name === 'INDEX.md') return 'index';
  const byName = artifactKind(`${FOLDER}/${name}`);
  if (byName) return byName === 'config' && parent !== FOLDER ? undefined : byName;
  return artifactKind([FOLDER, ...parts.slice(tests === -1 ? -2 : tests)].join('/'));
}
