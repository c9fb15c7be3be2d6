import { existsSync, mkdtempSync, realpathSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import sqlite from 'node-sqlite3-wasm';
import type { FileAddress } from '../address.ts';
import { hash, LOCK_SECONDS, quoted, type Session, type Table } from './session.ts';
import { copyDatabase } from './sqlite-copy.ts';

// Virtual tables and their shadows are indexes of other tables' rows.
const TABLES = `SELECT name FROM pragma_table_list WHERE schema = 'main' AND type = 'table' AND name NOT GLOB 'sqlite_*'`;

/** What both drivers have. */
interface Driver {
  all(sql: string): Record<string, unknown>[];
  exec(sql: string): void;
  function(name: string, work: (value: unknown) => number): unknown;
  close(): void;
}

function describeTable(database: Driver, name: string): Table {
  const columns = database.all(`SELECT name, type, pk FROM pragma_table_info(${quoted(name, "'")})`);
  const key = columns.filter(({ pk }) => Number(pk) > 0);
  const names = (key.length > 0 ? key : columns).map((column) => quoted(column.name));
  const isInteger = key.length === 1 && /^integer$/i.test(String(key[0]?.type));
  const hashOf = (quotedNames: string[]): string =>
    `key_hash(${quotedNames.map((one) => `quote(${one})`).join(' || ')})`;
  const rowHash = hashOf(columns.map((column) => quoted(column.name)));
  const listed = columns.map(({ name, pk }) => ({ name: String(name), sql: quoted(name), isKey: Number(pk) > 0 }));
  return {
    name,
    source: quoted(name),
    columns: listed,
    rowHash,
    rowNumber: isInteger ? `(${names[0]} & 2147483647)` : hashOf(names),
  };
}

function sessionOf(database: Driver, afterwards: () => void = () => {}): Session {
  database.function('key_hash', hash);
  return {
    tables: async () => database.all(TABLES).map(({ name }) => describeTable(database, String(name))),
    query: async (sql) => database.all(sql).map((row) => Object.values(row)),
    close: () =>
      Promise.resolve()
        .then(() => database.close())
        .finally(afterwards),
  };
}

/** Only in exclusive mode is a WAL read without shared memory. */
function shipped(path: string, pragmas: string): Driver {
  const database = new sqlite.Database(path, { fileMustExist: true });
  try {
    database.exec(`PRAGMA locking_mode = exclusive; ${pragmas}`);
  } catch (cause) {
    database.close();
    throw cause;
  }
  return database;
}

/** Node's own SQLite takes the locks that other programs heed. The shipped one does not, and would damage a file in use. */
function forWriting(path: string): Driver {
  const native = process.getBuiltinModule('node:sqlite') as { DatabaseSync: ObjectConstructor } | undefined;
  if (!native) {
    if (!['-shm', '-journal'].some((ending) => existsSync(path + ending)))
      return shipped(path, 'PRAGMA foreign_keys = on');
    throw new Error('another program may have it open, which only Node 22.13 or later can cope with');
  }
  const database = Object(new native.DatabaseSync(path));
  database.exec(`PRAGMA busy_timeout = ${LOCK_SECONDS * 1000}`);
  const all = (sql: string): Record<string, unknown>[] => {
    const statement = database.prepare(sql);
    statement.setReadBigInts(true);
    return statement.all();
  };
  return Object.assign(database, { all });
}

export async function openSqlite({ path }: FileAddress, writes = false): Promise<Session> {
  if (writes) return sessionOf(forWriting(realpathSync(path)));
  const folder = mkdtempSync(join(tmpdir(), 'test-planner-database-'));
  const remove = (): void => rmSync(folder, { recursive: true, force: true });
  try {
    await copyDatabase(realpathSync(path), join(folder, 'copy'));
    return sessionOf(shipped(join(folder, 'copy'), 'PRAGMA synchronous = off; PRAGMA query_only = on'), remove);
  } catch (cause) {
    remove();
    throw cause;
  }
}
