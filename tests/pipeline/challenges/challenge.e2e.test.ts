import { readdirSync, readFileSync, rmSync } from 'node:fs';
import { createServer } from 'node:http';
import { expect, onTestFinished, test } from 'vitest';
import { isListening } from '../../../src/app/http.ts';
import { passOnNewDatabase } from '../../../src/pipeline/checks/new-database.ts';
import { emptyRecord } from '../../../src/pipeline/evidence/read.ts';
import { eventually } from '../../support/endpoint.ts';
import { testFile, testPath } from '../../support/notes.ts';
import { cleanEnv } from '../../support/project.ts';
import { makeShelf, patchOf } from './shelf.ts';

const TESTS = {
  listed: ['assert: the list has 1 item'],
  cleared: ['click: the "Clear" button', 'assert: the "Clear" button is visible'],
};
const WIPES = patchOf("DELETE FROM Book WHERE owner = ?', [owner]", "DELETE FROM Book'");
const LEAKS = patchOf("SELECT * FROM Book WHERE owner = ?', [owner]", "SELECT * FROM Book'");
const patches = (given) =>
  Object.fromEntries(Object.entries(given).map(([name, text]) => [`autonoma/challenges/${name}.patch`, text]));
const envOf = (shelf) => ({ AUTONOMA_STEP_TIMEOUT: '2', TMPDIR: shelf.scratch });
const copiesIn = (shelf) => readdirSync(shelf.scratch).filter((name) => name.startsWith('test-planner-copy-'));

test("each patch gets its result in a copy, beside the person's own server, whose files and rows stay as they are", async () => {
  const shelf = await makeShelf({ ...TESTS, failing: ['assert: the text "Nowhere" is visible'] });
  shelf.write(
    patches({
      1: `\uFEFFRule: notes/own\nBug: Everyone's books are listed.\n${LEAKS}`.replaceAll('\n', '\r\n'),
      2: `Bug: Clear wipes every shelf.\n${WIPES}`,
      3: patchOf('no such line', 'other'),
      4: patchOf('export function clear', 'export function purge'),
      5: patchOf('export function clear', 'export function ('),
      6: patchOf('x', 'y', 'endpoint.mjs'),
      7: `Dropped: Nobody sees it.\n${WIPES}`,
    }),
  );
  const own = createServer((_request, response) => response.end()).listen(shelf.port, '127.0.0.1');
  onTestFinished(() => own.close());
  const stored = () => ['books.mjs', 'shelf.db'].map((file) => readFileSync(shelf.path(file)).toString('base64'));
  const before = stored();

  const { challenges, exitCode, codes } = await shelf.json(['challenge'], { env: envOf(shelf) });
  expect(
    challenges?.map(({ result, by }) => [result, ...by]),
    String(codes),
  ).toEqual([['caught', testPath('listed')], ['survived'], ['not-applied'], ['broken'], ['broken'], ['not-applied']]);
  expect([exitCode, codes.at(0), codes.at(-1)]).toEqual([1, 'challenge.survived', 'challenge.off-limits']);
  expect([stored(), copiesIn(shelf)]).toEqual([before, []]);
});

test('with --bail, bugs that their nearest tests miss are tried at once, and each is still judged by itself', async () => {
  const idle = Object.fromEntries([...'abcdef'].map((name) => [name, ['assert: the "Clear" button is visible']]));
  const shelf = await makeShelf({ ...idle, listed: TESTS.listed, wrong: ['assert: the text "Nowhere" is visible'] });
  const hides = patchOf('WHERE owner = ?', 'WHERE owner = -?');
  shelf.write(patches({ 1: WIPES, 2: LEAKS, 3: patchOf('founder', 'owner'), 4: hides }));
  const env = { ...envOf(shelf), AUTONOMA_STEP_TIMEOUT: '1' };
  const { stdout, stderr } = await shelf.cli(['challenge', '--bail'], { env });
  expect(stdout.match(/\d\.patch is caught by .*|The suite.*/g)).toEqual([
    `2.patch is caught by ${testPath('listed')}.`,
    `4.patch is caught by ${testPath('listed')}.`,
    'The suite caught 2 of 4 bugs.',
  ]);
  expect(stderr).toContain('with 4 bugs at once');
});

test('with --bail, the other tests are tried where none of the nearest passes, and a suite with none is refused', async () => {
  const wrong = Object.fromEntries([...'abcdef'].map((name) => [name, ['assert: the address is /nowhere']]));
  const shelf = await makeShelf({ ...wrong, listed: TESTS.listed });
  shelf.write(patches({ leaks: LEAKS }));
  const env = { ...envOf(shelf), AUTONOMA_STEP_TIMEOUT: '0.5' };
  expect((await shelf.json(['challenge', '--bail'], { env })).challenges).toMatchObject([{ result: 'caught' }]);
  for (const name of [...'bcdef', 'listed']) rmSync(shelf.path(testPath(name)));
  expect((await shelf.json(['challenge', '--bail'], { env })).codes).toEqual(['challenge.no-passing-test']);
});

test("nothing is tried where the copy writes to the person's database", async () => {
  const shelf = await makeShelf(TESTS);
  shelf.write({
    ...patches({ wipes: WIPES }),
    'store.mjs': shelf.read('store.mjs').replace("'shelf.db'", JSON.stringify(shelf.path('shelf.db'))),
  });
  expect(await shelf.json(['challenge'], { env: envOf(shelf) })).toMatchObject({
    exitCode: 2,
    codes: ['copy.shared-database'],
  });
  expect(shelf.query('SELECT title FROM Book')).toEqual([{ title: 'Diary' }]);

  // With no endpoint, the tests' own writes show it.
  rmSync(shelf.path('autonoma/scenarios.md'));
  shelf.write({
    [testPath('cleared')]: testFile('at /', TESTS.cleared, { scenario: 'none' }),
    'books.mjs': shelf
      .read('books.mjs')
      .replace('clear(owner) {', "clear(owner) {\n  db.run('INSERT INTO User (email) VALUES (1)');"),
  });
  expect((await shelf.json(['challenge'], { env: envOf(shelf) })).codes).toEqual(['copy.shared-database']);
  expect(shelf.query('SELECT title FROM Book')).toEqual([{ title: 'Diary' }]);
});

test('a command that comes while the copy has the port waits, and never meets the bug', async () => {
  const shelf = await makeShelf(TESTS);
  shelf.write({ 'leak.diff': LEAKS });
  const challenging = shelf.cli(['challenge', 'leak.diff'], { env: envOf(shelf) });
  await eventually(async () => isListening(`http://127.0.0.1:${shelf.port}`)).toBe(true);
  const { stderr, exitCode } = await shelf.cli(['test'], { env: envOf(shelf) });
  expect([exitCode, (await challenging).exitCode]).toEqual([0, 0]);
  expect(stderr).toContain('Waiting for another command');
});

test('a killed call leaves the app as it was, and the next removes its copy', async () => {
  const shelf = await makeShelf(TESTS);
  shelf.write({ 'leak.diff': LEAKS, '.env': `DATABASE_URL=file:${shelf.path('shelf.db')}\n` });
  shelf.write({ 'autonoma/config.json': shelf.read('autonoma/config.json').replace('node ', 'node --env-file=.env ') });
  const source = shelf.read('books.mjs');
  const call = shelf.cli(['challenge', 'leak.diff'], { env: envOf(shelf) });
  const patched = () => copiesIn(shelf).map((name) => readFileSync(`${shelf.scratch}/${name}/app/books.mjs`, 'utf8'));
  await eventually(async () => patched()[0]).toContain("SELECT * FROM Book')");
  call.kill('SIGKILL');
  await call;
  expect([shelf.read('books.mjs'), shelf.query('SELECT id FROM User')]).toEqual([source, [{ id: 1 }]]);
  expect(await shelf.json(['challenge', 'leak.diff', '--bail'], { env: envOf(shelf) })).toMatchObject({
    exitCode: 0,
    totals: { caught: 1 },
  });
  expect(copiesIn(shelf)).toEqual([]);
});

test('the gate finds a test that passes only because the database holds a user already', async () => {
  const shelf = await makeShelf({ ...TESTS, greeted: ['assert: the text "Welcome, reader" is visible'] });
  const steps = { scenarios: emptyRecord(), audit: emptyRecord() };
  const context = { root: shelf.root, env: cleanEnv(envOf(shelf)), progress() {}, evidence: { steps } };
  expect(await passOnNewDatabase(context, ['listed', 'greeted'].map(testPath))).toMatchObject([
    { severity: 'error', code: 'tests.needs-old-data', file: testPath('greeted') },
  ]);
});
