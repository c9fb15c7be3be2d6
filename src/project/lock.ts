import { mkdirSync, readdirSync, renameSync, rmdirSync, rmSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { setTimeout as sleep } from 'node:timers/promises';
import { CannotRun, errorCode, unlessItFails } from './errors.ts';
import { localFile } from './files.ts';
import { isRunning, uniqueMark } from './processes.ts';

const PATIENCE_MS = 10 * 60_000;

/**
 * Runs `work` while no other call, in any process, holds the lock of that name. It is not re-entrant.
 *
 * A lock is a folder with one file, named after its holder. It appears whole, by a rename. A dead holder is
 * removed by its own name, so two processes that recover at once cannot remove each other's lock.
 */
export async function withLock<T>(root: string, name: string, work: () => T | Promise<T>): Promise<T> {
  const lock = prepare(root, name);
  while (!lock.tryToTake()) await sleep(pause());
  try {
    return await work();
  } finally {
    lock.release();
  }
}

/** For work that never waits. Do not share a name with `withLock`: its holder could be this blocked process. */
export function withLockSync<T>(root: string, name: string, work: () => T): T {
  const lock = prepare(root, name);
  while (!lock.tryToTake()) Atomics.wait(new Int32Array(new SharedArrayBuffer(4)), 0, 0, pause());
  try {
    return work();
  } finally {
    lock.release();
  }
}

/** For a holder that never queues up. Gives the release, or nothing while another process holds the lock. */
export function tryLock(root: string, name: string): (() => void) | undefined {
  const lock = prepare(root, name);
  // Looking first writes nothing that a dev server would react to, and clears a dead holder away.
  if (lock.isHeld()) return undefined;
  return lock.tryToTake() || lock.tryToTake() ? lock.release : undefined;
}

export const isLocked = (root: string, name: string): boolean => prepare(root, name).isHeld();

const pause = (): number => 10 + Math.random() * 20;

function prepare(root: string, name: string): { isHeld: () => boolean; tryToTake: () => boolean; release: () => void } {
  const file = localFile(root, `locks/${name}`);
  const lock = join(root, file);
  const mark = uniqueMark();
  const deadline = Date.now() + PATIENCE_MS;
  return {
    isHeld: () => liveMarks(lock).length > 0,
    tryToTake() {
      if (take(lock, mark)) return true;
      const [holder] = liveMarks(lock);
      if (!holder) removeIfEmpty(lock);
      if (Date.now() < deadline) return false;
      const message = `Process ${holder?.split('-')[0]} has held this lock for ten minutes.`;
      throw new CannotRun({ code: 'lock.held', file, message, fix: 'Let that process finish, or end it.' });
    },
    release() {
      rmSync(join(lock, mark), { force: true });
      removeIfEmpty(lock);
    },
  };
}

/** The files of a folder that are named after running processes. The others are removed. */
export function liveMarks(folder: string): string[] {
  try {
    return readdirSync(folder).filter((mark) => {
      if (isRunning(mark)) return true;
      rmSync(join(folder, mark), { force: true, recursive: true });
      return false;
    });
  } catch (cause) {
    if (errorCode(cause) === 'ENOENT') return [];
    throw cause;
  }
}

function take(lock: string, mark: string): boolean {
  const draft = `${lock}.${mark}`;
  mkdirSync(draft, { recursive: true });
  try {
    writeFileSync(join(draft, mark), '');
    renameSync(draft, lock);
    return true;
  } catch (cause) {
    rmSync(draft, { force: true, recursive: true });
    const taken = process.platform === 'win32' ? ['EPERM', 'EEXIST'] : ['ENOTEMPTY', 'EEXIST'];
    if (taken.includes(errorCode(cause) ?? '')) return false;
    throw cause;
  }
}

/** Someone else may have removed it, or have taken it since. */
const removeIfEmpty = (lock: string): void => unlessItFails(() => rmdirSync(lock));
