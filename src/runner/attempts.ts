import { copyFileSync, mkdirSync } from 'node:fs';
import { dirname } from 'node:path';
import { projectPath } from '../project/files.ts';
import type { Case } from './cases.ts';
import type { Finished } from './launch/execute.ts';
import { showsBug } from './suspicion.ts';
import type { TestResult } from './types.ts';

export const NOWHERE: TestResult['reached'] = { pages: [], requests: [] };

/** Moves a failed attempt's trace out of the run's folder, to beside its screenshot. */
export function keepTrace(root: string, { outcome: { failure }, trace }: Finished, screenshot: string): void {
  if (!failure) return;
  if (failure.screenshot) failure.screenshot = projectPath(root, screenshot);
  if (!trace) return;
  const kept = screenshot.replace(/\.png$/, '.zip');
  mkdirSync(dirname(kept), { recursive: true });
  copyFileSync(trace, kept);
  failure.trace = projectPath(root, kept);
}

/** What all the attempts at a test, with its retries and repeats, add up to. */
export function resultOf({ file, test }: Case, attempts: Finished[], bugLine: number | undefined): TestResult {
  const outcomes = attempts.map(({ outcome }) => outcome);
  const passed = outcomes.find(({ failure }) => !failure);
  const failed = outcomes.findLast(({ failure }) => failure);
  const { reached = NOWHERE, ms = 0 } = passed ?? failed ?? {};
  const suspectedBug = test?.suspected_bug;
  const facts = { reached, ms, ...(suspectedBug && { suspectedBug }) };
  if (!failed?.failure)
    return { file, result: 'passed', ...outcomes.find(({ verdict }) => verdict)?.verdict, ...facts };
  const { at: _at, ...failure } = failed.failure;
  const isSuspected = showsBug(failed.failure, bugLine);
  return { file, result: passed ? 'flaky' : isSuspected ? 'suspected-bug' : 'failed', failure, ...facts };
}
