// The files of one run. None is named as a spec, tsconfig.json or package.json, which the app's own tools watch for.
import { existsSync, mkdirSync, symlinkSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { errorCode } from '../../project/errors.ts';
import { localFile, writeAtomic } from '../../project/files.ts';
import { liveMarks } from '../../project/lock.ts';
import { uniqueMark } from '../../project/processes.ts';
import { runtimeSource } from '../code/index.ts';
import { hashOf } from '../hash.ts';
import { type Plan, RUN_FOLDER_VARIABLE } from '../plan.ts';
import type { Playwright } from '../tools/playwright.ts';
import { specSource } from './spec.ts';

export interface RunnerOptions {
  workers?: number;
  retries?: number;
  repeat?: number;
  headed?: boolean;
  /** An absolute path. */
  junit?: string;
}

const CONFIG = `module.exports = require(process.env.${RUN_FOLDER_VARIABLE} + '/settings.json');\n`;
const QUIET_BROWSER = [
  '--disable-background-networking',
  '--disable-component-update',
  '--disable-quic',
  '--disable-sync',
  '--no-first-run',
];
const THIS_MACHINE = ['localhost', '*.localhost', '127.*', '::1', '0.0.0.0'];

function compiled(name: string): string {
  return existsSync(join(__dirname, name)) ? join(__dirname, name) : join(__dirname, '../../../dist', name);
}

/** What all runs share keeps its path, so that Playwright compiles it only once. */
function prepareShared(root: string, playwright: Playwright): string {
  const runtime = runtimeSource();
  const shared = join(root, localFile(root, `playwright/${hashOf(runtime, CONFIG, playwright.folder)}`));
  writeAtomic(shared, 'steps.cts', runtime);
  writeAtomic(shared, 'config.cjs', CONFIG);
  writeAtomic(shared, 'compiler.json', '{}');
  mkdirSync(join(shared, 'node_modules/@playwright'), { recursive: true });
  try {
    symlinkSync(playwright.folder, join(shared, 'node_modules/@playwright/test'), 'junction');
  } catch (cause) {
    if (errorCode(cause) !== 'EEXIST') throw cause;
  }
  return shared;
}

function browserArguments({ blocksExternal, origins }: Plan): string[] {
  if (!blocksExternal) return QUIET_BROWSER;
  const allowed = [...THIS_MACHINE, ...origins.map((origin) => new URL(origin).hostname)];
  const rules = ['MAP * ~NOTFOUND', ...allowed.map((host) => `EXCLUDE ${host}`)];
  return [...QUIET_BROWSER, '--no-proxy-server', `--host-resolver-rules=${rules.join(', ')}`];
}

export function prepareRun(
  root: string,
  plan: Plan,
  { playwright, browser }: { playwright: Playwright; browser: string },
  { workers, retries = 0, repeat = 1, headed = false, junit }: RunnerOptions,
): { folder: string; config: string; report: string } {
  const shared = prepareShared(root, playwright);
  // This removes the folders of runs that were killed.
  liveMarks(join(shared, 'runs'));
  const folder = join(shared, 'runs', uniqueMark());
  const report = join(folder, 'junit.xml');
  const settings = {
    testDir: folder,
    testMatch: 'qa-tests.cjs',
    respectGitIgnore: false,
    outputDir: join(folder, 'output'),
    tsconfig: join(shared, 'compiler.json'),
    build: { external: ['**/*.cjs'] },
    captureGitInfo: { commit: false, diff: false },
    fullyParallel: true,
    workers,
    retries,
    repeatEach: repeat,
    // Each step and each request to the endpoint has a deadline of its own.
    timeout: 0,
    expect: { timeout: plan.stepMs },
    reporter: [[compiled('runner-reporter.cjs')], ...(junit ? [['junit', { outputFile: report }]] : [])],
    use: {
      baseURL: plan.baseUrl,
      headless: !headed,
      trace: 'on-first-retry',
      launchOptions: { executablePath: browser, args: browserArguments(plan), timeout: 120_000 },
    },
  };
  const modules = { runtime: join(shared, 'steps.cts'), worker: compiled('runner-worker.cjs') };
  mkdirSync(folder, { recursive: true, mode: 0o700 });
  writeFileSync(join(folder, 'settings.json'), JSON.stringify(settings));
  writeFileSync(join(folder, 'plan.json'), JSON.stringify(plan));
  writeFileSync(join(folder, 'qa-tests.cjs'), specSource(plan, modules));
  return { folder, config: join(shared, 'config.cjs'), report };
}
