import { execFileSync } from 'node:child_process';
import { mkdtempSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { CannotRun } from '../project/errors.ts';

function git(cwd: string, args: string[], env: NodeJS.ProcessEnv = {}): string {
  return execFileSync('git', args, { cwd, env: { ...process.env, ...env }, encoding: 'utf8', stdio: 'pipe' }).trim();
}

function treeAt(root: string, ref: string): string {
  try {
    const commit = git(root, ['rev-parse', '--verify', '--end-of-options', `${ref}^{commit}`]);
    return git(root, ['rev-parse', '--verify', `${commit}:./`]);
  } catch {
    throw new CannotRun({
      code: 'drift.unknown-ref',
      file: '',
      message: `Git knows no commit "${ref}" that holds this project.`,
      fix: 'Name a branch, a tag or a commit. In a shallow clone, fetch it first.',
    });
  }
}

/** Gives `work` a scratch copy of the project as it was at a commit. The repository itself is not touched. */
export async function atRef<T>(root: string, ref: string, work: (copy: string) => Promise<T>): Promise<T> {
  const tree = treeAt(root, ref);
  const copy = mkdtempSync(join(tmpdir(), 'test-planner-ref-'));
  try {
    // A repository of its own lists the very files that were tracked then.
    const format = `--object-format=${tree.length > 40 ? 'sha256' : 'sha1'}`;
    git(copy, ['init', '--quiet', '--template=', format], { GIT_DIR: join(copy, '.git') });
    const env = { GIT_INDEX_FILE: join(copy, '.git/index'), GIT_LFS_SKIP_SMUDGE: '1' };
    const plainly = ['core.splitIndex', 'core.sparseCheckout', 'core.fsmonitor'].flatMap((key) => [
      '-c',
      `${key}=false`,
    ]);
    const repository = [`--git-dir=${git(root, ['rev-parse', '--absolute-git-dir'])}`, `--work-tree=${copy}`];
    git(copy, [...plainly, ...repository, 'read-tree', tree], env);
    git(copy, [...plainly, ...repository, 'checkout-index', '--all'], env);
    return await work(copy);
  } finally {
    rmSync(copy, { recursive: true, force: true });
  }
}
