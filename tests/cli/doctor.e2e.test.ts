import { chmodSync, existsSync } from 'node:fs';
import { execaSync } from 'execa';
import { expect, test } from 'vitest';
import { makeShopProject, SECRETS } from '../support/endpoint.ts';
import { cleanEnv } from '../support/project.ts';

async function examine(shop, env) {
  const result = await shop.json(['doctor'], { env });
  return { exitCode: result.exitCode, ...Object.fromEntries(result.checks.map(({ name, status }) => [name, status])) };
}

test('passes a healthy project without running, starting or writing anything', async () => {
  const program = '#!/bin/sh\necho ran >> events.log\n';
  const sdk = { 'backend/node_modules/@autonoma-ai/sdk/package.json': { version: '0.2.5' } };
  const shop = await makeShopProject({
    files: { 'tools/claude': program, 'tools/git': program, 'tools/chromium': program, ...sdk },
  });
  for (const name of ['claude', 'git', 'chromium']) chmodSync(shop.path(`tools/${name}`), 0o755);
  const { exitCode, database, ...checks } = await examine(shop, { ...SECRETS, PATH: shop.path('tools') });
  expect(database).toBe('warning');
  expect([exitCode, Object.values(checks)]).toEqual([0, Array(11).fill('passed')]);
  expect([shop.events(), existsSync(shop.path('autonoma/.local'))]).toEqual([[], false]);
});

test('what a run sets up later is a warning, with its fix', async () => {
  const shop = await makeShopProject({ files: { 'package.json': {} } });
  const env = { PATH: shop.scratch };
  expect(await examine(shop, env)).toMatchObject({
    exitCode: 0,
    git: 'warning',
    claude: 'warning',
    secrets: 'warning',
    sdk: 'warning',
    browser: 'warning',
  });
  expect((await shop.cli(['doctor'], { env })).stdout).toMatch(/^warning +secrets .* Fix: Run `test-planner secrets`/m);
});

test.each([
  [{ start: undefined }, { app: 'failed' }],
  [{ baseUrl: 'https://staging.invalid' }, { hosts: 'failed', app: 'not-run' }],
  [{ baseUrl: 3000 }, { node: 'passed', config: 'failed', secrets: 'not-run', app: 'not-run' }],
])('with %j it finds %j', async (config, expected) => {
  expect(await examine(await makeShopProject({ config }))).toMatchObject({ exitCode: 1, ...expected });
});

test('fails equal secrets, and secrets in a file that could be committed', async () => {
  const shop = await makeShopProject({
    files: { '.env': 'AUTONOMA_SHARED_SECRET=twice\nAUTONOMA_SIGNING_SECRET=twice\n' },
  });
  execaSync('git', ['init', shop.root], { env: cleanEnv(), extendEnv: false });
  expect(await examine(shop)).toMatchObject({ exitCode: 1, secrets: 'failed', 'env-file': 'failed' });
});
