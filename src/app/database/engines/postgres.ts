import { existsSync } from 'node:fs';
import { userInfo } from 'node:os';
import pg from 'pg';
import { errorCode } from '../../../project/errors.ts';
import { connection, type ServerAddress } from '../address.ts';
import { CONNECT_SECONDS, LOCK_SECONDS, QUERY_SECONDS, quoted, type Session, type Table } from './session.ts';

// All in one transaction, so that no setting outlives us on a pooled connection. With row security off, a table
// whose rows a policy would hide gives an error instead of seeming empty.
const BEGIN = `BEGIN ISOLATION LEVEL REPEATABLE READ READ ONLY;
  SET LOCAL statement_timeout = '${QUERY_SECONDS}s'; SET LOCAL lock_timeout = '${LOCK_SECONDS}s';
  SET LOCAL row_security = off; SET LOCAL search_path = pg_catalog; SAVEPOINT usable`;

const TABLES = `SELECT n.nspname, c.relname, c.relkind, (
    SELECT json_agg(json_build_object('name', a.attname, 'isInteger', a.atttypid IN (20, 21, 23)) ORDER BY a.attnum)
    FROM pg_index i JOIN pg_attribute a ON a.attrelid = i.indrelid AND a.attnum = ANY (i.indkey)
    WHERE i.indrelid = c.oid AND i.indisprimary),
    (SELECT json_agg(attname ORDER BY attnum) FROM pg_attribute WHERE attrelid = c.oid AND attnum > 0 AND NOT attisdropped)
  FROM pg_class c JOIN pg_namespace n ON n.oid = c.relnamespace
  WHERE c.relkind IN ('r', 'p') AND NOT c.relispartition AND n.nspname !~ '^(pg_|information_schema$)'`;

const SOCKET_FOLDERS = ['/var/run/postgresql', '/run/postgresql', '/tmp'];
/** Among other things, what a server says that insists on TLS. */
const NOT_LET_IN = '28000';

type Key = { name: string; isInteger: boolean }[];

function rowNumber(key: Key | null): string {
  const columns = key?.map(({ name }) => `t.${quoted(name)}`).join(', ') ?? 't.*';
  const number = key?.length === 1 && key[0]?.isInteger ? columns : `hashtext(ROW(${columns})::text)`;
  return `(${number} & 2147483647)`;
}

async function connect(address: ServerAddress): Promise<pg.Client> {
  const client = new pg.Client({
    ...connection(address),
    user: address.user ?? userInfo().username,
    application_name: 'test-planner',
    connectionTimeoutMillis: CONNECT_SECONDS * 1000,
    query_timeout: (QUERY_SECONDS + LOCK_SECONDS) * 1000,
  });
  // A lost connection also fails the query under way, and is reported there.
  client.on('error', () => {});
  try {
    await client.connect();
  } catch (cause) {
    await client.end();
    throw cause;
  }
  return client;
}

/** As PostgreSQL's own clients do by default, and under `sslmode=prefer`. */
export async function connectPostgres(address: ServerAddress): Promise<pg.Client> {
  const hasSocket = (folder: string): boolean => existsSync(`${folder}/.s.PGSQL.${address.port}`);
  const folder = address.isHostless ? SOCKET_FOLDERS.find(hasSocket) : undefined;
  // Node's clients take no host for localhost, so that is tried next.
  const bySocket = folder && (await connect({ ...address, host: folder }).catch(() => undefined));
  if (bySocket) return bySocket;
  return connect(address).catch((cause) => {
    if (address.tls || errorCode(cause) !== NOT_LET_IN) throw cause;
    return connect({ ...address, tls: 'encrypt' }).catch((second) =>
      Promise.reject(errorCode(second) ? second : cause),
    );
  });
}

export async function openPostgres(address: ServerAddress, writes = false): Promise<Session> {
  const client = await connectPostgres(address);
  if (!writes) await client.query(BEGIN).catch((cause) => client.end().finally(() => Promise.reject(cause)));

  async function query(text: string): Promise<unknown[][]> {
    try {
      // The extended protocol takes one statement only.
      const single = { text, rowMode: 'array', queryMode: 'extended' } as const;
      return (await client.query(single)).rows;
    } catch (cause) {
      if (!writes) await client.query('ROLLBACK TO usable');
      throw cause;
    }
  }
  const table = ([schema, name, kind, key, columns]: unknown[]): Table => ({
    name: schema === 'public' ? String(name) : `${schema}.${name}`,
    source: `${kind === 'r' ? 'ONLY ' : ''}${quoted(schema)}.${quoted(name)}`,
    rowNumber: rowNumber(key as Key | null),
    rowHash: rowNumber(null),
    columns: ((columns ?? []) as string[]).map((column) => ({
      name: column,
      sql: `t.${quoted(column)}::text`,
      isKey: (key as Key | null)?.some((part) => part.name === column) ?? false,
    })),
  });
  return { query, tables: async () => (await query(TABLES)).map(table), close: () => client.end() };
}
