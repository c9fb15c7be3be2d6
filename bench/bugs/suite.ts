import { resolve } from 'node:path';
import { execa } from 'execa';
import getPort from 'get-port';

const CLI = resolve(import.meta.dirname, '../../bin/test-planner');

export interface SuiteRun {
  tests: { file: string; result: string }[];
  /** Set when the suite could not run. It then has no results. */
  problem?: string;
}

/** Runs the suite once. The port is free, so the runtime starts the app from the source as it is now. */
export async function runSuite(root: string, cancelSignal: AbortSignal): Promise<SuiteRun> {
  const port = await getPort();
  // Settings meant for another app must not point this run at its server, database or dashboard.
  const isForAnApp = (name: string): boolean =>
    name === 'DATABASE_URL' || (name.startsWith('AUTONOMA_') && name !== 'AUTONOMA_BROWSER');
  const inherited = Object.fromEntries(Object.entries(process.env).filter(([name]) => !isForAnApp(name)));
  const words = ['test', '--json', '--root', root, '--workers', '4', '--retries', '0'];
  const { exitCode, stdout, stderr } = await execa(process.execPath, [CLI, ...words], {
    env: { ...inherited, PORT: String(port), AUTONOMA_BASE_URL: `http://localhost:${port}` },
    extendEnv: false,
    reject: false,
  });
  cancelSignal.throwIfAborted();
  const tests = exitCode === 0 || exitCode === 1 ? testsIn(stdout) : undefined;
  return tests?.length ? { tests } : { tests: [], problem: `exit ${exitCode}: ${stdout || stderr}` };
}

function testsIn(output: string): SuiteRun['tests'] | undefined {
  try {
    return JSON.parse(output).tests;
  } catch {
    return undefined;
  }
}

export const filesThat = (result: string, { tests }: SuiteRun): string[] =>
  tests.filter((test) => test.result === result).map(({ file }) => file);

export function caughtBy(healthy: SuiteRun, broken: SuiteRun): string[] {
  const passing = filesThat('passed', healthy);
  return filesThat('failed', broken).filter((file) => passing.includes(file));
}

export const falseAlarms = (run: SuiteRun): string[] => [...filesThat('failed', run), ...filesThat('flaky', run)];
