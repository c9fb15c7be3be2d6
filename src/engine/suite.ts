import { basename, join } from 'node:path';
import manifest from '../../.claude-plugin/plugin.json';
import type { Diagnostic } from '../../validators/diagnostic.ts';
import type { RunningApp } from '../app/with-app.ts';
import { listTests } from '../artifacts/list.ts';
import { FAULTS_VERSION, type Verdict } from '../faults/verdict.ts';
import { localFile } from '../project/files.ts';
import { hashOf } from '../project/hash.ts';
import { NOWHERE, resultOf } from './attempts.ts';
import { type Case, readCase, readLogin, recipesFor } from './cases.ts';
import { defaultWorkers, execute, type RunOptions, type Task } from './execute.ts';
import { recordFailedAssertion } from './expectations.ts';
import { findingsOf } from './findings.ts';
import type { Outcome } from './jobs.ts';
import { type Playable, prepareCase } from './prepare.ts';
import { type Keys, readProof, readStored, storeResult, testKey } from './results.ts';
import { SPARE_BROWSERS } from './room.ts';
import { sourceKey } from './source-key.ts';
import { pinOf, type Sighting } from './suspicion.ts';
import type { RunContext, TestResult } from './types.ts';

export interface SuiteOptions extends RunContext, RunOptions {
  repeat?: number;
  /** Relative to the root. Default: every test. */
  files?: string[];
  prove?: boolean;
  sightings?: Sighting[];
  /** By file: the verdict that an earlier version's faults gave. */
  earlier?: Map<string, string>;
  /** Skips a test that passed, or showed its suspected bug, while it and the app's source were as they are now. */
  reuse?: boolean | ((runKey: string, file: string) => boolean);
  /** After this time, and once a test is settled that was not before, the remaining ones get no result. */
  stopAt?: number;
  /** Once it holds, the remaining ones get no result either. */
  isEnough?: () => boolean;
  /** Called with each result as soon as it is known. */
  onResult?: (result: TestResult) => void;
}

interface Pending {
  job: Task;
  onDone: (tries: Outcome[]) => void;
}

/** Running it again would show nothing new. */
const isSettled = ({ result, failure, proof = 'inconclusive' }: TestResult, prove: boolean): boolean =>
  (result === 'suspected-bug' && !failure?.isAppSlow) || (result === 'passed' && (proof !== 'inconclusive' || !prove));

/** `diagnostics` holds the findings of every test. A fault of the environment throws CannotRun. */
export async function runSuite(
  app: RunningApp,
  options: SuiteOptions,
): Promise<{ tests: TestResult[]; diagnostics: Diagnostic[] }> {
  const { root, progress, files = listTests(root), prove = false, reuse = false, repeat = 1 } = options;
  const { stopAt = Number.POSITIVE_INFINITY, sightings = [] } = options;
  const cases = [...new Set(files)].map((file) => readCase(root, file));
  const scenarios = cases.flatMap(({ test }) => (test?.script ? test.scenario : []));
  const [data, login, source] = [recipesFor(root, scenarios), readLogin(root), sourceKey(root)];
  const recipeKeys = new Map(data.recipes.map(({ name, create, variables }) => [name, hashOf(create, variables)]));
  const results = new Map<string, TestResult>();
  let hasAdvanced = false;

  function keysOf({ file, text, test }: Case, playable: Playable | undefined): Keys {
    const proof = hashOf(
      FAULTS_VERSION,
      manifest.version,
      file,
      text,
      recipeKeys.get(test?.scenario ?? ''),
      login,
      playable?.script,
    );
    return { test: testKey(file, text), proof, run: hashOf(proof, source, options.browser ?? 'chromium') };
  }

  function conclude(result: TestResult, proof?: Verdict): TestResult {
    const whole = result.result === 'passed' ? { ...result, ...proof } : result;
    const before = options.earlier?.get(result.file);
    if (whole.proof && before && before !== whole.proof) whole.correctedFrom = before;
    results.set(result.file, whole);
    options.onResult?.(whole);
    return whole;
  }

  function plan(found: Case): Pending[] {
    const { file } = found;
    const { value: playable, diagnostics: problems } = prepareCase(root, found, data.recipes);
    const keys = keysOf(found, playable);
    if (!playable) {
      storeResult(root, keys, conclude({ file, result: 'not-runnable', reached: NOWHERE, ms: 0, problems }));
      return [];
    }
    const stored = prove ? readProof(root, keys) : undefined;
    const proof = stored?.proof === 'inconclusive' ? undefined : stored;
    const mayReuse = typeof reuse === 'function' ? reuse(keys.run, file) : reuse;
    const last = mayReuse ? readStored(root, keys.test) : undefined;
    if (last?.keys.run === keys.run && isSettled({ ...last.result, proof: proof?.proof }, prove)) {
      conclude(last.result, proof);
      return [];
    }

    const screenshot = join(root, localFile(root, `failures/${basename(file, '.md')}-${keys.test.slice(0, 8)}.png`));
    const pin = pinOf(found, sightings);
    const runs: Outcome[][] = [];
    const onDone = (tries: Outcome[]): void => {
      if (runs.push(tries) < repeat) return;
      const result = conclude(resultOf(root, found, runs.flat(), pin), proof);
      storeResult(root, keys, result);
      hasAdvanced ||= isSettled(result, prove);
      if (result.failure) recordFailedAssertion(root, found, result.failure.line);
      progress(`[${results.size}/${cases.length}] ${result.proof ?? result.result} ${file}`);
    };
    const { script, recipe } = playable;
    const job = {
      kind: 'test',
      test: file,
      scenario: recipe.name,
      recipe,
      create: recipe.create,
      script,
      pin,
      screenshot,
    } as const;
    return Array.from({ length: repeat }, (_, run) => ({
      job: { ...job, prove: prove && !proof && run === 0 },
      onDone,
    }));
  }

  const pending = cases.flatMap(plan);
  if (pending.length > 0) {
    await execute(app, {
      ...options,
      ...data,
      workers: options.workers ?? defaultWorkers(),
      spare:
        options.workers === undefined && pending.some(({ job }) => job.kind === 'test' && job.prove)
          ? SPARE_BROWSERS
          : 0,
      retries: options.retries ?? 1,
      jobs: pending.map(({ job }) => job),
      isEnough: () => (hasAdvanced && Date.now() > stopAt) || options.isEnough?.() === true,
      onDone: (index, tries) => pending[index]?.onDone(tries),
    });
  }
  const tests = cases.flatMap(({ file }) => results.get(file) ?? []);
  return { tests, diagnostics: tests.flatMap(findingsOf) };
}
