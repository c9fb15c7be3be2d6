// Whether the tests leave the database as they found it.
import { type Diagnostic, hasErrors } from '../../../validators/diagnostic.ts';
import { PATHS } from '../../../validators/paths.ts';
import { readLocal, writeLocal } from '../../app/local-state.ts';
import type { Verdict } from '../../factory/database/findings.ts';
import { hasData } from '../artifacts.ts';
import type { Context } from '../context.ts';
import { digest } from '../evidence/digest.ts';
import { waivedInTests } from '../evidence/waivers.ts';
import { NotRun } from './gate.ts';

const CLEAN_RUNS = 'clean-runs.json';

type Reuse = (runKey: string, file: string) => boolean;

/**
 * A stored pass says nothing of the database. So a test is skipped only if it has been part of a run that left the
 * database as it was: otherwise a leak would pass at the second try.
 */
export async function withCleanup<T extends { tests: { file: string }[] }>(
  context: Context,
  run: (reuse: Reuse) => Promise<T>,
): Promise<[T, Verdict]> {
  const { root, env, concerns } = context;
  if (concerns || !hasData(context)) {
    const notRun = concerns ? 'Only the whole gate looks in the database.' : 'The app stores nothing.';
    return [await run(() => true), { diagnostics: [], notRun }];
  }
  const { watchDatabase } = await import('../../factory/database/watch.ts');
  const waived = waivedInTests(root);
  const stored = readLocal<unknown>(root, CLEAN_RUNS);
  const clean = new Set<unknown>(Array.isArray(stored) ? stored : []);
  const keyOf = new Map<string, string>();
  const [value, verdict] = await watchDatabase({ root, env, waived, occasion: 'tests' }, (isWatched) =>
    run((runKey, file) => {
      keyOf.set(file, digest([runKey, waived]));
      return !isWatched || clean.has(keyOf.get(file));
    }),
  );
  const keys = value.tests.flatMap(({ file }) => keyOf.get(file) ?? []);
  if (!verdict.name && keys.length > 0 && keys.every((key) => clean.has(key))) return [value, { diagnostics: [] }];
  if (!verdict.notRun) writeLocal(root, CLEAN_RUNS, hasErrors(verdict.diagnostics) ? [] : keys);
  return [value, verdict];
}

/** With this file, a finding goes to one writer and not to all of them at once. */
export function cleanupFindings({ diagnostics, notRun }: Verdict): Diagnostic[] {
  if (notRun && !hasErrors(diagnostics)) throw new NotRun(notRun, { optional: true });
  return diagnostics.map((finding) => ({ ...finding, file: PATHS.tests }));
}
