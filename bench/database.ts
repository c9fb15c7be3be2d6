// What a look at a large table costs, beside fetching its keys. `-- database ROWS` takes another size.
import { serialize } from 'node:v8';
import { DATABASES, type TestDatabase } from '../scripts/test/databases.ts';
import { type Address, parseServerUrl } from '../src/app/database/address.ts';
import { compare, takeSnapshot } from '../src/app/database/snapshot.ts';

const ROWS = Number(process.argv[2] ?? 1_000_000);
const ROUNDS = 3;
const MOST_TIMES = 2;
const MOST_BYTES = 100_000;
const KEYS = { integer: 'n', 'varchar(40)': "replace('0b9e4c1e-7d52-4f0a-9c3b-#', '#', CAST(n AS char(9)))" };

async function median(work: () => Promise<unknown>): Promise<number> {
  const times: number[] = [];
  for (let round = 0; round < ROUNDS; round++) {
    const since = performance.now();
    await work();
    times.push(performance.now() - since);
  }
  return times.sort((a, b) => a - b)[ROUNDS >> 1] ?? Number.NaN;
}

async function fill({ run }: TestDatabase, type: string, key: string): Promise<void> {
  await run('CREATE TABLE digits (d integer)');
  await run(`INSERT INTO digits VALUES ${Array.from({ length: 1000 }, (_, d) => `(${d})`).join(', ')}`);
  await run(`CREATE TABLE large (id ${type} PRIMARY KEY, note varchar(40))`);
  const numbers = `SELECT a.d * 1000 + b.d AS n FROM digits a, digits b WHERE a.d < ${ROWS / 1000}`;
  await run(`INSERT INTO large SELECT ${key}, 'Water the ferns' FROM (${numbers}) numbers`);
  await run('DROP TABLE digits');
}

async function measure({ url, run }: TestDatabase): Promise<string> {
  const address: Address = parseServerUrl(url) ?? { engine: 'sqlite', path: url.replace('file:', '') };
  const before = await takeSnapshot(address, 'keys');
  const look = await median(() => takeSnapshot(address, 'keys'));
  const fetch = await median(() => run('SELECT id FROM large'));
  await run("INSERT INTO large VALUES ('2000000', 'Left behind')");
  const [change] = compare(before, await takeSnapshot(address, 'keys'));
  if (change?.added !== 1) throw new Error('The one row that was left went unnoticed.');
  const bytes = serialize(before).length;
  if (!(look / fetch <= MOST_TIMES) || bytes > MOST_BYTES) process.exitCode = 1;
  return `${(look / fetch).toFixed(2)} (${look.toFixed(0)} / ${fetch.toFixed(0)} ms) | ${(bytes / 1000).toFixed(0)} kB`;
}

if (!(ROWS % 1000 === 0 && ROWS > 0 && ROWS <= 1_000_000)) {
  console.error('The size must be a multiple of 1000, up to 1000000.');
  process.exit(2);
}
console.log(`${ROWS} rows, medians of ${ROUNDS}. The targets are at most ${MOST_TIMES} and ${MOST_BYTES / 1000} kB.\n`);
console.log('| Database | Key | One look / fetching the keys | Kept |\n|---|---|---|---|');
for (const [name, start] of Object.entries(DATABASES)) {
  const database = await start();
  try {
    for (const [type, key] of Object.entries(KEYS)) {
      await fill(database, type, key);
      console.log(`| ${name} | ${type} | ${await measure(database)} |`);
      await database.run('DROP TABLE large');
    }
  } finally {
    await database.stop();
  }
}
