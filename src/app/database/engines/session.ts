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
}

/** One view of a database, in which nothing can be written. */
export interface Session {
  tables(): Promise<Table[]>;
  /** Each row is a list of its values. A query that fails leaves the session usable. */
  query(sql: string): Promise<unknown[][]>;
  close(): Promise<void>;
}

export const quoted = (name: unknown, mark = '"'): string =>
  `${mark}${String(name).replaceAll(mark, mark + mark)}${mark}`;
