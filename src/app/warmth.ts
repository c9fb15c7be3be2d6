// Between the calls of a writer, the app and the browsers stay up. This says who uses them, and until when they wait.
import { mkdirSync, rmSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { setTimeout as sleep } from 'node:timers/promises';
import { localFile } from '../project/files.ts';
import { liveMarks } from '../project/lock.ts';
import { uniqueMark } from '../project/processes.ts';
import { secondsFrom } from './deadlines.ts';
import { localPath, readLocal, writeLocal } from './local-state.ts';

const WARM_SECONDS = 300;
const ENDING_MS = 30_000;
const [STATE, USERS, HELPERS] = ['warm/until.json', 'warm/users', 'warm/helpers'];
/** What a shell changes from call to call, and our own settings that reach neither the app nor a browser. */
const UNSTEADY = /^(_|PWD|OLDPWD|SHLVL|AUTONOMA_(\w+_TIMEOUT|KEEP_WARM))$/;

interface Warmth {
  /** The name of the launch that waits. */
  app: string;
  since: number;
  until: number;
}

export const steadyEnv = (env: NodeJS.ProcessEnv): NodeJS.ProcessEnv =>
  Object.fromEntries(
    Object.entries(env)
      .filter(([name]) => !UNSTEADY.test(name))
      .sort(),
  );

export function warmSeconds(env: NodeJS.ProcessEnv): number {
  if (env.AUTONOMA_KEEP_WARM?.trim() === '0') return 0;
  return secondsFrom(env, 'AUTONOMA_KEEP_WARM') ?? (/^(false|0|)$/i.test(env.CI ?? '') ? WARM_SECONDS : 0);
}

export function readWarmth(root: string): Warmth | undefined {
  const warmth = readLocal<Warmth>(root, STATE);
  return warmth && Date.now() < warmth.until ? warmth : undefined;
}

export function keepWarm(root: string, app: string, seconds: number): void {
  writeLocal(root, STATE, { app, since: Date.now(), until: Date.now() + seconds * 1000 });
}

export const coolDown = (root: string): void => rmSync(localPath(root, STATE), { force: true });

/** A process that serves commands ends by itself once this is false, as it is when the project is gone. */
export const isWanted = (root: string): boolean =>
  readWarmth(root) !== undefined || liveMarks(localPath(root, USERS)).length > 0;

function addMark(root: string, folder: string, mark: string): string {
  const path = join(root, localFile(root, folder));
  mkdirSync(path, { recursive: true });
  writeFileSync(join(path, mark), '');
  return join(path, mark);
}

/** The last command to leave waits until this process has ended. */
export const addHelper = (root: string, mark: string): void => void addMark(root, HELPERS, mark);

export const hasHelpers = (root: string): boolean => liveMarks(localPath(root, HELPERS)).length > 0;

export async function helpersEnded(root: string): Promise<void> {
  const deadline = Date.now() + ENDING_MS;
  while (hasHelpers(root) && !isWanted(root) && Date.now() < deadline) await sleep(20);
}

/** Counts this process as a user of the project's browsers. The result leaves. */
export function addProjectUser(root: string): () => Promise<void> {
  const user = addMark(root, USERS, uniqueMark());
  return () => {
    rmSync(user, { force: true });
    return helpersEnded(root);
  };
}
