// Before a patch is run: whether it can be, and which tests it can matter to.
import { withSources } from '../../analysis/syntax/sources.ts';
import type { Copy } from '../../app/copy/index.ts';
import { listTests } from '../../artifacts/list.ts';
import { readCase } from '../../engine/cases.ts';
import type { TestResult } from '../../engine/types.ts';
import { allChanges, compare, hasDrifted, touches } from '../drift/compare.ts';
import { type AppState, readApp } from '../drift/fingerprints.ts';
import { loginRoutes, routesOf } from '../drift/index.ts';
import { keptResult } from '../results/coverage.ts';
import { applyPatch, misfitOf, type Patch } from './patches.ts';

export interface Unfit {
  result: 'not-applied' | 'broken';
  reason: string;
}

const unparsed = (root: string, files: string[]): Promise<string[]> =>
  withSources(root, (sources) => files.filter((file) => sources.tree(file) && sources.problems.has(file)));

/** `known` says what the tests reach in the `healthy` app. */
export async function examine(
  copy: Copy,
  patch: Patch,
  { healthy, known, scratch }: { healthy: AppState; known: TestResult[]; scratch: string },
): Promise<string[] | Unfit> {
  const reason = patch.refusal?.message ?? misfitOf(copy.root, patch, scratch);
  if (reason) return { result: 'not-applied', reason };
  const wasUnparsed = await unparsed(copy.root, patch.changes);
  const undo = applyPatch(copy.root, patch, scratch);
  try {
    // A dev server starts all the same, and then every test would "catch" it.
    const [spoilt] = (await unparsed(copy.root, patch.changes)).filter((file) => !wasUnparsed.includes(file));
    if (spoilt) return { result: 'broken', reason: `${spoilt} does not parse with it.` };
    const changes = compare(healthy, await readApp(copy));
    const login = loginRoutes(copy.root, healthy);
    const reached = new Map(known.map((result) => [result.file, routesOf(keptResult(healthy.inventory, result))]));
    const all = listTests(copy.root).filter((file) => !readCase(copy.root, file).test?.suspected_bug);
    const touched = all.filter((file) => touches(changes, reached.get(file) ?? []));
    // A creation function also makes every test's data. And where no change is seen at all, nothing is known.
    const isOfAll = allChanges(changes).some(({ kind }) => kind === 'creator') || !hasDrifted(changes);
    return isOfAll || (login.length > 0 && touches(changes, login)) ? all : touched;
  } finally {
    undo();
  }
}
