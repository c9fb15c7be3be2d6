import { existsSync, readFileSync, realpathSync } from 'node:fs';
import { homedir } from 'node:os';
import { dirname, join } from 'node:path';
import { CannotRun } from '../../project/errors.ts';

/** The first with `filter({ visible })`, which compiled steps use. */
export const OLDEST = '1.51';
export const TESTED_VERSION = '1.66.1';

export interface Playwright {
  /** The folder of `@playwright/test`. */
  folder: string;
  version: string;
}

function ancestors(folder: string): string[] {
  return dirname(folder) === folder ? [folder] : [folder, ...ancestors(dirname(folder))];
}

function copyIn(parent: string): Playwright[] {
  const folder = join(parent, 'node_modules/@playwright/test');
  try {
    const { version } = JSON.parse(readFileSync(join(folder, 'package.json'), 'utf8'));
    const isUsable = version.localeCompare(OLDEST, 'en', { numeric: true }) >= 0 && existsSync(join(folder, 'cli.js'));
    return isUsable ? [{ folder: realpathSync(folder), version }] : [];
  } catch {
    return [];
  }
}

/** The app's copy, else the plugin's, else one in the user's cache folder. */
export function findPlaywright(root: string, env: NodeJS.ProcessEnv, plugin: string = __dirname): Playwright {
  const cache = join(env.XDG_CACHE_HOME || join(env.HOME || homedir(), '.cache'), 'test-planner');
  const [found] = [...ancestors(root), ...ancestors(plugin), cache].flatMap(copyIn);
  if (found) return found;
  throw new CannotRun({
    code: 'browser.no-playwright',
    file: '',
    message: `Neither the app nor the plugin has @playwright/test ${OLDEST} or later.`,
    fix: `Install it outside your project: npm install --prefix "${cache}" @playwright/test@${TESTED_VERSION}`,
  });
}
