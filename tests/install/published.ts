import { cpSync, existsSync, mkdtempSync, realpathSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { execa } from 'execa';
import { afterAll, beforeAll, onTestFinished } from 'vitest';
import { claudeBinary, isolatedEnv } from '../../scripts/scripted-model/claude.ts';
import { startScriptedModel } from '../../scripts/scripted-model/server.ts';
import { commitAll } from '../support/git.ts';
import { makeProject, PLUGIN_ROOT } from '../support/project.ts';

/** The working tree as a repository that someone could install from. The tests of a file share it, and only read it. */
export function useRepository() {
  const repository = realpathSync(mkdtempSync(join(tmpdir(), 'test-planner-published-')));
  beforeAll(async () => {
    const { stdout } = await execa({ cwd: PLUGIN_ROOT })`git ls-files --cached --others --exclude-standard -z`;
    for (const file of stdout.split('\0').filter((name) => name && existsSync(join(PLUGIN_ROOT, name)))) {
      cpSync(join(PLUGIN_ROOT, file), join(repository, file));
    }
    await commitAll(repository);
  });
  afterAll(() => rmSync(repository, { recursive: true, force: true }));
  return repository;
}

/** A project on a machine with no network, to install from the repository on. */
export async function publish(repository) {
  const project = makeProject();
  const proxy = await startScriptedModel({ main: [] });
  onTestFinished(proxy.close);
  const env = { ...isolatedEnv(project.scratch, proxy.url), npm_config_update_notifier: 'false' };
  const run = execa({ cwd: project.root, env, extendEnv: false });
  return {
    project,
    repository,
    url: pathToFileURL(repository).href,
    run,
    claude: (...args) => run(claudeBinary(), args),
    attemptedHosts: proxy.refused,
  };
}
