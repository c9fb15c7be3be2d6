import { existsSync, readdirSync } from 'node:fs';
import { basename, join } from 'node:path';
import { expect, test } from 'vitest';
import marketplace from '../../.claude-plugin/marketplace.json';
import { version } from '../../package.json';
import { STAND_IN_KEY, sequenceOf } from '../../scripts/stand-in-dashboard/server.ts';
import { eventually, standIn, storedEvents, streamerEnds } from '../support/dashboard.ts';
import { bash, converse, write } from '../support/host.ts';
import { makeProject } from '../support/project.ts';
import { publish, useRepository } from './published.ts';

const REPOSITORY = useRepository();

test.each(['marketplace.json', 'plugin.json'])('claude plugin validate --strict accepts %s', async (manifest) => {
  const { claude, repository } = await publish(REPOSITORY);
  const { stdout } = await claude('plugin', 'validate', '--strict', join(repository, '.claude-plugin', manifest));
  expect(stdout).toContain('Validation passed');
});

test('installed from a git URL, the plugin fetches no package, and its CLI and hooks run', async () => {
  const { project, url, claude, attemptedHosts } = await publish(REPOSITORY);
  // Claude Code takes no file:// URL for a marketplace, only for a plugin that one lists.
  const plugins = marketplace.plugins.map((plugin) => ({ ...plugin, source: { source: 'url', url } }));
  const listing = makeProject({ '.claude-plugin/marketplace.json': { ...marketplace, plugins } });

  await claude('plugin', 'marketplace', 'add', listing.root);
  await claude('plugin', 'install', 'test-planner@test-planner');

  const installed = join(project.scratch, 'config/plugins/cache/test-planner/test-planner', version);
  const names = readdirSync(installed, { recursive: true }).map((path) => basename(path));
  expect(names).toContain('cli.cjs');
  expect(names).not.toContain('node_modules');
  expect(attemptedHosts).toEqual([]);

  const { told, permissions } = await converse(project, {
    plugin: undefined,
    prompts: ['/generate-tests'],
    main: [bash('test-planner status'), write(project.path('autonoma/AUTONOMA.md'), 'No front matter.\n')],
  });
  expect(told[1].results).toEqual([{ isError: false, text: expect.stringMatching(/knowledge/i) }]);
  expect(told[2].results).toEqual([{ isError: true, text: expect.stringContaining('autonoma/AUTONOMA.md:1') }]);
  expect(existsSync(project.path('autonoma/AUTONOMA.md'))).toBe(false);
  expect(permissions).toEqual([]);
});

const SOURCES = {
  'npm pack': async ({ run, repository, project }) => {
    const { stdout } = await run`npm pack --silent ${repository} --pack-destination ${project.scratch}`;
    return join(project.scratch, stdout);
  },
  'a git URL': async ({ url }) => `git+${url}`,
};

test.each(Object.keys(SOURCES))('the CLI installs from %s with nothing fetched, and runs', async (source) => {
  const published = await publish(REPOSITORY);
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

test("the plugin's settings reach the streamer, and the model's shell never has the key", async () => {
  const [{ project, repository, claude }, server] = [await publish(REPOSITORY), await standIn('april')];
  const settings = { api_url: server.url, api_key: STAND_IN_KEY, application_id: server.applicationId };
  const flags = Object.entries(settings).flatMap((pair) => ['--config', pair.join('=')]);
  await claude('plugin', 'install', 'test-planner', '--marketplace', repository, ...flags);

  const { told } = await converse(project, {
    plugin: undefined,
    prompts: ['/generate-tests'],
    permit: () => true,
    main: [bash('env'), bash('test-planner next')],
  });

  await eventually(() => expect(storedEvents(server, 'activity')).toContainEqual({ tool: 'Bash', preview: 'env' }));
  expect(sequenceOf(server)).toEqual(['setups', 'step.started:0']);
  expect(told[1].text).toContain('PATH=');
  expect(JSON.stringify(told)).not.toContain(STAND_IN_KEY);
  await streamerEnds(project);
});
