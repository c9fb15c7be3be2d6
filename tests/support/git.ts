import { execa } from 'execa';
import { cleanEnv } from './project.ts';

/** As a tag for a template: gitIn(root)`status`. */
export const gitIn =
  (root) =>
  (words, ...values) =>
    execa(
      'git',
      ['-c', 'user.name=Test', '-c', 'user.email=test@example.com', ...String.raw(words, ...values).split(' ')],
      {
        cwd: root,
        env: cleanEnv(),
        extendEnv: false,
      },
    );

/** Makes the folder a repository with one commit of all that it holds. */
export async function commitAll(root) {
  const git = execa({ cwd: root, env: cleanEnv(), extendEnv: false });
  await git`git init --quiet --initial-branch=main`;
  await git`git -c core.looseCompression=0 add --all`;
  await git`git -c user.name=Test -c user.email=test@example.com commit --quiet -m Files`;
}
