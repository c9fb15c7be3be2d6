import { existsSync, readdirSync } from 'node:fs';
import { basename, join } from 'node:path';
import { expect, test } from 'vitest';
import marketplace from '../../.claude-plugin/marketplace.json';
import { version } from '../../package.json';
import { bash, converse, write } from '../support/host.ts';
import { makeProject } from '../support/project.ts';
import { publish } from './published.ts';

test.each(['marketplace.json', 'plugin.json'])('claude plugin validate --strict accepts %s', async (manifest) => {
  const { claude, repository } = await publish();
  const { stdout } = await claude('plugin', 'validate', '--strict', join(repository, '.claude-plugin', manifest));
  expect(stdout).toContain('Validation passed');
});

test('installed from a git URL, the plugin fetches no package, and its CLI and hooks run', async () => {
  const { project, url, claude, attemptedHosts } = await publish();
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
