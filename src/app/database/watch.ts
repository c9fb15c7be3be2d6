import { type Seed, seedObservers } from '../endpoint/seed.ts';
import { AppDatabase, CROWDED } from './app-database.ts';
import { type CheckFindings, honourWaivers, type Occasion } from './findings.ts';

const MOST_PEEKS = 3;
const NOTHING_SEEDED = 'No data was seeded, so whatever a test has created stays in the database.';

export interface WatchOptions {
  root: string;
  env: NodeJS.ProcessEnv;
  occasion: Occasion;
  /** The codes that a person has waived. */
  waived: string[];
}

export interface Watched extends CheckFindings {
  /** The database that the app was seen to use. */
  name?: string;
}

/**
 * Runs `work`, which seeds through `withSeed` in this process, and compares the database before and after it.
 * Call it once the app is up. `work` is told whether any database could be read.
 */
export async function watchDatabase<T>(
  { root, env, occasion, waived }: WatchOptions,
  work: (isWatched: boolean) => Promise<T>,
): Promise<[T, Watched]> {
  const database = new AppDatabase(root, env);
  const before = await database.look('keys');
  const isWatched = before.snapshots.size > 0;
  let peeks = 0;
  // An unused database looks clean too, so the first seedings are held until we have seen their rows arrive.
  async function peek({ create }: Seed): Promise<void> {
    if (!database.name && peeks++ < MOST_PEEKS)
      await database.recognise(before, await database.look('counts'), Object.keys(create));
  }
  seedObservers.add(peek);
  const value = await work(isWatched).finally(() => seedObservers.delete(peek));

  if (isWatched && peeks === 0 && occasion === 'tests') return [value, { diagnostics: [], notRun: NOTHING_SEEDED }];
  const after = database.name ? await database.lookAfter(before) : before;
  if (isWatched && database.crowdedSince(before)) return [value, { diagnostics: [], notRun: CROWDED }];
  const { diagnostics, notRun } = await database.checkCleanup(before, after, occasion);
  return [value, { diagnostics: honourWaivers(diagnostics, waived), notRun, name: database.name }];
}
