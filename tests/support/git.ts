import { execa } from 'execa';
import { cleanEnv } from './project.ts';

/** Makes the folder a repository with one commit of all that it holds. */
export async function commitAll(root) {
  const git = execa({ cwd: root, env: cleanEnv(), extendEnv: false });
  await git`git init --quiet --initial-branch=main`;
  await git`git add --all`;
  await git`git -c user.name=Test -c user.email=test@example.com commit --quiet -m Files`;
}
