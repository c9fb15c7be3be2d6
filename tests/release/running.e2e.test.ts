// The tests that each release wrote still run, on the app as that release left it.
import { cpSync, readdirSync, symlinkSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { EXAMPLE_ROOT, installExample } from '../../scripts/example/copy.ts';
import { ownPorts } from '../../scripts/example/ports.ts';
import { listTests } from '../../src/artifacts/list.ts';
import { makeProject, PLUGIN_ROOT } from '../support/project.ts';

const RELEASES = join(PLUGIN_ROOT, 'tests/fixtures/releases');

test.each(readdirSync(RELEASES))('the first test of each flow of release %s passes', async (release) => {
  await installExample();
  const project = makeProject();
  for (const part of ['migrations', 'public', 'tsconfig.json'])
    cpSync(join(EXAMPLE_ROOT, part), project.path(part), { recursive: true });
  cpSync(join(RELEASES, release), project.root, { recursive: true });
  symlinkSync(join(EXAMPLE_ROOT, 'node_modules'), project.path('node_modules'));
  // The run added the SDK to the app. Node finds it one folder up.
  symlinkSync(join(PLUGIN_ROOT, 'node_modules'), join(project.scratch, 'node_modules'));
  const { totals, diagnostics } = await project.json(['test', '/001-'], { env: await ownPorts() });
  expect([totals, diagnostics]).toEqual([
    { passed: listTests(project.root).filter((file) => file.includes('/001-')).length, failed: 0 },
    [],
  ]);
});
