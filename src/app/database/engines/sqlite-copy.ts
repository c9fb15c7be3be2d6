// SQLite in WebAssembly cannot share the app's locks or its WAL index. So it is given a copy, and never the file.

import { closeSync, constants, copyFileSync, openSync, readSync, rmSync, statSync } from 'node:fs';
import { setTimeout as sleep } from 'node:timers/promises';
import { errorCode, unlessItFails } from '../../../project/errors.ts';

const MOST_BYTES = 2 * 1024 ** 3;
const TRIES = 10;
const WAL_HEADER_BYTES = 32;

/** Empty where the file cannot be read. */
export function firstBytes(path: string, count: number): string {
  const file = unlessItFails(() => openSync(path, 'r'));
  if (file === undefined) return '';
  const bytes = Buffer.alloc(count);
  const length = unlessItFails(() => readSync(file, bytes)) ?? 0;
  closeSync(file);
  return bytes.toString('latin1', 0, length);
}

/** Frames added to the WAL do a copy no harm. A write to the main file does, and so does a restart of the WAL. */
function version(path: string): string {
  const { size, mtimeNs } = statSync(path, { bigint: true });
  return `${size} ${mtimeNs} ${firstBytes(`${path}-wal`, WAL_HEADER_BYTES)}`;
}

function copyIfPresent(from: string, to: string): void {
  rmSync(to, { force: true });
  try {
    copyFileSync(from, to, constants.COPYFILE_FICLONE);
  } catch (cause) {
    if (errorCode(cause) !== 'ENOENT') throw cause;
  }
}

export async function copyDatabase(path: string, copy: string): Promise<void> {
  if (statSync(path).size > MOST_BYTES) throw new Error('the file is over 2 GB, and would have to be copied');
  for (let attempt = 0; attempt < TRIES; attempt++) {
    const before = version(path);
    for (const suffix of ['', '-wal', '-journal']) copyIfPresent(path + suffix, copy + suffix);
    if (version(path) === before) return;
    await sleep(50);
  }
  throw new Error('the file keeps changing');
}
