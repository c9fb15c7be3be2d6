import { type Seed, seedObservers } from '../seed.ts';
import { checkCleanup, honourWaivers, type Occasion, type Verdict } from './findings.ts';
import { CROWDED, Lookout } from './lookout.ts';

const MOST_PEEKS = 3;

export interface WatchOptions {
  root: string;
  env: NodeJS.ProcessEnv;
  occasion: Occasion;
  /** The codes that a person has waived. */
  waived: string[];
}

export interface Watched extends Verdict {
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
  const lookout = new Lookout(root, env);
  const before = await lookout.look('keys');
  const isWatched = before.snapshots.size > 0;
  let peeks = 0;
  // An unused database looks clean too, so the first seedings are held until we have seen their rows arrive.
  async function peek({ create }: Seed): Promise<void> {
    if (!lookout.name && peeks++ < MOST_PEEKS)
      await lookout.recognise(before, await lookout.look('counts'), Object.keys(create));
  }
  seedObservers.add(peek);
  const value = await work(isWatched).finally(() => seedObservers.delete(peek));

  const pair = lookout.name ? lookout.pair(before, await lookout.lookAfter(before)) : undefined;
  if (isWatched && lookout.crowdedSince(before)) return [value, { diagnostics: [], notRun: CROWDED }];
  if (!pair) return [value, { diagnostics: [], notRun: lookout.obstacle }];
  const { diagnostics, notRun } = checkCleanup(...pair, occasion);
  return [value, { diagnostics: honourWaivers(diagnostics, waived), notRun, name: lookout.name }];
}
