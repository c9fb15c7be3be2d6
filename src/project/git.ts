import { spawnSync } from 'node:child_process';

export interface GitResult {
  /** Null where git could not be started. */
  status: number | null;
  /** Undefined unless git succeeded. */
  output: string | undefined;
  /** Why it did not, on one line. */
  problem: string;
}

/** The one way to call git. It never throws: a project need not be a repository, and git need not be installed. */
export function git(cwd: string, args: string[], env: NodeJS.ProcessEnv = process.env): GitResult {
  const { status, stdout, stderr, error } = spawnSync('git', args, {
    cwd,
    env,
    windowsHide: true,
    encoding: 'utf8',
    maxBuffer: 2 ** 28,
  });
  const problem = error?.message ?? stderr.trim().replace(/\n.*/s, '');
  return { status, output: status === 0 ? stdout : undefined, problem };
}
