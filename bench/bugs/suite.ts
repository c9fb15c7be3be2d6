import { call } from './call.ts';

export interface SuiteRun {
  tests: { file: string; result: string }[];
  /** Set when the suite could not run. It then has no results. */
  problem?: string;
}

export async function runSuite(root: string, cancelSignal: AbortSignal): Promise<SuiteRun> {
  const run = await call(root, 'test', '--workers', '4', '--retries', '0').catch((cause) => ({
    tests: [],
    problem: String(cause.message),
  }));
  cancelSignal.throwIfAborted();
  return run;
}

export const filesThat = (result: string, { tests }: SuiteRun): string[] =>
  tests.filter((test) => test.result === result).map(({ file }) => file);

export function caughtBy(healthy: SuiteRun, broken: SuiteRun): string[] {
  const passing = filesThat('passed', healthy);
  return filesThat('failed', broken).filter((file) => passing.includes(file));
}

export const falseAlarms = (run: SuiteRun): string[] => [...filesThat('failed', run), ...filesThat('flaky', run)];
