import { existsSync, readdirSync } from 'node:fs';
import { expect, test } from 'vitest';
import { makeShopProject, SCENARIOS, scenariosWith } from '../../support/endpoint.ts';

test('proves the lifecycle, and leaves no row, process, artifact or env file', async () => {
  const shop = await makeShopProject();
  const result = await shop.json(['preflight']);
  expect(result).toMatchObject({ ok: true, exitCode: 0, diagnostics: [] });
  expect(result.scenarios).toEqual([
    {
      name: 'standard',
      ok: true,
      records: 3,
      auth: ['cookies'],
      credentialKeys: [],
      users: [],
      up_ms: expect.any(Number),
      down_ms: expect.any(Number),
    },
    expect.objectContaining({ name: 'empty', ok: true, records: 2 }),
    expect.objectContaining({ name: 'large', ok: true, records: 6 }),
  ]);
  expect(shop.events().slice(1).join(' ')).toBe(`discover discover discover${' up up down down down'.repeat(3)}`);
  expect([shop.rows(), shop.running(), shop.journal()]).toEqual([[], [], []]);
  expect(readdirSync(shop.path('autonoma'))).toEqual(['.local', 'config.json', 'scenarios.md']);
  expect(existsSync(shop.path('.env'))).toBe(false);
});

test('prints a line for each chosen scenario, says what it did not check, and shows no credential', async () => {
  const scenarios = scenariosWith({ other: '  Ghost:\n    - name: Boo' });
  const shop = await makeShopProject({ faults: ['credentials'], files: { 'autonoma/scenarios.md': scenarios } });
  const { all, exitCode } = await shop.cli(['preflight', 'standard']);
  expect(exitCode).toBe(0);
  expect(all).toMatch(/^ok +standard: 3 record\(s\), up \d+ ms, down \d+ ms, auth: credentials$/m);
  expect(all).toMatch(
    /^Not checked \(lifecycle\.cleanup, .*\): No PostgreSQL, MySQL, MongoDB or SQLite database was found/m,
  );
  expect(all).toContain('Not checked (lifecycle.login): Set "privatePage"');
  expect(all).not.toMatch(/other|plain-test-password|fern\.test/);
  expect((await shop.json(['preflight', 'standard'])).scenarios[0].credentialKeys).toEqual(['email', 'password']);
  expect(await shop.json(['preflight', 'nope'])).toMatchObject({ exitCode: 2, codes: ['usage'] });
});

test('names the line of each record that does not fit discover, and sends no up for it', async () => {
  const scenarios = scenariosWith({
    standard:
      '  Shop:\n    - name: Fern\n      colour: red\n  User:\n    - name: Ana\n      shopId: x\n  Ghost:\n    - name: Boo',
  });
  const shop = await makeShopProject({ files: { 'autonoma/scenarios.md': scenarios } });
  const { diagnostics, exitCode } = await shop.json(['preflight', 'standard']);
  expect(diagnostics.map(({ code, file, line }) => `${code} ${file}:${line}`)).toEqual([
    'lifecycle.up.unknown-field autonoma/scenarios.md:9',
    'lifecycle.up.missing-field autonoma/scenarios.md:11',
    'lifecycle.up.unknown-model autonoma/scenarios.md:13',
  ]);
  expect([exitCode, shop.count('up')]).toEqual([1, 0]);
});

test('refuses a nested tree, which the SDK would answer with 200 and no children', async () => {
  const recipes = [{ name: 'standard', create: { Shop: [{ name: 'Fern', users: [{ email: 'a@fern.test' }] }] } }];
  const files = { 'autonoma/scenarios.md': '# Scenarios\n', 'autonoma/scenario-recipes.json': { recipes } };
  const shop = await makeShopProject({ files });
  expect(await shop.json(['preflight', 'standard'])).toMatchObject({ exitCode: 1, codes: ['lifecycle.up.nested'] });
});

test('a fixed value in a unique column fails the second instance, and the first is still removed', async () => {
  const shop = await makeShopProject({
    files: { 'autonoma/scenarios.md': SCENARIOS.replaceAll('+{{testRunId}}', '') },
  });
  const { codes, diagnostics } = await shop.json(['preflight', 'standard']);
  expect(codes).toEqual(['lifecycle.isolation.collision', 'lifecycle.up.rows-left']);
  expect(diagnostics[0].message).toContain('duplicate key: users.email');
  expect(shop.rows().map(({ model }) => model)).toEqual(['Shop']);
});

test('points at the model whose record the SDK refuses', async () => {
  const shop = await makeShopProject({
    files: { 'autonoma/scenarios.md': SCENARIOS.replace('name: Fern', 'name: 12') },
  });
  const { diagnostics, exitCode } = await shop.json(['preflight', 'standard']);
  expect(exitCode).toBe(1);
  expect(diagnostics[0]).toMatchObject({ code: 'lifecycle.up.invalid-input', file: 'autonoma/scenarios.md', line: 7 });
});
