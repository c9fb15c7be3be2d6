// Tests run side by side, unless one must run alone. Each holds a file in one folder, whichever process runs it.
import { mkdirSync, readdirSync, rmSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { setTimeout as pause } from 'node:timers/promises';

/** No test lasts this long, so the id in such a file's name may be another process's by now. */
const STALE_MS = 60 * 60_000;

let taken = 0;

function isLive(mark: string): boolean {
  const [since, pid] = mark.split('-').map(Number);
  try {
    return Date.now() - Number(since) < STALE_MS && process.kill(Number(pid), 0);
  } catch {
    return false;
  }
}

/** Waits until no other test is in the way. The result gives the turn back. */
export async function takeTurn(folder: string, isAlone: boolean, stop?: AbortSignal): Promise<() => void> {
  mkdirSync(folder, { recursive: true });
  const own = `${Date.now()}-${process.pid}-${++taken}-${isAlone ? 'alone' : 'shared'}`;
  const remove = (mark: string): void => rmSync(join(folder, mark), { force: true });
  for (; ; await pause(30 + Math.random() * 40)) {
    // Each puts its file there before it looks, so of two that come at once, at least one sees the other.
    writeFileSync(join(folder, own), '');
    const others = readdirSync(folder).filter((mark) => mark !== own && (isAlone || mark.endsWith('alone')));
    const live = others.filter((mark) => isLive(mark) || remove(mark));
    if (live.length === 0 || stop?.aborted) return () => remove(own);
    // The first that wants to be alone keeps its file, so that no new test begins meanwhile.
    if (!isAlone || live.some((mark) => mark.endsWith('alone') && mark < own)) remove(own);
  }
}
