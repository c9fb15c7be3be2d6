// The writes of an import. Each can be repeated, so that one that was killed goes on where it stopped.

import {
  copyFileSync,
  existsSync,
  mkdirSync,
  mkdtempSync,
  readdirSync,
  readFileSync,
  realpathSync,
  renameSync,
  rmdirSync,
  rmSync,
  statSync,
} from 'node:fs';
import { tmpdir } from 'node:os';
import { dirname, join } from 'node:path';
import { FOLDER } from '../../validators/paths.ts';
import { localPath } from '../app/local-state.ts';
import { listAppFiles, MAX_SOURCE_BYTES } from '../project/app-files.ts';
import { exists, isFile, writeAtomic } from '../project/files.ts';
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
    isFile(join(root, file)) && original.get(file)?.equals(readFileSync(join(root, file))) === true;
  for (const [file, bytes] of converted) if (!exists(root, file) || isUntouched(file)) writeAtomic(root, file, bytes);
  for (const file of [...original.keys()].filter((name) => !converted.has(name))) {
    if (isUntouched(file)) rmSync(join(root, file));
    const folder = dirname(join(root, file));
    if (existsSync(folder) && readdirSync(folder).length === 0) rmdirSync(folder);
  }
}

/** The gates read a disk, so a dry run gives them a scratch copy of the project. */
export async function inScratchCopy<T>(root: string, work: (scratch: string) => Promise<T>): Promise<T> {
  const scratch = realpathSync(mkdtempSync(join(tmpdir(), 'test-planner-import-')));
  try {
    for (const file of listAppFiles(root)) {
      const stats = statSync(join(root, file), { throwIfNoEntry: false });
      if (!stats?.isFile() || stats.size > MAX_SOURCE_BYTES) continue;
      mkdirSync(dirname(join(scratch, file)), { recursive: true });
      copyFileSync(join(root, file), join(scratch, file));
    }
    writeTree(join(scratch, FOLDER), readTree(join(root, FOLDER)));
    return await work(scratch);
  } finally {
    rmSync(scratch, { recursive: true, force: true });
  }
}
