import { existsSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { availableParallelism } from 'node:os';
import { join } from 'node:path';
import { stripVTControlCharacters } from 'node:util';
import { PATHS } from '../../../validators/paths.ts';
import { mapStrings } from '../../../validators/scenario-data/values.ts';
import type { Script } from '../../../validators/steps/types.ts';
import { secondsFrom } from '../../app/deadlines.ts';
import { isListening } from '../../app/http.ts';
import { redact } from '../../app/redact.ts';
import type { RunningApp } from '../../app/with-app.ts';
import type { LoadedRecipes } from '../../factory/recipes/load.ts';
import { CannotRun, Stop } from '../../project/errors.ts';
import { writeAtomic } from '../../project/files.ts';
import {
  type Attempt,
  ENOUGH_FILE,
  type Job,
  type Outcome,
  type Plan,
  RUN_FOLDER_VARIABLE,
  SEEDS_VARIABLE,
} from '../plan.ts';
import { findBrowser } from '../tools/browser.ts';
import { findPlaywright } from '../tools/playwright.ts';
import type { RunContext } from '../types.ts';
import { prepareRun, type RunnerOptions } from './folder.ts';
import { runPlaywright } from './process.ts';
import { serveSeeds } from './seed-server.ts';

const STEP_SECONDS = 10;

export type Finished = Attempt & { outcome: Outcome };

interface Work extends RunContext, RunnerOptions, LoadedRecipes {
  jobs: Job[];
  login?: Script;
  /** Its texts are redacted. */
  onAttempt: (attempt: Finished) => void;
  /** Asked after each attempt. Once it holds, the tests under way finish and no other begins. */
  isEnough?: () => boolean;
}

function browserFault(output: string): CannotRun {
  const lines = stripVTControlCharacters(output).split('\n');
  const said = lines.filter((line) => line.trim() && !/^\s*(at |(- )?<launch)/.test(line)).slice(0, 8);
  return new CannotRun({
    code: 'browser.failed',
    file: '',
    message: redact(`The browser run broke off: ${said.join(' ').slice(0, 900) || 'Playwright ended without a word'}.`),
    fix: 'Run it again. If the browser cannot start, name another in AUTONOMA_BROWSER. --headed needs a display.',
  });
}

const appLost = (baseUrl: string): CannotRun =>
  new CannotRun({
    code: 'app.down',
    file: '',
    message: `The app stopped during the run: nothing accepts a connection at ${baseUrl}.`,
    fix: `Look at its log (under ${PATHS.local}/ if this command started it), and run the command again.`,
  });

/** The first fault says why the run stopped, and the others what else is left. */
function merged(faults: unknown[]): unknown {
  const unexpected = faults.find((fault) => !(fault instanceof Stop));
  const all = faults.flatMap((fault) => (fault instanceof Stop ? fault.diagnostics : []));
  return unexpected ?? new CannotRun([...new Map(all.map((item) => [item.message, item])).values()]);
}

/** Runs the jobs on Playwright Test. At a fault of the environment it stops, cleans up and throws CannotRun. */
export async function execute(app: RunningApp, work: Work): Promise<void> {
  const { root, env, jobs, login, recipes, file, junit } = work;
  const tools = { playwright: findPlaywright(root, env), browser: findBrowser(env, work) };
  const plan: Plan = {
    root,
    seats: Math.max(availableParallelism(), work.workers ?? 1),
    baseUrl: app.baseUrl,
    origins: [...new Set([app.baseUrl, app.endpoint].map((url) => new URL(url).origin))],
    blocksExternal: /^(1|true)$/i.test(env.AUTONOMA_BLOCK_EXTERNAL ?? ''),
    stepMs: 1000 * (secondsFrom(env, 'AUTONOMA_STEP_TIMEOUT') ?? STEP_SECONDS),
    uploads: join(root, PATHS.tests),
    scenarios: recipes.map(({ name }) => name),
    login,
    jobs,
  };
  const faults: unknown[] = [];
  const stopper = new AbortController();
  const onFault = (cause: unknown): void => {
    faults.push(cause);
    stopper.abort();
  };
  const onInterrupt = (): void => onFault(app.signal.reason);
  let awaited = jobs.length * (work.repeat ?? 1);

  async function onAttempt(attempt: Attempt): Promise<void> {
    const { outcome, error = '', isLast } = attempt;
    const isSuspect = !outcome || outcome.failure || outcome.verdict;
    if (isSuspect && !(await isListening(app.baseUrl))) return onFault(appLost(app.baseUrl));
    if (!outcome) return isLast ? onFault(browserFault(error)) : undefined;
    if (isLast) awaited--;
    if (outcome.isPutOff) return;
    work.onAttempt({ ...attempt, outcome: mapStrings(outcome, redact) as Outcome });
    if (work.isEnough?.()) writeFileSync(join(folder, ENOUGH_FILE), '');
  }

  app.signal.throwIfAborted();
  const { folder, config, report } = prepareRun(root, plan, tools, work);
  const seeds = await serveSeeds(app, { root, recipes, file, hasLoginSkill: Boolean(login), onFault });
  app.signal.addEventListener('abort', onInterrupt);
  try {
    const variables = { ...env, [RUN_FOLDER_VARIABLE]: folder, [SEEDS_VARIABLE]: seeds.url };
    const printed = await runPlaywright({ ...tools, config, folder, env: variables, stop: stopper.signal, onAttempt });
    if (faults.length === 0 && awaited > 0) faults.push(browserFault(printed));
    if (junit && existsSync(report)) writeAtomic('', junit, redact(readFileSync(report, 'utf8')));
  } finally {
    await seeds.close();
    app.signal.removeEventListener('abort', onInterrupt);
    rmSync(folder, { recursive: true, force: true, maxRetries: 3 });
  }
  if (faults.length > 0) throw merged(faults);
}
