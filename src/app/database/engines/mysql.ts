import { type Connection, createConnection } from 'mysql2/promise';
import { isThisMachine } from '../../../runtime/hosts.ts';
import { connection, hostName, isSocket, type ServerAddress } from '../address.ts';
import { CONNECT_SECONDS, LOCK_SECONDS, QUERY_SECONDS, quoted, type Session, type Table } from './session.ts';

const BEGIN = [
  `SET SESSION lock_wait_timeout = ${LOCK_SECONDS}`,
  'SET SESSION TRANSACTION ISOLATION LEVEL REPEATABLE READ, READ ONLY',
  'START TRANSACTION WITH CONSISTENT SNAPSHOT',
];
const TABLES = `SELECT table_name FROM information_schema.tables
  WHERE table_schema = DATABASE() AND table_type IN ('BASE TABLE', 'SYSTEM VERSIONED')`;
const COLUMNS = `SELECT table_name, column_name, column_key, data_type FROM information_schema.columns
  WHERE table_schema = DATABASE() ORDER BY ordinal_position`;

const backticked = (name: unknown): string => quoted(name, '`');

function rowNumber(columns: unknown[][]): string {
  const key = columns.filter(([, , kind]) => kind === 'PRI');
  const names = (key.length > 0 ? key : columns).map(([, name]) => backticked(name));
  if (key.length === 1 && /^(tiny|small|medium|big)?int$/.test(String(key[0]?.[3])))
    return `(${names[0]} & 2147483647)`;
  return `CRC32(CONCAT_WS(',', ${names.map((name) => `CAST(${name} AS BINARY)`).join(', ')}))`;
}

export async function connectMysql(address: ServerAddress): Promise<Connection> {
  const client = await createConnection({
    ...connection(address),
    socketPath: isSocket(address) ? address.host : undefined,
    // MySQL 8's usual login needs TLS or the server's key, and only on this machine can nobody swap that key.
    allowPublicKeyRetrieval: isThisMachine(hostName(address) ?? ''),
    charset: 'utf8mb4',
    connectTimeout: CONNECT_SECONDS * 1000,
    flags: ['-LOCAL_FILES'],
    rowsAsArray: true,
  });
  // A lost connection also fails the query under way, and is reported there.
  client.on('error', () => {});
  return client;
}

export async function openMysql(address: ServerAddress, writes = false): Promise<Session> {
  const client = await connectMysql(address);
  const query = async (sql: string): Promise<unknown[][]> =>
    (await client.query({ sql, timeout: QUERY_SECONDS * 1000 }))[0] as unknown[][];
  const close = (): Promise<void> => client.end().catch(() => client.destroy());
  try {
    for (const statement of writes ? BEGIN.slice(0, 1) : BEGIN) await query(statement);
  } catch (cause) {
    client.destroy();
    throw cause;
  }

  async function tables(): Promise<Table[]> {
    const columns = await query(COLUMNS);
    return (await query(TABLES)).map(([name]) => ({
      name: String(name),
      source: backticked(name),
      columns: columns.flatMap(([table, column, kind]) =>
        table === name ? { name: String(column), sql: backticked(column), isKey: kind === 'PRI' } : [],
      ),
      rowNumber: rowNumber(columns.filter(([table]) => table === name)),
      rowHash: rowNumber(columns.flatMap(([table, column]) => (table === name ? [[table, column]] : []))),
    }));
  }
  return { query, tables, close };
}
