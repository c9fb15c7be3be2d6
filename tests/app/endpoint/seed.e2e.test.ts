import { statSync } from 'node:fs';
import { expect, test } from 'vitest';
import { createClient } from '../../../src/app/endpoint/client.ts';
import { loadRecipes } from '../../../src/app/endpoint/recipes/load.ts';
import { withSeed } from '../../../src/app/endpoint/seed.ts';
import { checkSpeed, checkWeight } from '../../../src/app/endpoint/seed-checks.ts';
import { loadSettings } from '../../../src/app/settings.ts';
import { withApp } from '../../../src/app/with-app.ts';
import { sign } from '../../../src/runtime/seeding.ts';
import { eventually, freePort, makeShopProject } from '../../support/endpoint.ts';
import { cleanEnv } from '../../support/project.ts';

async function runUntilHeld(phase) {
  const shop = await makeShopProject({ faults: [`hold-${phase}`] });
  const run = shop.cli(['preflight', 'standard']);
  let stderr = '';
  run.stderr.on('data', (chunk) => (stderr += chunk));
  await eventually(() => shop.count('holding')).toBe(1);
  return { shop, run, progress: () => stderr };
}

test("signs as the protocol's test vector does", () => {
  expect(sign('demo-shared', '{"action":"discover"}')).toBe(
    'faf1f3344fb53fb550c04c609a2b9070d9fbb4433afcdf48ab53f8b33f708110',
  );
});

test('a refused connection is a fault of the environment', async () => {
  const app = {
    endpoint: `http://127.0.0.1:${await freePort()}/`,
    sharedSecret: 'x',
    signal: new AbortController().signal,
  };
  await expect(createClient(app).up('run', {})).rejects.toMatchObject({
    diagnostics: [{ code: 'endpoint.unreachable', message: expect.stringContaining('refused the connection') }],
  });
});

test('warns of an up that takes over 30 s', () => {
  expect(checkSpeed(30_000)).toEqual([]);
  expect(checkSpeed(30_001)).toMatchObject([{ severity: 'warning', code: 'lifecycle.up.slow' }]);
  expect(checkWeight('standard', 145, 4100)).toMatchObject([{ severity: 'warning', code: 'lifecycle.up.heavy' }]);
  expect(
    [checkWeight('large', 145, 4100), checkWeight('standard', 60, 4100), checkWeight('standard', 145, 900)].flat(),
  ).toEqual([]);
});

test('hands over the seed, and removes it when the work throws', async () => {
  const shop = await makeShopProject();
  const { recipes, file } = loadRecipes(shop.root);
  const env = cleanEnv();
  const seeding = withApp(loadSettings(shop.root, env), { env, progress() {} }, (app) =>
    withSeed(app, { root: shop.root, recipe: recipes[0], file }, ({ testRunId, auth, refs, values }) => {
      expect([values, auth.cookies[0].name]).toEqual([
        { testRunId, testRunShortId: expect.any(String), shortId: testRunId.slice(0, 8) },
        'sid',
      ]);
      expect(refs.User[0].email).toBe(`p0+${testRunId}@fern.test`);
      expect(shop.rows()).toHaveLength(3);
      throw new Error('the test failed');
    }),
  );
  await expect(seeding).rejects.toThrow('the test failed');
  expect([shop.rows(), shop.journal(), shop.running()]).toEqual([[], [], []]);
});

test.each(['SIGINT', 'SIGTERM'])('%s in the middle of up still sends down, then ends the app', async (signal) => {
  const { shop, run, progress } = await runUntilHeld('up');
  process.kill(run.pid, signal);
  await eventually(progress).toContain('Cleaning up');
  shop.setFaults();
  expect(await run).toMatchObject({ exitCode: 2, stderr: expect.stringContaining('app.interrupted') });
  expect([shop.count('up'), shop.count('down')]).toEqual([1, 1]);
  expect([shop.rows(), shop.journal(), shop.running()]).toEqual([[], [], []]);
});

test.each([['--clean'], ['empty']])(
  'after SIGKILL the app ends, and preflight %s removes the data',
  async (argument) => {
    const { shop, run } = await runUntilHeld('down');
    run.kill('SIGKILL');
    await eventually(shop.running).toEqual([]);
    expect(shop.rows()).toHaveLength(6);
    expect(shop.journal().map((file) => statSync(file).mode & 0o777)).toEqual([0o600, 0o600]);
    shop.setFaults();
    expect(await shop.json(['preflight', argument])).toMatchObject({ exitCode: 0, codes: [] });
    expect([shop.rows(), shop.journal(), shop.running()]).toEqual([[], [], []]);
  },
);

test('a kill in the middle of up is reported once, as rows that may be left', async () => {
  const { shop, run } = await runUntilHeld('up');
  run.kill('SIGKILL');
  await run;
  expect(await shop.json(['preflight', '--clean'])).toMatchObject({ exitCode: 1, codes: ['lifecycle.up.rows-left'] });
  expect(await shop.json(['preflight', '--clean'])).toMatchObject({ exitCode: 0, removed: 0 });
});

test('a failed down says what is left, and the data stays on record until it is removed', async () => {
  const shop = await makeShopProject({ faults: ['teardown-throws'] });
  const { stdout, exitCode } = await shop.cli(['preflight', 'standard']);
  expect(exitCode).toBe(1);
  expect(stdout).toMatch(/violates a foreign key[\s\S]*1 Shop, 2 User.*test-planner preflight --clean/);
  expect(await shop.json(['preflight', '--clean'])).toMatchObject({ exitCode: 1, removed: 0, left: 2 });
  shop.setFaults();
  await shop.cli(['secrets']);
  expect(await shop.json(['preflight', '--clean'])).toMatchObject({ exitCode: 0, removed: 2, left: 0 });
  expect(shop.rows()).toEqual([]);
});

test('a second Ctrl-C quits at once, and the app still ends', async () => {
  const { shop, run } = await runUntilHeld('up');
  await eventually(() => run.exitCode ?? process.kill(run.pid, 'SIGINT')).toBe(130);
  await eventually(shop.running).toEqual([]);
  expect(shop.journal()).toHaveLength(1);
});
