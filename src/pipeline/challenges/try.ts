// Each patch is applied to a copy of the app, and the tests that reach what it changes are run there.
import { type Copy, withCopy } from '../../app/copy/index.ts';
import { listTests } from '../../artifacts/list.ts';
import { hasRecipes } from '../../engine/cases.ts';
import { readResults } from '../../engine/results.ts';
import type { Project } from '../context.ts';
import { readApp } from '../drift/fingerprints.ts';
import { allRules } from '../rules/read.ts';
import { validTests } from '../suite.ts';
import { count } from '../words.ts';
import { examine, type Unfit } from './examine.ts';
import { likeliestFirst } from './likeliest.ts';
import { memoryOf } from './memory.ts';
import type { Patch } from './patches.ts';
import { Runs } from './runs.ts';

export interface Challenge {
  file: string;
  result: 'caught' | 'survived' | Unfit['result'];
  /** The tests that pass without the patch, and fail with it. */
  by: string[];
  /** For `not-applied` and `broken`. */
  reason?: string;
}

interface Options extends Project {
  progress: (line: string) => void;
  /** One test that catches a patch is enough. The likeliest are run first. */
  bail?: boolean;
  /** Whether what an earlier call has run is taken as it is. */
  remembers?: boolean;
  /** After this time no further test is begun. */
  stopAt?: number;
  onResult?: (patch: Patch, challenge: Challenge) => void;
}

/** With `bail`, a patch meets this many tests by itself before it is tried together with others. */
const NEAREST = 6;

async function tryInCopy(copy: Copy, patches: Patch[], options: Options): Promise<Challenge[]> {
  const { root, progress, bail = false } = options;
  const runs = new Runs(copy, memoryOf(options.remembers ? root : undefined), options);
  const [healthy, kept] = [await readApp(copy), readResults(root)];
  const settled = new Map<Patch, Challenge>();
  /** The other patches, with the tests that reach them. */
  const open = new Map(patches.map((patch): [Patch, string[]] => [patch, []]));

  function settle(patch: Patch, outcome: Omit<Challenge, 'file'>): void {
    const challenge = { file: patch.file, ...outcome };
    open.delete(patch);
    settled.set(patch, challenge);
    options.onResult?.(patch, challenge);
    progress(`[${settled.size}/${patches.length}] ${challenge.result} ${patch.file}`);
  }

  async function examineAll(): Promise<void> {
    const known = [...kept.filter(({ result }) => result === 'passed'), ...runs.controls];
    for (const patch of open.keys()) {
      const found = await examine(copy, patch, { healthy, known, scratch: runs.scratch });
      if (!Array.isArray(found)) settle(patch, { ...found, by: [] });
      else open.set(patch, bail ? likeliestFirst(patch, found, validTests(options), allRules(options)) : found);
    }
  }

  async function attackEach(most?: number): Promise<void> {
    if (open.size === 0 || runs.isLate) return;
    const untried = (first?: number): string[] =>
      [...open].flatMap(([patch, files]) => runs.untried(patch, files.slice(0, first)));
    await runs.control(untried(most), untried());
    for (const [patch, files] of open) {
      if (runs.isLate) return;
      const reason = await runs.attack(patch, files, { bail, most });
      const [by, isWhole] = [runs.catchers(patch, files), runs.untried(patch, files).length === 0];
      if (by.length > 0) settle(patch, { result: 'caught', by });
      else if (reason) settle(patch, { result: 'broken', by, reason });
      else if (isWhole) settle(patch, { result: 'survived', by });
    }
  }

  await examineAll();
  // With no endpoint, only the tests' own writes can show that the copy keeps to its own database.
  if (open.size > 0 && (kept.length < listTests(root).length || !hasRecipes(root))) {
    const isNeeded = (file: string): boolean => !hasRecipes(root) || !kept.some((result) => result.file === file);
    await runs.control([...open.values()].flat().filter(isNeeded), [...open.values()].flat());
    await examineAll();
  }
  if (bail) {
    await attackEach(NEAREST);
    if (open.size > 0) progress(`Running the other tests with ${count(open.size, 'bug')} at once`);
    if (!runs.isLate) await runs.sift(open);
  }
  await attackEach();
  return patches.flatMap((patch) => settled.get(patch) ?? []);
}

/** Past `stopAt`, the remaining patches get no result. */
export const tryPatches = (patches: Patch[], options: Options): Promise<Challenge[]> =>
  withCopy(options, (copy) => tryInCopy(copy, patches, options));
