import { readdirSync } from 'node:fs';
import { createRequire } from 'node:module';
import { homedir } from 'node:os';
import { delimiter, join, resolve } from 'node:path';
import { isProgram } from '../../app/doctor/machine.ts';
import { CannotRun } from '../../project/errors.ts';

const ON_PATH = ['chromium', 'google-chrome', 'google-chrome-stable', 'chromium-browser', 'chrome', 'microsoft-edge'];
const SHELLS_ON_PATH = ['chromium-headless-shell', 'chrome-headless-shell'];
const MAC_APPS = ['Google Chrome', 'Chromium', 'Microsoft Edge'];
const WINDOWS_APPS = ['Google/Chrome/Application/chrome.exe', 'Microsoft/Edge/Application/msedge.exe'];
const DOWNLOADED = /(^|[\\/])(chrome|chrome\.exe|MacOS[\\/](Chromium|Google Chrome for Testing))$/;

function entriesOf(folder: string, recursive = false): string[] {
  try {
    return readdirSync(folder, { recursive, encoding: 'utf8' });
  } catch {
    return [];
  }
}

/** What `playwright install chromium` has fetched, newest first. */
function downloaded(env: NodeJS.ProcessEnv, home: string): string[] {
  const caches = [env.XDG_CACHE_HOME ?? join(home, '.cache'), join(home, 'Library/Caches'), env.LOCALAPPDATA];
  const stores = [env.PLAYWRIGHT_BROWSERS_PATH, ...caches.map((cache) => cache && join(cache, 'ms-playwright'))];
  return stores
    .flatMap((store) => (store ? entriesOf(store).map((name) => join(store, name)) : []))
    .filter((folder) => /chromium-\d+$/.test(folder))
    .sort((a, b) => b.localeCompare(a, 'en', { numeric: true }))
    .flatMap((folder) => entriesOf(folder, true).map((file) => join(folder, file)))
    .filter((file) => DOWNLOADED.test(file));
}

function onPath(env: NodeJS.ProcessEnv, names: string[]): string[] {
  const folders = (env.PATH ?? '').split(delimiter).filter(Boolean);
  return names.flatMap((name) => folders.map((folder) => resolve(folder, name)));
}

function installed(env: NodeJS.ProcessEnv, home: string): string[] {
  const programFolders = [env.PROGRAMFILES, env['PROGRAMFILES(X86)'], env.LOCALAPPDATA];
  return [
    ...onPath(env, ON_PATH),
    ...MAC_APPS.flatMap((app) => ['/', home].map((top) => join(top, `Applications/${app}.app/Contents/MacOS/${app}`))),
    ...WINDOWS_APPS.flatMap((app) => programFolders.flatMap((folder) => (folder ? join(folder, app) : []))),
  ];
}

/** Looks for the program, and never runs it. */
export function findBrowser(env: NodeJS.ProcessEnv, { headed = false } = {}): string {
  const home = env.HOME || homedir();
  const named = env.AUTONOMA_BROWSER;
  // A headless shell draws no window around each test's page, which is much of the cost of a short test.
  const shells = headed ? [] : onPath(env, SHELLS_ON_PATH);
  const found = named
    ? [resolve(named)].find(isProgram)
    : ([...shells, ...installed(env, home)].find(isProgram) ?? downloaded(env, home).find(isProgram));
  if (found) return found;
  throw new CannotRun({
    code: 'browser.missing',
    file: '',
    message: named ? `AUTONOMA_BROWSER is "${named}", which is not a program.` : 'There is no Chrome or Chromium here.',
    fix: 'Install Chrome, or run `npx playwright install chromium` (on Debian: `sudo apt-get install chromium`), or set AUTONOMA_BROWSER to the path of one.',
  });
}

/** Playwright's own build. Failing that, an installed Firefox, which Playwright drives through WebDriver BiDi. */
export function findOtherBrowser(
  name: 'firefox' | 'webkit',
  playwright: string,
  env: NodeJS.ProcessEnv,
): { executablePath: string; channel?: string } {
  const library: typeof import('@playwright/test') = createRequire(join(playwright, 'cli.js'))('playwright');
  const own = library[name].executablePath();
  if (isProgram(own)) return { executablePath: own };
  const stock = name === 'firefox' ? onPath(env, ['firefox', 'firefox-esr']).find(isProgram) : undefined;
  if (stock) return { executablePath: stock, channel: 'moz-firefox' };
  const fix = `Run \`node "${join(playwright, 'cli.js')}" install ${name}\`.`;
  throw new CannotRun({ code: 'browser.missing', file: '', message: `Playwright has no ${name} here.`, fix });
}
