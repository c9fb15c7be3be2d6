import { mkdtempSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { CannotRun } from '../../project/errors.ts';
import { git } from '../../project/git.ts';

function treeAt(root: string, ref: string): string {
  const commit = git(root, ['rev-parse', '--verify', '--end-of-options', `${ref}^{commit}`]).output?.trim();
  const tree = commit && git(root, ['rev-parse', '--verify', `${commit}:./`]).output?.trim();
  if (tree) return tree;
  const message = `Git knows no commit "${ref}" that holds this project.`;
  const fix = 'Name a branch, a tag or a commit. In a shallow clone, fetch it first.';
  throw new CannotRun({ code: 'drift.unknown-ref', message, fix });
}

/** Gives `work` a scratch copy of the project as it was at a commit. The repository itself is not touched. */
export async function atRef<T>(root: string, ref: string, work: (copy: string) => Promise<T>): Promise<T> {
  const tree = treeAt(root, ref);
  const copy = mkdtempSync(join(tmpdir(), 'test-planner-ref-'));
  const inCopy = (args: string[], env: NodeJS.ProcessEnv): void => {
    const { status, problem } = git(copy, args, { ...process.env, ...env });
    if (status !== 0) throw new Error(`Git could not copy "${ref}": ${problem}`);
  };
  try {
    // A repository of its own lists the very files that were tracked then.
    const format = `--object-format=${tree.length > 40 ? 'sha256' : 'sha1'}`;
    inCopy(['init', '--quiet', '--template=', format], { GIT_DIR: join(copy, '.git') });
    const env = { GIT_INDEX_FILE: join(copy, '.git/index'), GIT_LFS_SKIP_SMUDGE: '1' };
    const plainly = ['splitIndex', 'sparseCheckout', 'fsmonitor'].flatMap((key) => ['-c', `core.${key}=false`]);
    const gitFolder = git(root, ['rev-parse', '--absolute-git-dir']).output?.trim();
    const repository = [`--git-dir=${gitFolder}`, `--work-tree=${copy}`];
    inCopy([...plainly, ...repository, 'read-tree', tree], env);
    inCopy([...plainly, ...repository, 'checkout-index', '--all'], env);
    return await work(copy);
  } finally {
    rmSync(copy, { recursive: true, force: true });
  }
}
