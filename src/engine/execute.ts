import { availableParallelism } from 'node:os';
import { join } from 'node:path';
import { stripVTControlCharacters } from 'node:util';
import { PATHS } from '../../validators/paths.ts';
import { mapStrings } from '../../validators/reading/document.ts';
import type { Recipe } from '../../validators/scenario-data/recipe.ts';
import { seededForTests } from '../app/database/leaks.ts';
import { watchTables } from '../app/database/tables.ts';
import { secondsFrom } from '../app/deadlines.ts';
import type { LoadedRecipes } from '../app/endpoint/recipes/load.ts';
import { isListening } from '../app/http.ts';
import type { RunningApp } from '../app/with-app.ts';
import { reversed } from '../faults/open-order.ts';
import { CannotRun, errorMessage, Stop } from '../project/errors.ts';
import { pluginPath } from '../project/plugin.ts';
import { redact } from '../runtime/redact.ts';
import { type BrowserName, settingsFor } from '../runtime/settings.ts';
import { Browsers } from './browsers.ts';
import { readLogin } from './cases.ts';
import type { Channel } from './channel.ts';
import type { Job, Order, Outcome, Report } from './jobs.ts';
import { withLease } from './leases.ts';
import { showsBug } from './suspicion.ts';
import { type Turns, turnsOf } from './turns.ts';
import type { RunContext } from './types.ts';

export interface RunOptions {
  workers?: number;
  retries?: number;
  headed?: boolean;
  browser?: BrowserName;
}

export const defaultWorkers = (): number => Math.min(4, Math.max(2, availableParallelism() >> 1));

/** `recipe` is seeded for the job's scenario, where that has data of the test's own. `test` is its file. */
export type Task = Job & { recipe?: Recipe; test?: string };

interface Work extends RunContext, RunOptions, LoadedRecipes {
  jobs: Task[];
  /** Further browsers, used while the machine is idle. */
  spare?: number;
  /** Gets each try at a job, redacted, once the last is over. */
  onDone: (index: number, tries: Outcome[]) => void;
  /** Once it holds, the jobs under way finish and no other begins. */
  isEnough?: () => boolean;
}

function browserFault(output: string): CannotRun {
  const lines = stripVTControlCharacters(output).split('\n');
  const said = lines.filter((line) => line.trim() && !/^\s*(at |(- )?<launch)/.test(line)).slice(0, 8);
  return new CannotRun({
    code: 'browser.failed',
    file: '',
    message: `The browser run broke off: ${redact(said.join(' ')).slice(0, 900)}.`,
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

/** Runs the jobs in browsers. At a fault of the environment it stops, cleans up and throws CannotRun. */
export async function execute(app: RunningApp, work: Work): Promise<void> {
  const { root, env, jobs, recipes, file, workers = 1, spare = 0, retries = 0 } = work;
  secondsFrom(env, 'AUTONOMA_STEP_TIMEOUT');
  const settings = settingsFor({ ...app, uploads: join(root, PATHS.tests), vendor: pluginPath('dist/vendor') }, env);
  const shared = { settings, scenarios: recipes.map(({ name }) => name), login: readLogin(root) };
  const browsers = new Browsers(root, env, settings, work);
  const faults: unknown[] = [];
  const stopper = new AbortController();
  const stop = (cause: unknown): void => {
    if (!faults.includes(cause)) faults.push(cause);
    stopper.abort(cause);
  };

  const database = jobs.some((job) => job.kind === 'test' && job.prove) ? watchTables(root, env) : undefined;

  /** Does what the browser asks for, and gives the first report that is about something else. */
  async function serve(channel: Channel, turn: Turns, task: Task): Promise<Report | undefined> {
    for (;;) {
      const report = await channel.receive<Report>();
      if (report && 'wants' in report)
        channel.send({
          isKnown: database?.isKnown(),
          tables: report.wants === 'tables' ? await database?.digest() : undefined,
        });
      else if (report && 'searches' in report)
        channel.send({ mayHold: await database?.mayHold(report.searches, report.texts) });
      else if (report && 'turn' in report) channel.send(await turn.take(report.turn).then(() => 'taken'));
      else {
        const found = report && 'up' in report && [task.recipe, ...recipes].find((one) => one?.name === report.up);
        if (!found) return report;
        // The app may refuse records in another order, as it may a test's own. That must not end the run.
        const recipe = report.isReversed ? { ...found, create: reversed(found.create), isOwn: true } : found;
        const lacksLoginSkill = report.logsIn && !shared.login;
        const onSeeded = await database?.beforeSeeding();
        const leased = await withLease(app, { root, recipe, file, lacksLoginSkill }, async (lease) => {
          await onSeeded?.(Object.keys(recipe.create));
          if (task.test) seededForTests.push({ ...lease, test: task.test });
          channel.send(lease);
          return serve(channel, turn, task);
        });
        if ('refused' in leased) channel.send(leased);
        else if (leased.value && 'down' in leased.value) channel.send('removed');
        else return leased.value;
      }
    }
  }

  async function attempt(
    open: () => Promise<Channel>,
    turn: Turns,
    task: Task,
    isTraced: boolean,
  ): Promise<Outcome | string> {
    const { recipe: _recipe, test: _test, ...job } = task;
    const order: Order = { ...shared, job, isTraced };
    const newLogLines = app.followLog();
    const channel = await open().catch(errorMessage);
    if (typeof channel !== 'string') channel.send(order);
    const report = typeof channel === 'string' ? { error: channel } : await serve(channel, turn, task);
    stopper.signal.throwIfAborted();
    const outcome = report && 'outcome' in report ? report.outcome : undefined;
    const isSuspect = !outcome || outcome.failure || outcome.verdict;
    if (isSuspect && !(await isListening(app.baseUrl))) throw appLost(app.baseUrl);
    if (!outcome) return report && 'error' in report ? report.error : 'Its process ended without a word';
    for (const { failure } of [outcome, ...(outcome.views ?? [])]) if (failure) failure.log = newLogLines();
    return mapStrings(outcome, (text) => redact(text)) as Outcome;
  }

  async function tryUntilSettled(open: () => Promise<Channel>, turn: Turns, job: Task): Promise<Outcome[]> {
    const tries: Outcome[] = [];
    for (let retry = 0; ; retry++) {
      const outcome = await attempt(open, turn, job, retry === 1);
      if (typeof outcome === 'string') {
        if (retry >= retries) throw browserFault(outcome);
        continue;
      }
      tries.push(outcome);
      // A bug that is about to be pinned is seen twice.
      const isKnown =
        job.kind === 'test' && outcome.failure && showsBug(outcome.failure, job.pin) && (job.pin?.line || !job.prove);
      if (retry >= retries || !outcome.failure || isKnown) return tries;
    }
  }

  const isAlone = (job: Job): boolean =>
    (job.kind === 'look' ? job.scripts : [job.script]).some(({ isAlone }) => isAlone);
  // Those that run alone come last, so that they hold up no other.
  const waiting = [...jobs.entries()].sort(([, a], [, b]) => Number(isAlone(a)) - Number(isAlone(b)));
  async function worker(): Promise<void> {
    for (let next = waiting.shift(); next; next = waiting.shift()) {
      const [index, job] = next;
      // A look is short, and should not queue behind other writers' tests.
      const most = Math.max(availableParallelism(), workers) * (job.kind === 'test' ? 1 : 2);
      const turn = turnsOf(root, isAlone(job), stopper.signal);
      await browsers.use({ most, spare }, stopper.signal, async (open) => {
        if (work.isEnough?.()) return;
        await turn.take('anew');
        work.onDone(index, await tryUntilSettled(open, turn, job).finally(turn.end));
      });
    }
  }

  app.signal.throwIfAborted();
  const onInterrupt = (): void => stop(app.signal.reason);
  app.signal.addEventListener('abort', onInterrupt);
  await Promise.all(Array.from({ length: workers + spare }, () => worker().catch(stop)));
  app.signal.removeEventListener('abort', onInterrupt);
  if (faults.length > 0) throw merged(faults);
}
