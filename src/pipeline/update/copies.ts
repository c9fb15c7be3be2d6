// No hook sees what a shell deletes. So an update keeps a copy of each file that a person edited, and puts it back.
import { cpSync, existsSync } from 'node:fs';
import { join } from 'node:path';
import { localPath } from '../../app/local-state.ts';
import { exists, localFile } from '../../project/files.ts';
import type { Context } from '../context.ts';
import type { Update } from '../evidence/schema.ts';
import { isProtected, noteWanted, UPDATE_FOLDER } from './protection.ts';

const copyOf = (file: string): string => `${UPDATE_FOLDER}/edited/${file}`;

export function keepCopies(root: string, files: string[]): void {
  for (const file of files) cpSync(join(root, file), join(root, localFile(root, copyOf(file))), { dereference: true });
}

export function restoreDeleted({ root, evidence }: Context, update: Update): void {
  for (const file of update.personal) {
    const copy = localPath(root, copyOf(file));
    if (file in update.allowed || exists(root, file) || !existsSync(copy)) continue;
    cpSync(copy, join(root, file));
    if (isProtected(root, update, file)) noteWanted(root, evidence, file);
  }
}
