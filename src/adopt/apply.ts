// The writes of an import. Each can be repeated, so that one that was killed goes on where it stopped.
import { existsSync, readdirSync, readFileSync, renameSync, rmdirSync, rmSync, statSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { FOLDER } from '../../validators/paths.ts';
import { localPath } from '../app/local-state.ts';
import { exists, writeAtomic } from '../project/files.ts';
import { readTree, type Tree, writeTree } from './tree.ts';

function isCopyOf(original: Tree, folder: string): boolean {
  const copy = readTree(folder);
  return copy.size === original.size && [...original].every(([file, bytes]) => copy.get(file)?.equals(bytes));
}

/** The first name that is free, or that has this very content already. */
export function nameCopy(root: string, original: Tree): string {
  for (let number = 1; ; number++) {
    const name = `${FOLDER}.previous-import${number > 1 ? `-${number}` : ''}`;
    if (!exists(root, name) || isCopyOf(original, join(root, name))) return name;
  }
}

/** The copy appears whole or not at all. */
export function keepCopy(root: string, name: string, original: Tree): void {
  if (exists(root, name)) return;
  const partial = localPath(root, 'import-copy');
  rmSync(partial, { recursive: true, force: true });
  writeTree(partial, original);
  renameSync(partial, join(root, name));
}

/** A file that differs from the original is either converted already or was edited since, and stays as it is. */
export function applyChanges(root: string, original: Tree, converted: Tree): void {
  const isUntouched = (file: string): boolean =>
    statSync(join(root, file), { throwIfNoEntry: false })?.isFile() === true &&
    original.get(file)?.equals(readFileSync(join(root, file))) === true;
  for (const [file, bytes] of converted) if (!exists(root, file) || isUntouched(file)) writeAtomic(root, file, bytes);
  for (const file of [...original.keys()].filter((name) => !converted.has(name))) {
    if (isUntouched(file)) rmSync(join(root, file));
    const folder = dirname(join(root, file));
    if (existsSync(folder) && readdirSync(folder).length === 0) rmdirSync(folder);
  }
}
