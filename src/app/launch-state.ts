import { readFileSync, statSync } from 'node:fs';
import { liveMarks } from '../project/lock.ts';
import type { Lineup } from '../runtime/processes.ts';
import { redact } from '../runtime/redact.ts';
import { localPath, readLocal, writeLocal } from './local-state.ts';
import { tellingLines } from './log-lines.ts';
import { readWarmth } from './warmth.ts';

/** What the users of an app that we started, and its supervisor, know of each other. */
export interface Launch {
  start: string;
  /** If it is set, `start` only describes it. */
  lineup?: Lineup;
  /** Set once all of the lineup is ready. */
  isUp?: boolean;
  /** What its build is made from. */
  buildKey?: string;
  envFiles: string[];
  sharedSecret: string;
  /** What it was started from, if it may be kept warm. */
  key?: string;
  /** Process marks. */
  supervisor: string;
  leader?: string;
  /** Set when the app ended while it still had users. */
  exit?: { how: string; log: string; ofProcess?: string };
}

export type LaunchFiles = ReturnType<typeof launchFiles>;

/** `name` is that of a machine-local folder, and of the lock that guards starting and ending the app. */
export function launchFiles(root: string, name: string) {
  const log = localPath(root, `${name}/app.log`);
  const users = localPath(root, `${name}/users`);
  return {
    root,
    name,
    log,
    users,
    state: localPath(root, `${name}/launch.json`),
    read: (): Launch | undefined => readLocal<Launch>(root, `${name}/launch.json`),
    write: (launch: Launch): void => writeLocal(root, `${name}/launch.json`, launch),
    hasUsers: (): boolean => liveMarks(users).length > 0,
    isWanted: (): boolean => liveMarks(users).length > 0 || readWarmth(root)?.app === name,
    /** The result gives the lines that the log has gained since, without most frames of a stack. */
    followLog(): () => string[] {
      const from = statSync(log, { throwIfNoEntry: false })?.size ?? 0;
      return () => tellingLines(readFileSync(log, { flag: 'a+' }).subarray(from).toString());
    },
    logTail(): string {
      const lines = redact(readFileSync(log, { encoding: 'utf8', flag: 'a+' })).split('\n');
      return lines
        .filter((line) => line.trim())
        .slice(-25)
        .map((line) => `  | ${line.slice(0, 300)}`)
        .join('\n');
    },
  };
}
