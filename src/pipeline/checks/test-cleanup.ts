// Whether the tests leave the database as they found it.
import { hasErrors } from '../../../validators/diagnostic.ts';
import type { CheckFindings } from '../../app/database/findings.ts';
import { readLocal, writeLocal } from '../../app/local-state.ts';
import { type Context, hasData } from '../context.ts';
import { digest } from '../evidence/hashes.ts';
import { waivedInTests } from '../evidence/waivers.ts';

const CLEAN_RUNS = 'clean-runs.json';

type Reuse = (runKey: string, file: string) => boolean;

/**
 * A stored pass says nothing of the database. So a test is skipped only if it has been part of a run that left the
 * database as it was: otherwise a leak would pass at the second try.
 */
export async function withCleanup<T extends { tests: { file: string }[] }>(
  context: Context,
  run: (reuse: Reuse) => Promise<T>,
): Promise<[T, CheckFindings]> {
  const { root, env, concerns } = context;
  if (concerns || !hasData(context)) {
    const notRun = concerns ? 'Only the whole gate looks in the database.' : 'No data is seeded.';
    return [await run(() => true), { diagnostics: [], notRun }];
  }
  const { watchDatabase } = await import('../../app/database/watch.ts');
  const waived = waivedInTests(root);
  const stored = readLocal<unknown>(root, CLEAN_RUNS);
  const clean = new Set<unknown>(Array.isArray(stored) ? stored : []);
  const keyOf = new Map<string, string>();
  const [value, watched] = await watchDatabase({ root, env, waived, occasion: 'tests' }, (isWatched) =>
    run((runKey, file) => {
      keyOf.set(file, digest([runKey, waived]));
      return !isWatched || clean.has(keyOf.get(file));
    }),
  );
  const keys = value.tests.flatMap(({ file }) => keyOf.get(file) ?? []);
  if (!watched.name && keys.length > 0 && keys.every((key) => clean.has(key))) return [value, { diagnostics: [] }];
  if (!watched.notRun) writeLocal(root, CLEAN_RUNS, hasErrors(watched.diagnostics) ? [] : keys);
  return [value, watched];
}
