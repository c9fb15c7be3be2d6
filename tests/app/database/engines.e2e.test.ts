import { existsSync, readdirSync, readFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import fc from 'fast-check';
import { afterAll, beforeAll, describe, expect, onTestFinished, test } from 'vitest';
import { DATABASES, PASSWORD, type TestDatabase } from '../../../scripts/test/databases.ts';
import { type Address, parseServerUrl } from '../../../src/app/database/address.ts';
import { quoted } from '../../../src/app/database/engines/session.ts';
import { compare, openSession, rowCount, takeSnapshot } from '../../../src/app/database/snapshot.ts';
import { SECRETS } from '../../support/endpoint.ts';
import { makeShop, STRANGER } from './shop.ts';

const left = (...tables) => tables.map((table) => `lifecycle.cleanup.left.${table}`);

// The fault, the errors that it must give, and words of the last one.
const FAULTS = [
  ['no-teardown', left('users'), /4 row\(s\) are left in the table "users" after down.*Give each factory a teardown/],
  ['keeps-session', left('sessions'), /"sessions".*made beside its record/],
  ['run-id-from-context', left('shops'), /"shops".*return the run id from create/],
  ['auth-throws', ['lifecycle.up.failed', ...left('shop_settings', 'shops', 'users')], /an up that failed.*tear down/],
  ['no-id', ['lifecycle.up.missing-id', ...left('shop_settings', 'shops', 'users')], /1 row.*an up that failed/],
  ['teardown-throws', ['lifecycle.down.failed', ...left('sessions', 'shop_settings', 'shops', 'users')], /"users"/],
  ['wipes-sessions', ['lifecycle.cleanup.lost.sessions'], /there before are gone.*never a whole table/],
  ['wrong-session', ['lifecycle.cleanup.lost.sessions', ...left('sessions')], /"sessions"/],
  ['fake-user', ['lifecycle.stored.users'], /2 User, and the table "users" gained no row.*await/],
  ['direct-insert', ['lifecycle.dependents.shop_settings'], /open creates ShopSetting.*"shop_settings".*call open/],
];

describe.each(Object.keys(DATABASES))('%s', (engine) => {
  let database: TestDatabase;
  let address: Address;
  beforeAll(async () => {
    database = await DATABASES[engine]();
    address = parseServerUrl(database.url) ?? { engine: 'sqlite', path: database.url.replace('file:', '') };
  });
  afterAll(() => database?.stop());

  async function makeTable(name, columns) {
    await database.run(`CREATE TABLE ${quoted(name)} (${columns})`);
    onTestFinished(() => database.run(`DROP TABLE ${quoted(name)}`).then(() => {}));
  }

  test('passes an honest endpoint, with every check run', async () => {
    const result = await (await makeShop(database)).preflight();
    expect([result.diagnostics, result.notRun, result.ok]).toEqual([[], {}, true]);
    expect(result.name).toContain('shop');
  });

  test.each(FAULTS)('catches %s', async (fault, codes, words) => {
    const { errors, ...result } = await (await makeShop(database, { faults: [fault] })).preflight();
    expect([result.codes, result.ok]).toEqual([codes, false]);
    expect(`${errors.at(-1).message} ${errors.at(-1).fix}`).toMatch(words);
  });

  test('the compiled command names the table, and shows no password and no row', async () => {
    const shop = await makeShop(database, { faults: ['wrong-session'] });
    const { all, exitCode } = await shop.cli(['preflight', 'standard'], { env: SECRETS });
    expect(exitCode).toBe(1);
    expect(all).toMatch(/\[lifecycle\.cleanup\.lost\.sessions\][\s\S]*^Looked in .*shop/m);
    for (const hidden of [PASSWORD, encodeURIComponent(PASSWORD), STRANGER, 'old-token'])
      expect(all).not.toContain(hidden);
  });

  test('our connection cannot write', async () => {
    await makeShop(database);
    const session = await openSession(address);
    for (const sql of [
      'DELETE FROM public.users',
      'CREATE TABLE public.more (id integer)',
      'DROP TABLE public.users',
    ]) {
      const statement = address.engine === 'postgres' ? sql : sql.replace('public.', '');
      await expect(session.query(statement)).rejects.toThrow(/read.?only/i);
    }
    await session.close();
    expect(await database.run('SELECT id FROM users')).toHaveLength(1);
  });

  test('a name is a name, whatever is in it', async () => {
    const pieces = fc.constantFrom('"', '`', "'", ';', ' --', '?', '$1', '%', 'é', '/*', 'select ', ':a', '\\');
    const generated = fc.sample(fc.array(pieces, { minLength: 1, maxLength: 6 }), { seed: 5, numRuns: 12 });
    const names = ['order', ...generated.map((parts, index) => `${parts.join('')}${index}`)];
    for (const name of names) await makeTable(name, `${quoted(name)} varchar(9) PRIMARY KEY`);
    const before = await takeSnapshot(address, 'keys');
    for (const name of names) await database.run(`INSERT INTO ${quoted(name)} VALUES ('x')`);
    const changes = compare(before, await takeSnapshot(address, 'keys'));
    expect(changes).toEqual(names.toSorted().map((table) => ({ table, added: 1, removed: 0 })));
  });

  test.each([
    ['an integer key', 'a integer PRIMARY KEY, b varchar(9), c integer'],
    ['a text key', 'a integer, b varchar(9) PRIMARY KEY, c integer'],
    ['a key of two columns', 'a integer, b varchar(9), c integer, PRIMARY KEY (a, b)'],
  ])('tells a swap from an update, with %s', async (_title, columns) => {
    await makeTable('stock', columns);
    const rows = Array.from({ length: 5000 }, (_, n) => `(${n - 10}, 'k${n}', 0)`);
    await database.run(`INSERT INTO stock VALUES ${rows.join(', ')}`);
    const before = await takeSnapshot(address, 'keys');
    expect([rowCount(before, 'stock'), before.tables.get('stock').size <= 1024]).toEqual([5000, true]);
    await database.run('UPDATE stock SET c = 1');
    expect(compare(before, await takeSnapshot(address, 'keys'))).toEqual([]);
    // As integers, these two share a bucket.
    await database.run(`UPDATE stock SET a = ${7 + 1024 * 8}, b = 'new' WHERE a = 7`);
    expect(compare(before, await takeSnapshot(address, 'keys'))).toEqual([{ table: 'stock', added: 1, removed: 1 }]);
  });

  if (engine.startsWith('SQLite')) {
    test("leaves the app's files as they were, and passes over a search index", async () => {
      await database.run('CREATE VIRTUAL TABLE search USING fts5 (words)');
      const folder = dirname(address.path);
      const files = () => readdirSync(folder).map((name) => [name, readFileSync(join(folder, name), 'base64')]);
      const before = files();
      const { tables, unread } = await takeSnapshot(address, 'keys');
      expect([[...tables.keys()].filter((name) => name.startsWith('search')), unread.size]).toEqual([[], 0]);
      expect(files()).toEqual(before);
      expect(existsSync(`${address.path}-wal`)).toBe(engine.includes('WAL'));
    });
  } else {
    test('a wrong password gives not run, and is not shown', async () => {
      const url = database.url.replace(encodeURIComponent(PASSWORD), 'not-the-password');
      const result = await (await makeShop(database)).preflight({ env: { AUTONOMA_DATABASE_URL: url } });
      expect([result.ok, result.name]).toEqual([true, undefined]);
      expect(result.notRun['lifecycle.cleanup']).toMatch(/could not be read: .*(authentication failed|denied)/);
      expect(JSON.stringify(result)).not.toContain('not-the-password');
    });
  }

  if (engine === 'PostgreSQL') {
    test('reads other schemas, and does not take rows that a policy hides for none', async () => {
      const shop = await makeShop(database);
      await makeTable('guarded', 'id integer');
      await database.run('ALTER TABLE guarded ENABLE ROW LEVEL SECURITY, FORCE ROW LEVEL SECURITY');
      await database.run('CREATE SCHEMA billing CREATE TABLE invoices (details json)');
      expect((await shop.preflight()).notRun).toEqual({
        'lifecycle.cleanup': expect.stringMatching(/"guarded" could not be read/),
      });
      expect([...(await takeSnapshot(address, 'keys')).tables.keys()]).toContain('billing.invoices');
    });
  }
});
