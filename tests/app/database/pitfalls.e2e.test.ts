// What does not depend on the engine. engines.test.ts has the faults that are tried on each.
import { afterAll, beforeAll, expect, test } from 'vitest';
import { DATABASES, type TestDatabase } from '../../../scripts/test/databases.ts';
import { watchDatabase } from '../../../src/app/database/watch.ts';
import { noteActivity } from '../../../src/app/endpoint/journal.ts';
import { withSeed } from '../../../src/app/endpoint/seed.ts';
import { makeShop } from './shop.ts';

let database: TestDatabase;
beforeAll(async () => {
  database = await DATABASES['SQLite in WAL mode']();
  await database.run('PRAGMA foreign_keys = on');
});
afterAll(() => database?.stop());

test.each([
  ['plain-date', 'lifecycle.up.invalid-input', 'z.coerce.date()'],
  ['ref-type', 'lifecycle.up.invalid-input', "the type of the parent's id"],
  ['async-refinement', 'lifecycle.up.failed', 'move the async refinement'],
  ['date-in-teardown', 'lifecycle.down.failed', 'refSchema'],
  ['keeps-dependent', 'lifecycle.down.failed', 'rows that point at a record'],
])('%s gives %s, and the rows that it strands are named', async (fault, code, words) => {
  const { errors, codes } = await (await makeShop(database, { faults: [fault] })).preflight();
  expect(errors[0]).toMatchObject({ code, fix: expect.stringContaining(words) });
  expect(codes).toContain('lifecycle.cleanup.left.shops');
});

test('in an empty database, a teardown that wipes a table is seen to take the rows of the other instance', async () => {
  const { errors } = await (await makeShop(database, { faults: ['wipes-users'], isEmpty: true })).preflight();
  expect(errors).toMatchObject([
    { code: 'lifecycle.cleanup.lost.users', message: expect.stringContaining('of another instance') },
  ]);
});

test('a waiver covers its own table and no other', async () => {
  const shop = await makeShop(database, { faults: ['no-teardown', 'keeps-session'] });
  const { diagnostics } = await shop.preflight({ waived: ['lifecycle.cleanup.left.sessions'] });
  expect(diagnostics).toMatchObject([
    { code: 'lifecycle.cleanup.left.sessions', severity: 'warning' },
    { code: 'lifecycle.cleanup.left.users', severity: 'error' },
  ]);
});

test('a database that gets no seeded row is not called clean, and fails only if a person named it', async () => {
  const shop = await makeShop(database, { faults: ['stores-nothing'] });
  const guessed = await shop.preflight();
  expect([guessed.codes, guessed.notRun['lifecycle.cleanup']]).toEqual([[], expect.stringContaining('No seeded row')]);
  const named = await shop.preflight({ env: { AUTONOMA_DATABASE_URL: database.url } });
  expect(named.codes).toEqual(['lifecycle.stored.shops', 'lifecycle.stored.users']);
});

test('AUTONOMA_DATABASE_URL=none switches the look off, and says so', async () => {
  const shop = await makeShop(database, { faults: ['no-teardown'] });
  const { codes, notRun } = await shop.preflight({ env: { AUTONOMA_DATABASE_URL: 'none' } });
  expect([codes, notRun['lifecycle.cleanup']]).toEqual([[], 'AUTONOMA_DATABASE_URL is "none".']);
});

test("another process's rows are not blamed on this one", async () => {
  const { root, app, seeding } = await makeShop(database);
  const [, verdict] = await watchDatabase({ root, env: {}, occasion: 'tests', waived: [] }, () =>
    withSeed(app, seeding, async () => {
      noteActivity(root, 'another');
      await database.run("INSERT INTO sessions VALUES ('theirs', 'theirs')");
    }),
  );
  expect(verdict).toEqual({ diagnostics: [], notRun: expect.stringContaining('Another Test Planner process') });
});
