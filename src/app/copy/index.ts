// A copy of the app with a database of its own, in which anything may break.
import { setTimeout as sleep } from 'node:timers/promises';
import { PATHS } from '../../../validators/paths.ts';
import { readConfig } from '../../project/config.ts';
import { CannotRun, errorMessage } from '../../project/errors.ts';
import { exists, readText } from '../../project/files.ts';
import { tryLock, withLock } from '../../project/lock.ts';
import { isThisMachine } from '../../runtime/hosts.ts';
import { describeAddress } from '../database/address.ts';
import { AppDatabase } from '../database/app-database.ts';
import { compare, explain } from '../database/snapshot.ts';
import { secondsFrom } from '../deadlines.ts';
import { loadRecipes } from '../endpoint/recipes/load.ts';
import { withSeed } from '../endpoint/seed.ts';
import { freePort } from '../free-port.ts';
import { isListening, portOf } from '../http.ts';
import { withInterruption } from '../interruption.ts';
import { startInOrder } from '../processes/in-order.ts';
import { addressOf } from '../processes/settings.ts';
import { appUrls, loadSettings, type Settings } from '../settings.ts';
import { coolDown } from '../warmth.ts';
import { NO_ADDRESS, PORTS_LOCK, type RunningApp, START_SECONDS, withApp } from '../with-app.ts';
import { type Content, type ScratchDatabase, scratchDatabase } from './databases.ts';
import { copyTree } from './files.ts';
import { otherPath, otherPort, type Rewrite, rewriteSettings, settingsFiles } from './settings.ts';

export interface Copy {
  root: string;
  env: NodeJS.ProcessEnv;
  signal: AbortSignal;
  /** Starts the copy as its files are now, and ends it afterwards. */
  start<T>(content: Content, work: (app: RunningApp) => Promise<T>): Promise<T>;
  /** Throws unless the app is seen to keep away from the person's data. `work` must break nothing. */
  withOwnData<T>(app: RunningApp, work: () => Promise<T>): Promise<T>;
}

interface Original {
  root: string;
  env: NodeJS.ProcessEnv;
  progress: (line: string) => void;
}

const GIVEN_URL = 'AUTONOMA_COPY_DATABASE_URL';
const NAME_ONE = `Set ${GIVEN_URL} to a database that may be damaged. The copy gets it as DATABASE_URL.`;
const OTHER_STORE = /\b(mongodb\+srv|libsql|sqlserver|mssql):\/\//;

const refusal = (code: string, message: string, fix: string): CannotRun =>
  new CannotRun({ code, file: PATHS.config, message, fix });

/** By the person's port. One that is free stays, since the app's source may name it. */
async function movedPorts(settings: Settings): Promise<{ ports: Map<number, number>; keepsOne: boolean }> {
  const { root, mail, processes = [] } = settings;
  coolDown(root);
  const moved = new Map<number, number>();
  const own = processes.flatMap((one) => (one.isCompose ? [] : (addressOf(one) ?? [])));
  const urls = [...appUrls(settings), ...own, ...(mail?.smtpPort ? [`http://127.0.0.1:${mail.smtpPort}`] : [])];
  for (const url of new Map(urls.map((one) => [portOf(one), one])).values()) {
    // An app that was kept warm takes a moment to end.
    for (let tries = 0; tries < 10 && (await isListening(url)); tries++) await sleep(100);
    if (await isListening(url)) moved.set(portOf(url), await freePort());
  }
  return { ports: moved, keepsOne: urls.some((url) => !moved.has(portOf(url))) };
}

/** The copy uses the person's containers, with a database of its own in them. */
async function startContainers({ root, processes = [] }: Settings, env: NodeJS.ProcessEnv): Promise<void> {
  const seconds = secondsFrom(env, 'AUTONOMA_START_TIMEOUT') ?? START_SECONDS;
  const lineup = { root, seconds, processes: processes.filter(({ isCompose }) => isCompose) };
  await startInOrder(lineup, env, () => {}).catch((cause) => {
    throw refusal('copy.no-containers', `The app's process ${errorMessage(cause)}.`, 'Make it work by hand.');
  });
}

/** With a scenario, one seeding shows where the copy writes. Without one, `work` must leave the person's rows alone. */
async function withOwnData<T>(
  original: Original,
  copy: Pick<Copy, 'root' | 'env'>,
  { app, hasOtherStore }: { app: RunningApp; hasOtherStore: boolean },
  work: () => Promise<T>,
): Promise<T> {
  const [theirs, ours] = [new AppDatabase(original.root, original.env), new AppDatabase(copy.root, copy.env)];
  const { recipes, file } =
    exists(copy.root, PATHS.scenarios) || exists(copy.root, PATHS.recipes)
      ? loadRecipes(copy.root)
      : { recipes: [], file: '' };
  const recipe = recipes.find(({ name }) => name === 'standard') ?? recipes[0];
  const depth = recipe ? 'counts' : 'rows';
  const before = [await theirs.look(depth), await ours.look('counts')] as const;
  const shared = (where: string): CannotRun =>
    refusal(
      'copy.shared-database',
      `The copy of the app writes to ${where}. No bug was tried in it.`,
      `Let the app take its database from a variable or an env file. Or: ${NAME_ONE}`,
    );
  if (recipe) {
    const { value, diagnostics } = await withSeed(app, { root: copy.root, recipe, file }, async ({ create }) => {
      await theirs.recognise(before[0], await theirs.look('counts'), Object.keys(create));
      await ours.recognise(before[1], await ours.look('counts'), Object.keys(create));
      return true;
    });
    if (!value) throw new CannotRun(diagnostics);
  }
  const isApart = ours.used && JSON.stringify(ours.used) !== JSON.stringify(theirs.used);
  if (!isApart && theirs.used) throw shared(`your own database, ${theirs.name}`);
  if (!isApart && !original.env[GIVEN_URL] && (ours.hasUnread || hasOtherStore))
    throw shared('a database that we cannot copy, which may be yours');
  const result = await work();
  for (const [address, now] of recipe ? [] : (await theirs.look(depth)).snapshots) {
    if (compare(before[0].snapshots.get(address) ?? now, now).length > 0)
      throw shared(`your own database, ${describeAddress(address)}`);
  }
  return result;
}

async function inCopy<T>(original: Original, signal: AbortSignal, work: (copy: Copy) => Promise<T>): Promise<T> {
  const { root, progress } = original;
  const settings = loadSettings(root, original.env);
  if (!settings.baseUrl) throw new CannotRun(NO_ADDRESS);
  if (!settings.start || !isThisMachine(new URL(settings.baseUrl).hostname)) {
    throw refusal(
      'copy.no-start',
      'A copy of the app must be started on this machine, and nothing says how.',
      'Set "start" and a local "baseUrl" in this file.',
    );
  }
  const { ports, keepsOne } = await movedPorts(settings);
  await startContainers(settings, original.env);
  progress('Copying the app');
  const tree = await copyTree(root);
  const databases: ScratchDatabase[] = [];
  const release = keepsOne ? tryLock(root, PORTS_LOCK) : undefined;
  try {
    const given = original.env[GIVEN_URL];
    const { snapshots } = given ? { snapshots: [] } : await new AppDatabase(root, original.env).look('nothing');
    for (const [address] of snapshots) {
      const scratch = await scratchDatabase(root, address, tree).catch((cause) => {
        throw refusal(
          'copy.no-database',
          `${describeAddress(address)} could not be copied: ${explain(cause)}.`,
          `Stop your dev server, and let the database's user create databases. Or: ${NAME_ONE}`,
        );
      });
      databases.push(scratch);
    }
    const rewrites: Rewrite[] = [
      ...databases.map(({ rewrite }) => rewrite),
      otherPath(tree.from, tree.to),
      ...[...ports].map(([old, fresh]) => otherPort(old, fresh)),
    ];
    const port = ports.get(portOf(settings.baseUrl));
    const env = {
      ...rewriteSettings(settings, original.env, tree.root, rewrites),
      // Of several processes, each would take it for its own.
      ...(port && !Array.isArray(readConfig(root).start) && { PORT: String(port) }),
      ...(given && { DATABASE_URL: given, AUTONOMA_DATABASE_URL: given }),
    };
    const texts = [
      ...settingsFiles(settings).map((file) => readText(root, file).value),
      ...Object.values(original.env),
    ].join('\n');
    const hasMongo = databases.some(({ address }) => address.engine === 'mongodb');
    const hasOtherStore = OTHER_STORE.test(texts) || (!hasMongo && texts.includes('mongodb://'));
    return await work({
      root: tree.root,
      env,
      signal,
      async start(content, use) {
        signal.throwIfAborted();
        for (const database of databases) await database.fill(content);
        const own = loadSettings(tree.root, env);
        const processes = own.processes?.filter(({ isCompose }) => !isCompose);
        return withApp({ ...own, processes }, { env, progress: () => {} }, (app) => {
          if (app.startedByUs) return use(app);
          throw refusal(
            'copy.port-taken',
            `Another program answers at ${app.baseUrl}, where the copy was to run.`,
            'Stop it, and try again.',
          );
        });
      },
      withOwnData: (app, use) => withOwnData(original, { root: tree.root, env }, { app, hasOtherStore }, use),
    });
  } finally {
    release?.();
    tree.remove();
    for (const database of databases) await database.drop();
  }
}

/** One at a time in a project, since two could want the same port. */
export const withCopy = <T>(original: Original, work: (copy: Copy) => Promise<T>): Promise<T> =>
  withLock(original.root, 'copy', () =>
    withInterruption(original.progress, (signal) => inCopy(original, signal, work)),
  );
