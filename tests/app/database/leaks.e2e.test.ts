import { afterAll, beforeAll, describe, expect, onTestFinished, test } from 'vitest';
import { DATABASES, PASSWORD, startMongo, type TestDatabase } from '../../../scripts/test/databases.ts';
import { scratchDatabase } from '../../../src/app/copy/databases.ts';
import { parseServerUrl } from '../../../src/app/database/address.ts';
import { AppDatabase } from '../../../src/app/database/app-database.ts';
import { seededForTests } from '../../../src/app/database/leaks.ts';
import { rowCount, takeSnapshot } from '../../../src/app/database/snapshot.ts';
import { jsonInProcess } from '../../support/in-process.ts';
import { testFile } from '../../support/notes.ts';
import { makeProject } from '../../support/project.ts';
import { makeShop } from './shop.ts';

const TOKEN = 'a-secret-session-token';

/** The findings once `leave` has left rows, in a run of two tests. */
async function findingsAfter({ root }, leave) {
  const database = new AppDatabase(root, {});
  const before = await database.look('keys');
  await leave();
  const after = await database.look('keys');
  await database.recognise(before, after, ['Note']);
  seededForTests.push(
    { test: 'one.md', testRunId: 'abcdef12-0000', refs: {} },
    { test: 'two.md', testRunId: 'fedcba21-0000', refs: { User: [{ id: 7 }] } },
  );
  return (await database.checkCleanup(before, after, 'tests')).diagnostics.map(({ message }) => message).join('\n');
}

describe.each(Object.keys(DATABASES))('%s', (engine) => {
  let database: TestDatabase;
  beforeAll(async () => {
    database = await DATABASES[engine]();
  });
  afterAll(() => database?.stop());

  test('rows are named with their tests, and only those go that are as they were left', async () => {
    const { run } = database;
    await run('CREATE TABLE notes (id integer PRIMARY KEY, title varchar(40), user_id integer)');
    await run(
      'CREATE TABLE tokens (token varchar(40) PRIMARY KEY, note integer, FOREIGN KEY (note) REFERENCES notes (id))',
    );
    await run("INSERT INTO notes VALUES (1, 'Mine', 7), (2049, 'Mine too', 7)");
    const project = makeProject({ '.env': `DATABASE_URL=${database.url}\n` });
    const found = await findingsAfter(project, async () => {
      // 1025 shares its bucket with the person's two.
      await run("INSERT INTO notes VALUES (1025, 'By abcdef12', NULL), (3, 'Plain', 7), (4, 'Whose?', NULL)");
      await run(`INSERT INTO tokens VALUES ('${TOKEN}', 3)`);
    });
    for (const words of [/key 1025, left by one\.md/, /key 3, left by two\.md/, /key 4[;.]/, /key a-s…oken/])
      expect(found).toMatch(words);
    expect(found + project.read('autonoma/.local/leaks.json')).not.toContain(TOKEN);

    expect((await jsonInProcess(project, ['clean'])).rows).toHaveLength(4);
    expect(await run('SELECT id FROM notes')).toHaveLength(5);
    await run("UPDATE notes SET title = 'Now mine' WHERE id = 4");
    // The test's own connection is open, and before Node 22.13 there is no safe way to write beside it.
    if (engine.includes('WAL') && !process.getBuiltinModule('node:sqlite')) {
      expect(await project.json(['clean', '--yes'])).toMatchObject({ exitCode: 1, removed: 0 });
      return expect(await run('SELECT id FROM notes')).toHaveLength(5);
    }
    expect(await project.json(['clean', '--yes'])).toMatchObject({ exitCode: 0, removed: 3 });
    expect((await run('SELECT id FROM notes ORDER BY id')).map(({ id }) => id)).toEqual([1, 4, 2049]);
    expect((await jsonInProcess(project, ['clean'])).rows).toEqual([]);
  });

  if (engine === 'SQLite') {
    test('a run names the test, and nothing is removed under a running app', async () => {
      const shop = await makeShop(database, { faults: ['keeps-session'] });
      const file = 'autonoma/qa-tests/notes/leaks.md';
      shop.write({ [file]: testFile('at /', ['assert: the address is "/"']) });
      const { diagnostics } = await shop.json(['test', '--retries', '0'], {
        env: { AUTONOMA_SHARED_SECRET: shop.app.sharedSecret },
      });
      expect(diagnostics.at(-1).message).toContain(`Found: a row with no key, left by ${file}.`);
      expect(await shop.json(['clean', '--yes'])).toMatchObject({ exitCode: 2, codes: ['clean.app-running'] });
      expect(await database.run('SELECT token FROM sessions')).toHaveLength(2);
    });
  }
});

test('MongoDB is looked into, cleaned and copied like the others', async () => {
  const { url, database, stop } = await startMongo();
  onTestFinished(stop);
  const [notes, users] = [database.collection('notes'), database.collection('users')];
  await notes.insertMany(Array.from({ length: 3000 }, (_, n) => ({ title: `Mine ${n}` })));
  await users.insertMany([{ email: 'a' }, { email: 'b' }]);
  await users.createIndex({ email: 1 }, { unique: true });
  const project = makeProject({ '.env': `MONGODB_URI=${url}\n` });
  const found = await findingsAfter(project, async () => {
    await notes.insertOne({ author: { name: 'abcdef12' } });
    await notes.updateOne({ title: 'Mine 1' }, { $set: { title: 'Edited' } });
    await users.deleteOne({ email: 'b' });
  });
  expect(found).toMatch(
    /^1 row.* left in the table "notes".*left by one\.md\.\n1 row.* gone from the table "users"\.$/,
  );
  expect(await project.json(['clean', '--yes'])).toMatchObject({ exitCode: 0, removed: 1 });
  expect([await notes.countDocuments(), await notes.countDocuments({ 'author.name': 'abcdef12' })]).toEqual([3000, 0]);

  const own = await scratchDatabase(project.root, parseServerUrl(url), { from: project.root, to: project.scratch });
  const count = async () => rowCount(await takeSnapshot(own.address, 'counts'), 'notes');
  await own.fill('same');
  expect([await count(), own.rewrite(url)]).toEqual([3000, url.replace('/shop', `/${own.address.database}`)]);
  const copied = database.client.db(own.address.database).collection('users');
  await expect(copied.insertOne({ email: 'a' })).rejects.toThrow('duplicate');
  await own.drop();
  expect([await count(), await notes.countDocuments()]).toEqual([0, 3000]);

  const refused = new AppDatabase(project.root, {
    AUTONOMA_DATABASE_URL: url.replace(encodeURIComponent(PASSWORD), 'not-the-one'),
  });
  expect([await refused.reach(), refused.reasons]).toEqual([
    [],
    expect.stringMatching(/^MongoDB 127.*Authentication failed/),
  ]);
});
