import { mkdtempSync, realpathSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import sqlite from 'node-sqlite3-wasm';
import type { FileAddress } from '../address.ts';
import { quoted, type Session, type Table } from './session.ts';
import { copyDatabase } from './sqlite-copy.ts';

// Virtual tables and their shadows are indexes of other tables' rows.
const TABLES = `SELECT name FROM pragma_table_list WHERE schema = 'main' AND type = 'table' AND name NOT GLOB 'sqlite_*'`;

/** FNV-1a. SQLite has no hash function of its own. */
function hash(value: unknown): number {
  const text = String(value);
  let number = 0x811c9dc5;
  for (let index = 0; index < text.length; index++) number = Math.imul(number ^ text.charCodeAt(index), 0x01000193);
  return number >>> 1;
}

function describeTable(database: sqlite.Database, name: string): Table {
  const columns = database.all('SELECT name, type, pk FROM pragma_table_info(?)', [name]);
  const key = columns.filter(({ pk }) => pk !== 0);
  const names = (key.length > 0 ? key : columns).map((column) => quoted(column.name));
  const isInteger = key.length === 1 && /^integer$/i.test(String(key[0]?.type));
  const hashOf = (quotedNames: string[]): string =>
    `key_hash(${quotedNames.map((one) => `quote(${one})`).join(' || ')})`;
  const rowHash = hashOf(columns.map((column) => quoted(column.name)));
  return { name, source: quoted(name), rowHash, rowNumber: isInteger ? `(${names[0]} & 2147483647)` : hashOf(names) };
}

export async function openSqlite({ path }: FileAddress): Promise<Session> {
  const folder = mkdtempSync(join(tmpdir(), 'test-planner-database-'));
  let opened: sqlite.Database | undefined;
  const close = async (): Promise<void> => {
    try {
      opened?.close();
    } finally {
      rmSync(folder, { recursive: true, force: true });
    }
  };
  try {
    await copyDatabase(realpathSync(path), join(folder, 'copy'));
    const database = new sqlite.Database(join(folder, 'copy'), { fileMustExist: true });
    opened = database;
    // Only in exclusive mode is a WAL read without shared memory.
    database.exec('PRAGMA locking_mode = exclusive; PRAGMA synchronous = off; PRAGMA query_only = on');
    database.function('key_hash', hash, { deterministic: true });
    return {
      tables: async () => database.all(TABLES).map(({ name }) => describeTable(database, String(name))),
      query: async (sql) => database.all(sql).map((row) => Object.values(row)),
      close,
    };
  } catch (cause) {
    await close();
    throw cause;
  }
}
