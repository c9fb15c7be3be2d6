import { respond } from '../../src/cli/dispatch.ts';
import { cleanEnv, parseOutput } from './project.ts';

/** As `project.json`, in the test's own process, which has loaded the source already. */
export async function jsonInProcess(project, args, env = {}) {
  const { exitCode, text } = await respond(['--root', project.root, ...args, '--json'], cleanEnv(env), () => {});
  return parseOutput({ exitCode, stdout: text });
}
