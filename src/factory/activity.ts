// The journal forgets a seeding once it is removed. This log keeps a trace, so that a process which compares the
// database at two moments can tell whether another one was at work in between.
import { appendFileSync, readFileSync, statSync } from 'node:fs';
import { join } from 'node:path';
import { localPath } from '../app/local-state.ts';
import { localFile } from '../project/files.ts';

const LOG = 'seeds.log';

export function noteActivity(root: string, actor: string = String(process.pid)): void {
  appendFileSync(join(root, localFile(root, LOG)), `${actor}\n`);
}

export const logLength = (root: string): number => statSync(localPath(root, LOG), { throwIfNoEntry: false })?.size ?? 0;

export function othersActedSince(root: string, length: number): boolean {
  const now = logLength(root);
  if (now <= length) return now < length;
  const actors = readFileSync(localPath(root, LOG)).subarray(length).toString().trim().split('\n');
  return actors.some((actor) => actor !== String(process.pid));
}
