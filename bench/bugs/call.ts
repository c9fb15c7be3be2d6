import { resolve } from 'node:path';
import { execa } from 'execa';
import { ownPorts } from '../../scripts/example/ports.ts';
import type { TestResult } from '../../src/engine/types.ts';
import type { Challenge } from '../../src/pipeline/challenges/try.ts';

const CLI = resolve(import.meta.dirname, '../../bin/test-planner');

export interface Output {
  tests: TestResult[];
  challenges: Challenge[];
  totals: Record<string, number>;
  ms: number;
}

/** The ports are free, so the app is started from its source as it is now. Throws if the command could not run. */
export async function call(root: string, ...words: string[]): Promise<Output> {
  // Settings meant for another app must not point this run at its server, database or dashboard.
  const isForAnApp = (name: string): boolean =>
    name === 'DATABASE_URL' || (name.startsWith('AUTONOMA_') && !/^AUTONOMA_(BROWSER|STEP_TIMEOUT)$/.test(name));
  const inherited = Object.fromEntries(Object.entries(process.env).filter(([name]) => !isForAnApp(name)));
  const env = { ...inherited, ...(await ownPorts()), AUTONOMA_KEEP_WARM: '0' };
  const options = { env, extendEnv: false, reject: false };
  const { exitCode, stdout, stderr, durationMs } = await execa(
    process.execPath,
    [CLI, ...words, '--json', '--root', root],
    options,
  );
  if (exitCode !== 0 && exitCode !== 1) throw new Error(`\`${words[0]}\` could not run: ${stdout || stderr}`);
  return { ...JSON.parse(stdout), ms: durationMs };
}
