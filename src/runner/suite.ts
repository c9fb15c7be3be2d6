import { availableParallelism } from 'node:os';
import { basename, join } from 'node:path';
import type { Diagnostic } from '../../validators/diagnostic.ts';
import type { RunningApp } from '../app/with-app.ts';
import { listTests } from '../artifacts/list.ts';
import { localFile } from '../project/files.ts';
import { keepTrace, NOWHERE, resultOf } from './attempts.ts';
import { type Case, problemsOf, readCase, readLogin, recipesFor } from './cases.ts';
import { recordFailedAssertion } from './expectations.ts';
import { findingsOf } from './findings.ts';
import { hashOf } from './hash.ts';
import { execute, type Finished } from './launch/execute.ts';
import type { RunnerOptions } from './launch/folder.ts';
import { type Job, MAY_BE_SLOW } from './plan.ts';
import { type Keys, readProof, readStored, sourceKey, storeResult, testKey } from './results.ts';
import { bugLineOf, type Sighting } from './suspicion.ts';
import type { RunContext, TestResult, Verdict } from './types.ts';

export interface SuiteOptions extends RunContext, RunnerOptions {
  /** Relative to the root. Default: every test. */
  files?: string[];
  prove?: boolean;
  sightings?: Sighting[];
  /** Skips a test that passed, or showed its suspected bug, while it and the app's source were as they are now. */
  reuse?: boolean | ((runKey: string, file: string) => boolean);
  /** After this time, and once a test is settled that was not before, the remaining ones get no result. */
  stopAt?: number;
  /** Called with each result as soon as it is known. */
  onResult?: (result: TestResult) => void;
}

interface Pending {
  job: Job;
  onAttempt?: (attempt: Finished) => void;
}

const defaultWorkers = (): number => Math.min(4, Math.max(2, availableParallelism() >> 1));

/** Running it again would show nothing new. */
const isSettled = ({ result, failure, proof = 'inconclusive' }: TestResult, prove: boolean): boolean =>
  (result === 'suspected-bug' && !failure?.message.includes(MAY_BE_SLOW)) ||
  (result === 'passed' && (proof !== 'inconclusive' || !prove));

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

  function keysOf({ file, text, test }: Case): Keys {
    const proof = hashOf(file, text, recipeKeys.get(test?.scenario ?? ''), login);
    return { test: testKey(file, text), proof, run: hashOf(proof, source) };
  }

  function conclude(result: TestResult, proof?: Verdict): TestResult {
    const whole = result.result === 'passed' ? { ...result, ...proof } : result;
    results.set(result.file, whole);
    options.onResult?.(whole);
    return whole;
  }

  function plan(found: Case): Pending[] {
    const { file, test } = found;
    const [keys, problems] = [keysOf(found), problemsOf(found, data.recipes)];
    if (!test?.script || problems.length > 0) {
      storeResult(root, keys, conclude({ file, result: 'not-runnable', reached: NOWHERE, ms: 0, problems }));
      const reason = `Not runnable: ${problems.map(({ line, message }) => `line ${line}: ${message}`).join(' ')}`;
      return options.junit ? [{ job: { kind: 'refused', title: file, reason } }] : [];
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
    const bugLine = bugLineOf(found, sightings);
    const attempts: Finished[] = [];
    const onAttempt = (attempt: Finished): void => {
      keepTrace(root, attempt, screenshot);
      attempts.push(attempt);
      if (attempts.filter(({ isLast }) => isLast).length < repeat) return;
      const result = conclude(resultOf(found, attempts, bugLine), proof);
      storeResult(root, keys, result);
      hasAdvanced ||= isSettled(result, prove);
      if (result.failure) recordFailedAssertion(root, found, result.failure.line);
      progress(`[${results.size}/${cases.length}] ${result.proof ?? result.result} ${file}`);
    };
    const { scenario, script, title } = test;
    const how = { prove: prove && !proof, bugLine, screenshot };
    return [{ job: { kind: 'test', title: `${file}: ${title}`, scenario, script, ...how }, onAttempt }];
  }

  const pending = cases.flatMap(plan);
  if (pending.length > 0) {
    await execute(app, {
      ...options,
      ...data,
      workers: options.workers ?? defaultWorkers(),
      retries: options.retries ?? 1,
      login,
      jobs: pending.map(({ job }) => job),
      isEnough: () => hasAdvanced && Date.now() > stopAt,
      onAttempt: (attempt) => pending[attempt.job]?.onAttempt?.(attempt),
    });
  }
  const tests = cases.flatMap(({ file }) => results.get(file) ?? []);
  return { tests, diagnostics: tests.flatMap(findingsOf) };
}
