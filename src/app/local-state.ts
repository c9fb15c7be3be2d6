import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { PATHS } from '../../validators/paths.ts';
import { localFile, writeAtomic } from '../project/files.ts';

/** Where a machine-local file is or would be. Unlike `localFile`, it makes nothing. */
export const localPath = (root: string, name: string): string => join(root, PATHS.local, name);

/** A machine-local file of our own making. One that is missing or damaged holds nothing. */
export function readLocal<T>(root: string, name: string): T | undefined {
  try {
    return JSON.parse(readFileSync(localPath(root, name), 'utf8')) ?? undefined;
  } catch {
    return undefined;
  }
}

export function writeLocal(root: string, name: string, value: unknown): void {
  writeAtomic(root, localFile(root, name), `${JSON.stringify(value)}\n`, 0o600);
}
