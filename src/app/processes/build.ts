// Whether the app's build must run, and whether having one would pay.
import { rmSync } from 'node:fs';
import { PATHS } from '../../../validators/paths.ts';
import { listAppFiles, readSource } from '../../project/app-files.ts';
import { hashOf } from '../../project/hash.ts';
import { send } from '../http.ts';
import { localPath, readLocal, writeLocal } from '../local-state.ts';
import type { Settings } from '../settings.ts';
import { DATA_FILE, stampOf, wasRebuiltSince } from '../staleness.ts';
import { BUILD } from './settings.ts';

const BUILT = 'built.json';
/** The variables that bundlers write into a build. */
const BUILT_IN = /^(NODE_ENV$|(VITE|NEXT_PUBLIC|PUBLIC|REACT_APP|NUXT)_)/;
const SLOW_SECONDS = 60;

export const hasBuild = ({ processes = [] }: Settings): boolean => processes.some(({ name }) => name === BUILD);

/** By content, because a build writes its generated code anew each time. */
export function buildKey({ root, start, envFiles }: Settings, env: NodeJS.ProcessEnv): string {
  const files = [...listAppFiles(root).filter((file) => !DATA_FILE.test(file)), ...envFiles];
  const variables = Object.entries(env).filter(([name]) => BUILT_IN.test(name));
  const contents = files.map((file) => hashOf(file, readSource(root, file) ?? stampOf(root, [file])));
  return hashOf(start, variables.sort(), contents);
}

/** Someone else's build since ours may be of other source. */
export function isBuilt(root: string, key: string): boolean {
  const built = readLocal<{ key: string; at: number }>(root, BUILT);
  return built?.key === key && !wasRebuiltSince(root, built.at);
}

export const noteBuilt = (root: string, key: string): void => writeLocal(root, BUILT, { key, at: Date.now() + 1 });
export const forgetBuild = (root: string): void => rmSync(localPath(root, BUILT), { force: true });

/** Said after long work on pages that are compiled as they are asked for. */
export async function buildAdvice(settings: Settings, seconds: number): Promise<string | undefined> {
  if (seconds < SLOW_SECONDS || !settings.baseUrl || hasBuild(settings)) return undefined;
  const client = await send(`${settings.baseUrl.replace(/\/?[?#].*/, '')}/@vite/client`, { seconds: 30 }).catch(
    () => {},
  );
  if (client?.status !== 200 || client.isHtml || !client.text.includes('[vite]')) return undefined;
  return `This took ${Math.round(seconds)} s on Vite's dev server, which sends each new browser every module on its own. A build may be much faster: in ${PATHS.config}, set "build" (such as "vite build --mode development"), and let "start" serve it ("vite preview --port N").`;
}
