// A database of the copy's own. The person's is only ever read, as the pattern for it.
import { randomBytes } from 'node:crypto';
import { mkdirSync, rmSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { execa } from 'execa';
import type { MongoClient } from 'mongodb';
import { pathWithin } from '../../project/files.ts';
import { isRunning, processMark } from '../../project/processes.ts';
import { type Address, connection, type FileAddress, type ServerAddress } from '../database/address.ts';
import { quoted } from '../database/engines/session.ts';
import { copyDatabase } from '../database/engines/sqlite-copy.ts';
import { readLocal, writeLocal } from '../local-state.ts';
import type { Tree } from './files.ts';
import { otherDatabase, otherPath, type Rewrite } from './settings.ts';

/** `blank` has no table. `unused` has the person's tables, without their users and all that belongs to those. */
export type Content = 'same' | 'blank' | 'unused';

export interface ScratchDatabase {
  address: Address;
  rewrite: Rewrite;
  fill(content: Content): Promise<void>;
  drop(): Promise<void>;
}

type Query = (sql: string) => Promise<unknown[][]>;

const MADE = 'scratch-databases.json';
const USERS = /(^|[._])(users?|accounts?)$/i;

/** The tables of users, and those that refer to one of them, however indirectly. `links` are [child, parent]. */
export function tablesOfUsers(tables: string[], links: unknown[][]): string[] {
  const found = new Set(tables.filter((table) => USERS.test(table.replace(/["`]/g, ''))));
  for (const table of found) for (const [child, parent] of links) if (parent === table) found.add(String(child));
  return [...found];
}

async function scratchFile({ path }: FileAddress, tree: Tree): Promise<ScratchDatabase> {
  const inside = pathWithin(tree.from, path);
  const own = inside ? join(tree.to, inside) : join(tree.to, '..', `${randomBytes(4).toString('hex')}.db`);
  const pattern = join(tree.to, '..', `${randomBytes(4).toString('hex')}.pattern`);
  await copyDatabase(path, pattern);
  async function fill(content: Content): Promise<void> {
    for (const suffix of ['', '-wal', '-shm', '-journal']) rmSync(own + suffix, { force: true });
    mkdirSync(dirname(own), { recursive: true });
    if (content !== 'blank') await copyDatabase(pattern, own);
    if (content !== 'unused') return;
    const database = new (await import('node-sqlite3-wasm')).default.Database(own);
    try {
      database.exec('PRAGMA locking_mode = exclusive; PRAGMA foreign_keys = off');
      const rows = (sql: string): unknown[][] => database.all(sql).map(Object.values);
      const links = rows(
        `SELECT m.name, k."table" FROM sqlite_master m, pragma_foreign_key_list(m.name) k WHERE m.type = 'table'`,
      );
      const tables = rows(`SELECT name FROM sqlite_master WHERE type = 'table'`).map(String);
      for (const table of tablesOfUsers(tables, links)) database.exec(`DELETE FROM ${quoted(table)}`);
    } finally {
      database.close();
    }
  }
  return { address: { engine: 'sqlite', path: own }, rewrite: otherPath(path, own), fill, drop: async () => {} };
}

/** With no `database`, it is connected to none of the person's. */
async function onServer<T>(
  address: ServerAddress,
  database: string | undefined,
  work: (query: Query) => Promise<T>,
): Promise<T> {
  if (address.engine === 'mysql') {
    const client = await (await import('../database/engines/mysql.ts')).connectMysql({
      ...address,
      database: database ?? '',
    });
    return work(async (sql) => (await client.query(sql))[0] as unknown[][]).finally(() => client.end());
  }
  const client = await (await import('../database/engines/postgres.ts')).connectPostgres({
    ...address,
    database: database ?? 'postgres',
  });
  return work(async (text) => (await client.query({ text, rowMode: 'array' })).rows).finally(() => client.end());
}

const nameIn = ({ engine }: ServerAddress, name: unknown): string => quoted(name, engine === 'mysql' ? '`' : '"');

async function onMongo(address: ServerAddress, work: (client: MongoClient) => Promise<unknown>): Promise<void> {
  const client = await (await import('../database/engines/mongodb.ts')).connectMongo(address);
  await work(client).finally(() => client.close());
}

const cloneMongo = (address: ServerAddress, from: string, to: string): Promise<void> =>
  onMongo(address, async (client) => {
    for (const coll of await (await import('../database/engines/mongodb.ts')).collectionsOf(client.db(from))) {
      const source = client.db(from).collection(coll);
      await source.aggregate([{ $out: { db: to, coll } }]).toArray();
      await client.db(to).command({ createIndexes: coll, indexes: await source.indexes() });
    }
  });

const dropFrom = (address: ServerAddress, name: string): Promise<unknown> =>
  address.engine === 'mongodb'
    ? onMongo(address, (client) => client.db(name).dropDatabase())
    : onServer(address, undefined, (query) =>
        query(
          `DROP DATABASE IF EXISTS ${nameIn(address, name)}${address.engine === 'postgres' ? ' WITH (FORCE)' : ''}`,
        ),
      );

const createOn = (address: ServerAddress, name: string, more = ''): Promise<unknown> =>
  onServer(address, undefined, (query) => query(`CREATE DATABASE ${nameIn(address, name)}${more}`));

/** PostgreSQL copies no database that someone is connected to, as a dev server is. Its own tools do. */
async function clonePostgres(address: ServerAddress, from: string, to: string): Promise<void> {
  await createOn(address, to, ` TEMPLATE ${quoted(from)}`).catch(async (cause) => {
    if (cause.code !== '55006') throw cause;
    await createOn(address, to);
    const { host, port, user, password } = connection(address);
    const env = { PGHOST: host, PGPORT: String(port), PGUSER: user, PGPASSWORD: password };
    await execa('pg_dump', ['--no-owner'], { env: { ...env, PGDATABASE: from }, buffer: { stdout: false } })
      .pipe('psql', ['--quiet', '--no-psqlrc'], { env: { ...env, PGDATABASE: to } })
      .catch(() => Promise.reject(cause));
  });
}

async function cloneMysql(address: ServerAddress, from: string, to: string): Promise<void> {
  await createOn(address, to);
  await onServer(address, to, async (query) => {
    await query("SET foreign_key_checks = 0, sql_mode = 'NO_AUTO_VALUE_ON_ZERO'");
    for (const [table] of await query(
      `SHOW FULL TABLES FROM ${nameIn(address, from)} WHERE table_type = 'BASE TABLE'`,
    )) {
      const source = `${nameIn(address, from)}.${nameIn(address, table)}`;
      await query(String((await query(`SHOW CREATE TABLE ${source}`))[0]?.[1]));
      const columns = (await query(`SHOW COLUMNS FROM ${source}`)).filter(
        (row) => !/(VIRTUAL|STORED) GENERATED/.test(String(row[5])),
      );
      const names = columns.map(([name]) => nameIn(address, name)).join(', ');
      await query(`INSERT INTO ${nameIn(address, table)} (${names}) SELECT ${names} FROM ${source}`);
    }
  });
}

async function removeUsers(address: ServerAddress, query: Query): Promise<void> {
  if (address.engine === 'postgres') {
    const tables = await query(
      "SELECT format('%I.%I', schemaname, tablename) FROM pg_tables WHERE schemaname !~ '^(pg_|information_schema$)'",
    );
    for (const table of tablesOfUsers(tables.map(String), [])) await query(`TRUNCATE ${table} CASCADE`);
    return;
  }
  const links = await query(
    'SELECT table_name, referenced_table_name FROM information_schema.key_column_usage WHERE table_schema = DATABASE()',
  );
  await query('SET foreign_key_checks = 0');
  for (const table of tablesOfUsers((await query('SHOW TABLES')).map(String), links))
    await query(`DELETE FROM ${nameIn(address, table)}`);
}

async function scratchOnServer(root: string, address: ServerAddress): Promise<ScratchDatabase> {
  const own = `test_planner_${randomBytes(6).toString('hex')}`;
  const [pattern, clone] = [
    `${own}_pattern`,
    { mysql: cloneMysql, postgres: clonePostgres, mongodb: cloneMongo }[address.engine],
  ];
  const server = `${address.host}:${address.port}`;
  const made = (): { name: string; server: string; owner: string }[] => readLocal(root, MADE) ?? [];
  async function drop(name: string): Promise<void> {
    if (/^test_planner_[\da-f]{12}$/.test(name))
      for (const one of [name, `${name}_pattern`]) await dropFrom(address, one);
    writeLocal(
      root,
      MADE,
      made().filter((other) => other.name !== name),
    );
  }
  for (const left of made()) if (left.server === server && !isRunning(left.owner)) await drop(left.name);
  // Written down first, so that the next call removes what a killed one leaves.
  writeLocal(root, MADE, [...made(), { name: own, server, owner: processMark() }]);
  await clone(address, address.database, pattern).catch((cause) => drop(own).finally(() => Promise.reject(cause)));
  async function fill(content: Content): Promise<void> {
    await dropFrom(address, own);
    // MongoDB needs no tables, and has no keys that would tell what belongs to a user.
    if (address.engine === 'mongodb' && content !== 'same') return;
    await (content === 'blank' ? createOn(address, own) : clone(address, pattern, own));
    if (content === 'unused') await onServer(address, own, (query) => removeUsers(address, query));
  }
  return {
    address: { ...address, database: own },
    rewrite: otherDatabase(address.database, own),
    fill,
    drop: () => drop(own),
  };
}

export const scratchDatabase = (root: string, address: Address, tree: Tree): Promise<ScratchDatabase> =>
  address.engine === 'sqlite' ? scratchFile(address, tree) : scratchOnServer(root, address);
