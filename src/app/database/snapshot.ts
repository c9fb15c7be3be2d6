// The database sorts each table's keys into buckets, and gives us a count and a sum for each. So no row leaves it,
// a snapshot's size does not grow with the table, and a lost row is not hidden by a leaked one.

import { errorCode, errorMessage } from '../../project/errors.ts';
import { singleLine } from '../../project/text.ts';
import { hidePassword, redact } from '../../runtime/redact.ts';
import type { Address } from './address.ts';
import type { Bucket, Depth, Session, Store } from './engines/session.ts';
import { sqlStore } from './engines/sql-store.ts';

export interface Snapshot {
  tables: Map<string, Map<number, Bucket>>;
  /** Why, by table. */
  unread: Map<string, string>;
}

export interface Change {
  table: string;
  /** Each is a lower bound, and exact unless rows both came and went. */
  added: number;
  removed: number;
}

/** A driver's words, on one line and with no password. */
export function explain(cause: unknown): string {
  return singleLine(redact(errorMessage(cause) || (errorCode(cause) ?? 'unknown error')));
}

export async function withStore<T>(address: Address, work: (store: Store) => Promise<T>, writes = false): Promise<T> {
  if (address.engine !== 'sqlite') hidePassword(address.password ?? '');
  const store =
    address.engine === 'mongodb'
      ? await (await import('./engines/mongodb.ts')).openMongo(address)
      : await sqlStore(await openSession(address, writes), address.engine);
  return work(store).finally(store.close);
}

export function takeSnapshot(address: Address, depth: Depth): Promise<Snapshot> {
  return withStore(address, async ({ tables, buckets }) => {
    const snapshot: Snapshot = { tables: new Map(), unread: new Map() };
    for (const table of depth === 'nothing' ? [] : tables) {
      try {
        snapshot.tables.set(table, await buckets(table, depth));
      } catch (cause) {
        snapshot.unread.set(table, explain(cause));
      }
    }
    return snapshot;
  });
}

export function rowCount({ tables }: Snapshot, table: string): number {
  return [...(tables.get(table)?.values() ?? [])].reduce((total, { rows }) => total + rows, 0);
}

/** The tables of either snapshot that both could read. One that does not exist holds no rows. */
export function readableTables(before: Snapshot, after: Snapshot): string[] {
  const names = new Set([...before.tables.keys(), ...after.tables.keys()]);
  return [...names].filter((table) => !before.unread.has(table) && !after.unread.has(table)).sort();
}

/** Both snapshots must be of the same depth. */
export function compare(before: Snapshot, after: Snapshot): Change[] {
  return readableTables(before, after).flatMap((table) => {
    const [old, current] = [before.tables.get(table), after.tables.get(table)];
    const change = { table, added: 0, removed: 0 };
    for (const bucket of new Set([...(old?.keys() ?? []), ...(current?.keys() ?? [])])) {
      const [was, is] = [old?.get(bucket), current?.get(bucket)];
      const growth = (is?.rows ?? 0) - (was?.rows ?? 0);
      const swapped = was && is && growth === 0 && was.sum !== is.sum ? 1 : 0;
      change.added += Math.max(growth, swapped);
      change.removed += Math.max(-growth, swapped);
    }
    return change.added + change.removed > 0 ? [change] : [];
  });
}

/** A driver is loaded only for the database at hand. */
export async function openSession(address: Address, writes = false): Promise<Session> {
  if (address.engine === 'sqlite') return (await import('./engines/sqlite.ts')).openSqlite(address, writes);
  if (address.engine === 'mysql') return (await import('./engines/mysql.ts')).openMysql(address, writes);
  return (await import('./engines/postgres.ts')).openPostgres(address, writes);
}
