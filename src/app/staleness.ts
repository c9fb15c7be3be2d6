// Whether an app that was kept warm still is what a new start would give.
import { type Dirent, readdirSync, statSync } from 'node:fs';
import { join } from 'node:path';
import { listAppFiles, SOURCE_FILE } from '../project/app-files.ts';
import { hashOf } from '../project/hash.ts';
import { withheldKeys } from './services/keys.ts';
import type { Settings } from './settings.ts';
import { steadyEnv } from './warmth.ts';

/** What an app writes as it runs. */
export const DATA_FILE = /\.(db|sqlite3?|log|pid|tmp)(-(wal|shm|journal))?$/;
const BUILT_FILE = /\.(html|css|jar|class|dll|wasm)$|^BUILD_ID$|^\.env/;
/** Their own times tell of a package that was added or removed. */
const PACKAGES = /^(node_modules|site-packages|vendor)$/;
const NOT_SERVED = /^(\.git|autonoma|cache|\.cache|__pycache__)$/;

/** By size and time, because reading a large repository would take longer than a test. */
export function stampOf(root: string, files: string[]): string {
  const stamps = files.map((file) => {
    try {
      const { size, mtimeMs } = statSync(join(root, file));
      return [file, size, mtimeMs];
    } catch {
      return [file];
    }
  });
  return hashOf(stamps);
}

/** All that the app is started from: its settings, its environment and its source. */
export function launchKey(settings: Settings, env: NodeJS.ProcessEnv): string {
  const { root, start, baseUrl, endpoint, envFiles } = settings;
  const files = [...listAppFiles(root).filter((file) => !DATA_FILE.test(file)), ...envFiles];
  return hashOf(
    start,
    baseUrl,
    endpoint,
    settings.apiUrl,
    settings.mail,
    withheldKeys(settings, env),
    steadyEnv(env),
    stampOf(root, files),
  );
}

/** Git ignores a build and the packages. A dev server rebuilds as it serves, so only a change while it was idle counts. */
export function wasRebuiltSince(folder: string, time: number): boolean {
  const isNewer = ({ name }: Dirent): boolean =>
    (statSync(join(folder, name), { throwIfNoEntry: false })?.mtimeMs ?? 0) > time;
  try {
    return readdirSync(folder, { withFileTypes: true }).some((entry) => {
      if (PACKAGES.test(entry.name)) return isNewer(entry);
      if (entry.isDirectory()) return !NOT_SERVED.test(entry.name) && wasRebuiltSince(join(folder, entry.name), time);
      return (SOURCE_FILE.test(entry.name) || BUILT_FILE.test(entry.name)) && isNewer(entry);
    });
  } catch {
    // The app cannot read such a folder either.
    return false;
  }
}
