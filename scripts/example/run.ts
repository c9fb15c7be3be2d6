// The whole pipeline on a copy of the example, in the project's own Claude Code.
import { join, resolve } from 'node:path';
import { execa } from 'execa';
import { findBrowser } from '../../src/engine/tools/browser.ts';
import { prefetchPackages } from '../recording/packages.ts';
import { replayAgent } from '../recording/replay.ts';
import type { Take } from '../recording/takes.ts';
import { claudeBinary, isolatedEnv } from '../scripted-model/claude.ts';
import { orchestrator } from '../scripted-model/orchestrator.ts';
import { startScriptedModel } from '../scripted-model/server.ts';
import { ownPorts } from './ports.ts';

export const CLI: string = resolve(import.meta.dirname, '../../bin/test-planner');

/** `run` ends by printing the status, and its exit code comes from the evidence. */
export async function runPipeline(project: string, env: NodeJS.ProcessEnv, flags: string[] = []): Promise<number> {
  const { exitCode } = await execa(process.execPath, [CLI, 'run', '--claude', claudeBinary(), ...flags], {
    cwd: project,
    env: { ...env, ...(await ownPorts()) },
    extendEnv: false,
    stdio: 'inherit',
    reject: false,
  });
  return exitCode ?? 2;
}

/** Claude Code's own files go beside the project. */
export async function replayPipeline(
  project: string,
  takes: Take[],
  more: NodeJS.ProcessEnv = {},
  flags: string[] = [],
): Promise<number> {
  const npmEnv = await prefetchPackages(project, takes);
  const agent = replayAgent(project, takes, console.error, console.log);
  const model = await startScriptedModel({ main: orchestrator, agent });
  const env = {
    ...isolatedEnv(join(project, '../claude'), model.url),
    ...npmEnv,
    // The session has a home and a PATH of its own, in which the person's browser may not be found.
    AUTONOMA_BROWSER: findBrowser(process.env),
    ...more,
  };
  return runPipeline(project, env, flags).finally(model.close);
}
