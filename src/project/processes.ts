import { readFileSync } from 'node:fs';
import { uptime } from 'node:os';
import { errorCode, unlessItFails } from './errors.ts';

export interface ProcessEntry {
  pid: number;
  parent: number;
  group: number;
  /** Tells this process from a later one that is given the same id. */
  birth: string;
}

/** What Linux knows of a running process. One that has ended and only waits to be reaped is not running. */
export function linuxProcess(pid: number): ProcessEntry | undefined {
  const stat = unlessItFails(() => readFileSync(`/proc/${pid}/stat`, 'utf8'));
  const fields = stat?.slice(stat.lastIndexOf(')') + 2).split(' ');
  if (!fields || fields[0] === 'Z' || fields[0] === 'X') return undefined;
  return { pid, parent: Number(fields[1]), group: Number(fields[2]), birth: fields[19] ?? '' };
}

/** Names a process in a file or a file's name, so that another process can ask whether it still runs. */
export function processMark(pid: number = process.pid): string {
  return `${pid}-${process.platform === 'linux' ? linuxProcess(pid)?.birth : Date.now()}`;
}

/** Anything after a further dash in the mark is ignored. */
export function isRunning(mark: string): boolean {
  const [, pid, birth] = /^([1-9]\d*)-(\d+)(?:-|$)/.exec(mark) ?? [];
  if (!pid) return false;
  if (process.platform === 'linux') return linuxProcess(Number(pid))?.birth === birth;
  // Elsewhere a mark holds the time of marking, which at least rules out one from before the last boot.
  if (Number(birth) < Date.now() - uptime() * 1000) return false;
  try {
    return process.kill(Number(pid), 0);
  } catch (cause) {
    return errorCode(cause) === 'EPERM';
  }
}

let marksMade = 0;

/** A mark of this process that differs at each call. */
export function uniqueMark(): string {
  return `${processMark()}-${++marksMade}`;
}
