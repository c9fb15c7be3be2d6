// Each patch is applied to a copy of the app, and the tests that reach what it changes are run there.

import { join } from 'node:path';
import { withSources } from '../../analysis/syntax/sources.ts';
import { type Copy, withCopy } from '../../app/copy/index.ts';
import type { RunningApp } from '../../app/with-app.ts';
import { listTests } from '../../artifacts/list.ts';
import { readCase } from '../../engine/cases.ts';
import { readResults } from '../../engine/results.ts';
import { runSuite } from '../../engine/suite.ts';
import type { TestResult } from '../../engine/types.ts';
import { CannotRun } from '../../project/errors.ts';
import { localFile } from '../../project/files.ts';
import type { Project } from '../context.ts';
import { allChanges, compare, hasDrifted, touches } from '../drift/compare.ts';
import { type AppState, readApp } from '../drift/fingerprints.ts';
import { loginRoutes, routesOf } from '../drift/index.ts';
import { keptResult } from '../results/coverage.ts';
import { allRules } from '../rules/read.ts';
import { validTests } from '../suite.ts';
import { likeliestFirst } from './likeliest.ts';
import { type Memory, memoryOf } from './memory.ts';
import { applyPatch, misfitOf, type Patch } from './patches.ts';

export interface Challenge {
  file: string;
  result: 'caught' | 'survived' | 'not-applied' | 'broken';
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

const NOT_OF_THE_APP = /^(browser\.|copy\.|mail\.|app\.interrupted)/;

const unparsed = (root: string, files: string[]): Promise<string[]> =>
  withSources(root, (sources) => files.filter((file) => sources.tree(file) && sources.problems.has(file)));

class Trying {
  private readonly scratch: string;
  private readonly memory: Memory;
  /** The runs without a patch in this call. They say what a test reaches. */
  private readonly controls: TestResult[] = [];

  constructor(
    private readonly copy: Copy,
    private readonly options: Options,
    private readonly healthy: AppState,
  ) {
    this.scratch = join(copy.root, localFile(copy.root, 'challenge.patch'));
    this.memory = memoryOf(options.remembers ? options.root : undefined);
  }

  /** The tests that the patch can matter to, or why it cannot be tried. */
  async examine(patch: Patch): Promise<string[] | Omit<Challenge, 'file'>> {
    const { copy, healthy, scratch } = this;
    const reason = patch.refusal?.message ?? misfitOf(copy.root, patch, scratch);
    if (reason) return { result: 'not-applied', by: [], reason };
    const wasUnparsed = await unparsed(copy.root, patch.changes);
    const undo = applyPatch(copy.root, patch, scratch);
    try {
      // A dev server starts all the same, and then every test would "catch" it.
      const [spoilt] = (await unparsed(copy.root, patch.changes)).filter((file) => !wasUnparsed.includes(file));
      if (spoilt) return { result: 'broken', by: [], reason: `${spoilt} does not parse with it.` };
      const changes = compare(healthy, await readApp(copy));
      const login = loginRoutes(copy.root, healthy);
      const known = [...readResults(this.options.root).filter(({ result }) => result === 'passed'), ...this.controls];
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

  /** Runs those of `files` that have no result under this patch yet. */
  private async run(
    app: RunningApp,
    hash: string,
    files: string[],
    isEnough = (): boolean => false,
  ): Promise<TestResult[]> {
    const { copy, memory, options } = this;
    const open = files.filter((file) => !memory.get(hash, file));
    const onResult = ({ file, result }: TestResult): void => memory.set(hash, file, result);
    const isLate = (): boolean =>
      Date.now() > (options.stopAt ?? Number.POSITIVE_INFINITY) && open.some((file) => memory.get(hash, file));
    return (
      await runSuite(app, {
        ...copy,
        progress: () => {},
        files: open,
        onResult,
        isEnough: () => isEnough() || isLate(),
      })
    ).tests;
  }

  /** False if the time ran out. */
  async control(files: string[]): Promise<boolean> {
    const { copy, memory, options } = this;
    options.progress('Running the tests with no bug');
    const run = (app: RunningApp): Promise<TestResult[]> => copy.withOwnData(app, () => this.run(app, '', files));
    const tested = await copy.start('same', run).catch((cause) => {
      // Or the next call would take them for run, and the copy for safe.
      for (const file of files) memory.set('', file, '');
      throw cause;
    });
    this.controls.push(...tested);
    const results = files.map((file) => memory.get('', file) || undefined);
    if (files.length === 0 || results.includes('passed') || results.includes(undefined))
      return !results.includes(undefined);
    const message = `No test passes in the copy of the app, so none could catch a bug. ${this.controls[0]?.failure?.message ?? ''}`;
    throw new CannotRun({
      code: 'challenge.no-passing-test',
      file: files[0],
      message,
      fix: 'Make `test-planner test` pass first.',
    });
  }

  /** Undefined if the time ran out. */
  async attack(patch: Patch, touched: string[]): Promise<Omit<Challenge, 'file'> | undefined> {
    const { copy, memory, options } = this;
    const passing = touched.filter((file) => memory.get('', file) === 'passed');
    const files = options.bail ? likeliestFirst(patch, passing, validTests(options), allRules(options)) : passing;
    // A test that fails is tried again, so a flake is no catch.
    const by = (): string[] => files.filter((file) => memory.get(patch.hash, file) === 'failed').sort();
    const isEnough = (): boolean => options.bail === true && by().length > 0;
    const undo = applyPatch(copy.root, patch, this.scratch);
    try {
      await copy.start('same', (app) => this.run(app, patch.hash, files, isEnough));
    } catch (cause) {
      const isOfPatch = cause instanceof CannotRun && !NOT_OF_THE_APP.test(cause.diagnostics[0]?.code ?? '');
      if (!isOfPatch) throw cause;
      if (by().length === 0) return { result: 'broken', by: [], reason: cause.diagnostics[0]?.message };
    } finally {
      undo();
    }
    if (by().length > 0) return { result: 'caught', by: by() };
    return files.every((file) => memory.get(patch.hash, file)) ? { result: 'survived', by: [] } : undefined;
  }
}

/** Past `stopAt`, the remaining patches get no result. */
export function tryPatches(patches: Patch[], options: Options): Promise<Challenge[]> {
  const { progress, stopAt = Number.POSITIVE_INFINITY } = options;
  return withCopy(options, async (copy) => {
    const trying = new Trying(copy, options, await readApp(copy));
    const examined = new Map<Patch, Awaited<ReturnType<Trying['examine']>>>();
    for (const patch of patches) examined.set(patch, await trying.examine(patch));
    const lists = [...examined.values()].filter((one) => Array.isArray(one));
    const isReachKnown = readResults(options.root).length >= listTests(options.root).length;
    if (lists.length > 0 && !(await trying.control([...new Set(lists.flat())]))) return [];

    const challenges: Challenge[] = [];
    for (const [patch, first] of examined) {
      const found = isReachKnown || !Array.isArray(first) ? first : await trying.examine(patch);
      const outcome = Array.isArray(found) ? await trying.attack(patch, found) : found;
      if (!outcome) break;
      const challenge = { file: patch.file, ...outcome };
      challenges.push(challenge);
      options.onResult?.(patch, challenge);
      progress(`[${challenges.length}/${patches.length}] ${challenge.result} ${patch.file}`);
      if (Date.now() > stopAt) break;
    }
    return challenges;
  });
}
