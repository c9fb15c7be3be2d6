import { createHash } from 'node:crypto';
import { constants, cpSync, existsSync, mkdirSync, readdirSync, readFileSync, writeFileSync } from 'node:fs';
import { join, relative, resolve } from 'node:path';
import { execa } from 'execa';
import { lock } from 'proper-lockfile';

export const EXAMPLE_ROOT: string = resolve(import.meta.dirname, '../../examples/helpdesk');

const LEFT_OUT = ['.env', '.git', 'data'];

/** Runs `npm ci` if the packages are missing or out of date. Parallel callers wait for the one that installs. */
export async function installExample(source: string = EXAMPLE_ROOT): Promise<void> {
  const stamp = join(source, 'node_modules/.installed');
  const wanted = createHash('sha256')
    .update(readFileSync(join(source, 'package-lock.json')))
    .update(process.platform + process.arch)
    .digest('hex');
  const isCurrent = (): boolean => existsSync(stamp) && readFileSync(stamp, 'utf8') === wanted;
  if (isCurrent()) return;

  const release = await lock(source, { stale: 30_000, retries: { retries: 1200, factor: 1, minTimeout: 250 } });
  try {
    if (isCurrent()) return;
    await execa('npm', ['ci', '--include=dev', '--ignore-scripts', '--no-audit', '--no-fund'], { cwd: source });
    writeFileSync(stamp, wanted);
  } finally {
    await release();
  }
}

/** Fills an empty or new folder with the app as a fresh checkout: one commit, its own packages, no data. */
export async function copyExample(root: string, source: string = EXAMPLE_ROOT): Promise<void> {
  mkdirSync(root, { recursive: true });
  if (readdirSync(root).length > 0) throw new Error(`${root} is not empty. Copy the example to a new folder.`);
  await installExample(source);
  cpSync(source, root, {
    recursive: true,
    mode: constants.COPYFILE_FICLONE,
    // Otherwise the links in node_modules/.bin would point back to the original.
    verbatimSymlinks: true,
    filter: (path) => !LEFT_OUT.includes(relative(source, path)),
  });

  // The caller's git settings (signing, hooks, or GIT_DIR inside a hook) must not reach this repository.
  const env = { PATH: process.env.PATH, GIT_CONFIG_NOSYSTEM: '1', GIT_CONFIG_GLOBAL: '/dev/null' };
  const git = execa({ cwd: root, env, extendEnv: false });
  await git`git init --quiet --initial-branch=main`;
  await git`git add --all`;
  await git`git -c user.name=Helpdesk -c user.email=helpdesk@example.com commit --quiet -m ${'Add Helpdesk'}`;
}
