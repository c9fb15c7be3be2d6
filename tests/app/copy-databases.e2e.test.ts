import { expect, onTestFinished, test } from 'vitest';
import { DATABASES } from '../../scripts/test/databases.ts';
import { scratchDatabase } from '../../src/app/copy/databases.ts';
import { parseServerUrl } from '../../src/app/database/address.ts';
import { rowCount, takeSnapshot } from '../../src/app/database/snapshot.ts';
import { makeProject } from '../support/project.ts';

const TABLES = ['users', 'notes', 'countries'];

test.each(Object.keys(DATABASES))(
  "a copy's database in %s is its own, while the person's server is connected",
  async (engine) => {
    const database = await DATABASES[engine]();
    onTestFinished(() => database.stop());
    await database.run('CREATE TABLE users (id integer PRIMARY KEY)');
    await database.run('CREATE TABLE notes (id integer, FOREIGN KEY (id) REFERENCES users (id))');
    await database.run('CREATE TABLE countries (id integer)');
    for (const table of TABLES) await database.run(`INSERT INTO ${table} VALUES (1)`);
    const { root, scratch: to } = makeProject();
    const address = parseServerUrl(database.url) ?? { engine: 'sqlite', path: database.url.replace('file:', '') };
    const own = await scratchDatabase(root, address, { from: root, to: `${to}/copy` });
    const counts = (where) =>
      takeSnapshot(where, 'counts').then((snapshot) => TABLES.map((table) => rowCount(snapshot, table)));
    const filled = (content) => own.fill(content).then(() => counts(own.address));

    expect([await filled('unused'), await filled('same'), await counts(address)]).toEqual([
      [0, 0, 1],
      [1, 1, 1],
      [1, 1, 1],
    ]);
    expect(own.rewrite(database.url)).toContain(own.address.database ?? own.address.path);
    await own.drop();
    if (address.engine !== 'sqlite') await expect(counts(own.address)).rejects.toThrow();
  },
);
