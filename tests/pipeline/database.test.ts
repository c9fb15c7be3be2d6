// The compiled commands and the gates, on an app with a SQLite file. Each logged-in page view adds a row to `visits`.
import sqlite from 'node-sqlite3-wasm';
import { expect, test } from 'vitest';
import { APP_FILES, testCase, WORK } from '../support/artifacts.ts';
import { makeShopProject } from '../support/endpoint.ts';
import { makeApp } from '../support/run.ts';

const VISITS = 'lifecycle.cleanup.left.visits';
const A_TEST = { 'autonoma/qa-tests/shops/001.md': testCase(1) };

function addDatabase(project) {
  const database = new sqlite.Database(project.path('shop.db'));
  for (const table of ['shops', 'users', 'tills', 'visits']) database.exec(`CREATE TABLE ${table} (id text)`);
  database.close();
  return project;
}

const statusOf = ({ checks }, code) => checks.find((check) => (check.code ?? check.name) === code).status;

test('preflight tries the login in a browser, and names what logging in leaves', async () => {
  const shop = addDatabase(await makeShopProject({ config: { privatePage: '/' } }));
  expect(statusOf(await shop.json(['doctor']), 'database')).toBe('passed');
  const { stdout, exitCode } = await shop.cli(['preflight', 'standard']);
  expect([exitCode, stdout]).toEqual([0, expect.stringMatching(/login works in a browser.\nLooked in SQLite shop.db/)]);

  shop.setFaults('dead-session');
  expect(await shop.json(['preflight', 'standard'])).toMatchObject({
    exitCode: 1,
    codes: ['lifecycle.login.same'],
    scenarios: [{ ok: false }],
  });
  shop.setFaults('keeps-visits');
  expect((await shop.json(['preflight', 'standard'])).diagnostics).toMatchObject([
    { code: VISITS, message: expect.stringContaining('after a login in the browser') },
  ]);
  const withoutBrowser = await shop.json(['preflight', 'standard'], { env: { AUTONOMA_BROWSER: shop.path('none') } });
  expect([withoutBrowser.exitCode, withoutBrowser.notRun]).toEqual([0, expect.arrayContaining(['lifecycle.login'])]);
});

test('test says that it did not look where there is no database', async () => {
  const shop = await makeShopProject({ files: A_TEST });
  expect(await shop.json(['test'])).toMatchObject({ exitCode: 0, notRun: ['lifecycle.cleanup'] });
});

test('steps 5 and 6 and test refuse a leak each time, until it is mended or waived', { timeout: 600_000 }, async () => {
  const run = addDatabase(await makeApp({ files: { '.gitignore': `${APP_FILES['.gitignore']}shop.db*\n` } }));
  await run.must('start', '--budget', '2');
  await run.advanceTo('lifecycle');
  run.setFaults('keeps-users', 'no-till');
  const fifth = await run.json(['check', 'lifecycle']);
  expect(fifth.codes).toEqual(['lifecycle.cleanup.left.users', 'lifecycle.dependents.tills']);
  expect(['cleanup', 'stored', 'dependents'].map((name) => statusOf(fifth, `lifecycle.${name}`))).toEqual([
    'failed',
    'passed',
    'failed',
  ]);
  run.setFaults();
  run.write(WORK.lifecycle);
  await run.must('complete', 'lifecycle');
  await run.must('approve', 'lifecycle');

  run.write({ ...A_TEST, 'autonoma/qa-tests/journey/002.md': testCase(2) });
  run.setFaults('keeps-visits');
  // The second time, each test has a stored pass.
  for (const command of ['check', 'complete']) {
    const sixth = await run.json([command, 'tests']);
    expect([sixth.codes, statusOf(sixth, 'tests.cleanup')]).toEqual([[VISITS], 'failed']);
  }
  expect((await run.next()).tasks.map(({ brief }) => brief.includes(VISITS))).toEqual([true]);
  run.setFaults();
  await run.must('complete', 'tests');
  const ups = run.count('up');
  expect([statusOf(await run.json(['check', 'tests']), 'tests.cleanup'), run.count('up')]).toEqual(['passed', ups]);

  run.setFaults('keeps-visits');
  expect(await run.json(['test', 'shops'])).toMatchObject({ exitCode: 1, codes: [VISITS], totals: { passed: 1 } });
  await run.must('waive', VISITS, '--reason', 'Visits are kept for good.');
  expect(await run.json(['test', 'shops'])).toMatchObject({
    exitCode: 0,
    database: 'SQLite shop.db',
    diagnostics: [{ code: VISITS, severity: 'warning' }],
  });
  expect((await run.states())[4]).toBe('done');
});
