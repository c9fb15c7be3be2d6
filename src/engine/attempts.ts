import { projectPath } from '../project/files.ts';
import type { Case } from './cases.ts';
import type { Outcome } from './jobs.ts';
import { showsBug } from './suspicion.ts';
import type { Pin, TestResult } from './types.ts';

export const NOWHERE: TestResult['reached'] = { pages: [], requests: [] };

/** What all the tries at a test, with its retries and repeats, add up to. */
export function resultOf(root: string, { file, test }: Case, tries: Outcome[], pin: Pin | undefined): TestResult {
  const passed = tries.find(({ failure }) => !failure);
  const failed = tries.findLast(({ failure }) => failure);
  const { reached = NOWHERE, ms = 0 } = passed ?? failed ?? {};
  const suspectedBug = test?.suspected_bug;
  const facts = { reached, ms, ...(suspectedBug && { suspectedBug }) };
  if (!failed?.failure) {
    const appErrors = [...new Set(tries.flatMap(({ appErrors = [] }) => appErrors))];
    const { verdict } = tries.find(({ verdict }) => verdict) ?? {};
    return { file, result: 'passed', ...verdict, ...facts, ...(appErrors.length > 0 && { appErrors }) };
  }
  const { at: _at, index: _index, ...failure } = failed.failure;
  for (const kept of ['screenshot', 'trace'] as const) {
    if (failure[kept]) failure[kept] = projectPath(root, failure[kept]);
  }
  failure.otherTraces &&= failure.otherTraces.map((trace) => projectPath(root, trace));
  // What differs from try to try cannot be pinned.
  if (tries.some((other) => other.failure && other.failure.seen !== failure.seen)) failure.seen = undefined;
  if (passed) return { file, result: 'flaky', failure, ...facts };
  if (showsBug(failed.failure, pin)) return { file, result: 'suspected-bug', failure, ...facts };
  return { file, result: 'failed', failure, ...facts, ...(pin?.line && { pin }) };
}
