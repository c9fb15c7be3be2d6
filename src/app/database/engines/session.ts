export const CONNECT_SECONDS = 5;
export const LOCK_SECONDS = 5;
export const QUERY_SECONDS = 60;

export interface Table {
  /** For people, and for matching. It never goes into SQL. */
  name: string;
  /** The quoted name. */
  source: string;
  /** An SQL expression: a whole number, not negative, that stands for a row's key. */
  rowNumber: string;
  /** Likewise, for all that a row holds. */
  rowHash: string;
  columns: { name: string; sql: string; isKey: boolean }[];
}

export interface Row {
  /** The numbers that stand for its key, and for all that it holds. */
  number: number;
  hash: number;
  /** Empty if the table has none. */
  key: string[];
  values: Record<string, string>;
}

export interface Bucket {
  rows: number;
  sum: string;
}

/** `counts` is several times faster, and cannot tell one row from another. `rows` sees an edit too. `nothing` only connects. */
export type Depth = 'nothing' | 'counts' | 'keys' | 'rows';

export const BUCKETS = 1024;

/** A database of any kind, by the names of its tables or collections. */
export interface Store {
  tables: string[];
  buckets(table: string, depth: Depth): Promise<Map<number, Bucket>>;
  /** The `number` of each row in these buckets. */
  numbers(table: string, buckets: number[]): Promise<number[]>;
  rows(table: string, numbers: number[]): Promise<Row[]>;
  /** Only if it was opened for that. */
  remove(table: string, row: Pick<Row, 'number' | 'hash'>): Promise<void>;
  close(): Promise<void>;
}

/** FNV-1a, for a database with no hash function of its own. */
export function hash(value: unknown): number {
  const text = String(value);
  let number = 0x811c9dc5;
  for (let index = 0; index < text.length; index++) number = Math.imul(number ^ text.charCodeAt(index), 0x01000193);
  return number >>> 1;
}

/** One view of a database, in which nothing can be written unless it was opened for that. */
export interface Session {
  tables(): Promise<Table[]>;
  /** Each row is a list of its values. A query that fails leaves the session usable. */
  query(sql: string): Promise<unknown[][]>;
  close(): Promise<void>;
}

export const quoted = (name: unknown, mark = '"'): string =>
  `${mark}${String(name).replaceAll(mark, mark + mark)}${mark}`;
