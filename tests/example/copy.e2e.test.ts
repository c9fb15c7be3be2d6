import { existsSync, readFileSync, realpathSync } from 'node:fs';
import { join } from 'node:path';
import { execa } from 'execa';
import { expect, onTestFinished, test } from 'vitest';
import { copyExample, EXAMPLE_ROOT, installExample } from '../../scripts/example/copy.ts';
import { makeProject } from '../support/project.ts';
import { startApp } from './running-app.ts';

function tinyApp() {
  return makeProject({
    'package.json': { dependencies: { part: 'file:part' } },
    'part/package.json': { name: 'part', version: '1.0.0' },
    'package-lock.json': {
      lockfileVersion: 3,
      packages: {
        '': { dependencies: { part: 'file:part' } },
        'node_modules/part': { resolved: 'part', link: true },
        part: { version: '1.0.0' },
      },
    },
    '.env': 'PORT=1',
    'data/app.db': '',
  });
}

test('a copy is a clean checkout that type-checks, reads .env and stops on SIGTERM', async () => {
  const project = makeProject();
  await copyExample(project.root);
  expect(realpathSync(project.path('node_modules/.bin/tsx'))).toContain(project.root);
  project.write({ '.env': 'PORT=not-a-port\nDATABASE_URL=file:data/other.db\n' });
  const app = await startApp(project.root);
  onTestFinished(app.stop);
  expect((await fetch(`${app.url}/assets/app.css`)).headers.get('content-type')).toContain('text/css');
  expect((await app.stop()).exitCode).toBe(0);
  expect(existsSync(project.path('data/other.db'))).toBe(true);

  const run = execa({ cwd: project.root });
  expect((await run`git status --porcelain`).stdout).toBe('');
  expect((await run`git rev-list --count HEAD`).stdout).toBe('1');
  await run`npm run typecheck`;
});

test('a copy has no data or .env, and never overwrites a folder', async () => {
  const source = tinyApp();
  const target = join(source.scratch, 'copy');
  await copyExample(target, source.root);
  expect(['package.json', '.env', 'data'].filter((name) => existsSync(join(target, name)))).toEqual(['package.json']);
  await expect(copyExample(target, source.root)).rejects.toThrow('is not empty');
});

test('parallel callers install once, and again only when the lockfile changes', async () => {
  const source = tinyApp();
  const marker = 'node_modules/marker';
  const install = async () => {
    await installExample(source.root);
    const installed = !existsSync(source.path(marker));
    source.write({ [marker]: '' });
    return installed;
  };
  expect((await Promise.all([install(), install(), install()])).filter(Boolean)).toHaveLength(1);
  source.write({ 'package-lock.json': `${source.read('package-lock.json')}\n` });
  expect(await install()).toBe(true);
});

test('the lockfile names no registry', () => {
  expect(readFileSync(join(EXAMPLE_ROOT, 'package-lock.json'), 'utf8')).not.toContain('"resolved"');
});
