import { readdirSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { version } from '../../package.json';
import { publish } from './published.ts';

const SOURCES = {
  'npm pack': async ({ run, repository, project }) => {
    const { stdout } = await run`npm pack --silent ${repository} --pack-destination ${project.scratch}`;
    return join(project.scratch, stdout);
  },
  'a git URL': async ({ url }) => `git+${url}`,
};

test.each(Object.keys(SOURCES))('the CLI installs from %s with nothing fetched, and runs', async (source) => {
  const published = await publish();
  const { project, run } = published;
  project.write({ 'package.json': { name: 'app', private: true }, 'autonoma/features.json': '{' });

  await run`npm install --no-audit ${await SOURCES[source](published)}`;

  expect(published.attemptedHosts).toEqual([]);
  expect(readdirSync(project.path('node_modules')).filter((name) => !name.startsWith('.'))).toEqual(['test-planner']);
  expect(readdirSync(project.path('node_modules/test-planner'))).not.toContain('node_modules');
  const cli = project.path('node_modules/.bin/test-planner');
  expect((await run`${cli} --version`).stdout).toBe(version);
  const checked = await run({ reject: false })`${cli} validate`;
  expect(checked).toMatchObject({ exitCode: 1, stdout: expect.stringContaining('autonoma/features.json:1') });
  // `test-planner run` loads the installed package as the plugin.
  await published.claude('plugin', 'validate', '--strict', project.path('node_modules/test-planner'));
});
