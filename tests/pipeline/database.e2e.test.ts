// The compiled commands and the gates, on an app with a SQLite file. Each logged-in page view adds a row to `visits`.
import sqlite from 'node-sqlite3-wasm';
import { expect, test, vi } from 'vitest';
import { APP_FILES, testCase, WORK } from '../support/artifacts.ts';
import { makeShopProject } from '../support/endpoint.ts';
import { makeApp, NO_BROWSER } from '../support/run.ts';

// Each of these starts a browser several times.
vi.setConfig({ testTimeout: 900_000 });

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
  // doctor seeds nothing, so it takes only a file that the app's settings name.
  expect(statusOf(await shop.json(['doctor']), 'database')).toBe('warning');
  expect(statusOf(await shop.json(['doctor'], { env: { DATABASE_URL: 'file:shop.db' } }), 'database')).toBe('passed');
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

async function atStepFive() {
  const run = addDatabase(await makeApp({ files: { '.gitignore': `${APP_FILES['.gitignore']}shop.db*\n` } }));
  await run.must('start', '--budget', '2');
  await run.advanceTo('lifecycle');
  return run;
}

test('step 5 refuses a leak and a missing dependent', async () => {
  const run = await atStepFive();
  run.setFaults('keeps-users', 'no-till');
  const result = await run.json(['check', 'lifecycle'], { env: NO_BROWSER });
  expect(result.codes).toEqual(expect.arrayContaining(['lifecycle.cleanup.left.users', 'lifecycle.dependents.tills']));
  const statuses = ['cleanup', 'stored', 'dependents'].map((name) => statusOf(result, `lifecycle.${name}`));
  expect(statuses).toEqual(['failed', 'passed', 'failed']);
});

test('step 5 refuses a session that logs nobody in', async () => {
  const run = await atStepFive();
  run.setFaults('dead-session');
  const result = await run.json(['check', 'lifecycle']);
  expect([result.exitCode, statusOf(result, 'lifecycle.login')]).toEqual([1, 'failed']);
  expect(result.codes).toContain('lifecycle.login.same');
});

test('step 6 refuses a leak each time, until it is mended', async () => {
  const run = await atStepFive();
  await run.advanceTo('tests', 'lifecycle');
  run.write({ ...A_TEST, 'autonoma/qa-tests/journey/002.md': testCase(2) });
  run.setFaults('keeps-visits');
  // The second time, each test has a stored pass.
  for (const command of ['check', 'complete']) {
    const result = await run.json([command, 'tests']);
    expect([result.codes, statusOf(result, 'tests.cleanup')]).toEqual([[VISITS], 'failed']);
  }
  expect((await run.next()).tasks.map(({ brief }) => brief.includes(VISITS))).toEqual([true]);
  run.setFaults();
  await run.must('complete', 'tests');
  const ups = run.count('up');
  expect([statusOf(await run.json(['check', 'tests']), 'tests.cleanup'), run.count('up')]).toEqual(['passed', ups]);
});

test('step 6 stops in time, goes on at the next call, and passes no test that has not run', async () => {
  const run = await atStepFive();
  await run.advanceTo('tests', 'lifecycle');
  const more = [3, 4, 5, 6, 7, 8, 9, 10].map((n) => [`autonoma/qa-tests/shops/${n}.md`, testCase(n)]);
  run.write({ ...A_TEST, 'autonoma/qa-tests/journey/002.md': testCase(2), ...Object.fromEntries(more) });
  await run.must('waive', 'tests.proof', '--reason', 'A waiver must not cover the tests that are left.');
  const hurried = () => run.json(['complete', 'tests'], { env: { AUTONOMA_GATE_TIMEOUT: '0.1' } });

  const first = await hurried();
  expect([first.exitCode, first.codes]).toEqual([1, ['gate.more-tests']]);
  expect(run.evidence().steps.tests.attempts.filter(({ outcome }) => outcome !== 'reset')).toEqual([]);
  expect((await run.next()).kind).toBe('command');
  const done = Number(/^(\d+) of 10 /.exec(first.diagnostics[0].message)[1]);
  const { stderr, exitCode } = await run.cli(['complete', 'tests']);
  expect([exitCode, stderr.match(/^\[\d+\/10\]/gm).length]).toEqual([0, 10 - done]);
  expect(run.evidence().steps.tests.results).toHaveLength(10);
});

test('test names the table, until it is waived', async () => {
  const run = addDatabase(await makeApp({ faults: ['keeps-visits'] }));
  await run.must('start');
  run.write({ ...WORK.scenarios, ...A_TEST });
  expect(await run.json(['test'])).toMatchObject({ exitCode: 1, codes: [VISITS], totals: { passed: 1 } });
  await run.must('waive', VISITS, '--reason', 'Visits are kept for good.');
  expect(await run.json(['test'])).toMatchObject({
    exitCode: 0,
    database: 'SQLite shop.db',
    diagnostics: [{ code: VISITS, severity: 'warning' }],
  });
});
