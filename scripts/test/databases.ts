// Throwaway databases for tests and benchmarks, each in a temporary folder and on a free loopback port.
import { chownSync, mkdtempSync, realpathSync, rmSync } from 'node:fs';
import { createRequire } from 'node:module';
import { tmpdir, userInfo } from 'node:os';
import { dirname, join } from 'node:path';
import { setTimeout as sleep } from 'node:timers/promises';
import { execa, type ResultPromise } from 'execa';
import getPort from 'get-port';
import { type Db, MongoClient } from 'mongodb';
import { createConnection } from 'mysql2/promise';
import pg from 'pg';
import { EXAMPLE_ROOT, installExample } from '../example/copy.ts';
import { condaProgram } from './conda.ts';
import { serverProgram } from './server-programs.ts';

export const PASSWORD = 'p@ss:word/of-the-test';

export interface TestDatabase {
  url: string;
  /** PostgreSQL only: that of its socket and its data. */
  folder?: string;
  /** Runs one statement, with the right to write. */
  run(sql: string): Promise<Record<string, unknown>[]>;
  stop(): Promise<void>;
}

const NOBODY = 65534;
const LOGIN = `app:${encodeURIComponent(PASSWORD)}`;
const env = { PATH: `${dirname(process.execPath)}:${process.env.PATH}`, LANG: 'C.UTF-8' };

const makeFolder = (): string => realpathSync(mkdtempSync(join(tmpdir(), 'test-planner-db-')));

async function onceUp<T>(server: ResultPromise, connect: () => Promise<T>): Promise<T> {
  for (;;) {
    try {
      return await connect();
    } catch {
      if (server.exitCode !== null) throw new Error(`The database did not start: ${(await server).stderr}`);
      await sleep(100);
    }
  }
}

async function end(server: ResultPromise, signal: NodeJS.Signals, folder: string): Promise<void> {
  server.kill(signal);
  await server;
  rmSync(folder, { recursive: true, force: true });
}

async function startPostgres(): Promise<TestDatabase> {
  const [folder, port] = [makeFolder(), await getPort({ host: '127.0.0.1' })];
  // PostgreSQL refuses to run as root.
  const user = process.getuid?.() === 0 ? { uid: NOBODY, gid: NOBODY } : {};
  if (user.uid) chownSync(folder, NOBODY, NOBODY);
  const options = { ...user, cwd: folder, env, extendEnv: false };
  const init = [
    '-D',
    'data',
    '-U',
    'admin',
    '-E',
    'UTF8',
    '--auth-local=trust',
    '--auth-host=scram-sha-256',
    '--no-sync',
  ];
  await execa(serverProgram('initdb'), init, options);
  const flags = ['-D', 'data', '-F', '-h', '127.0.0.1', '-p', String(port), '-k', folder];
  const server = execa(serverProgram('postgres'), flags, { ...options, reject: false });
  const admin = await onceUp(server, () =>
    new pg.Client({ host: folder, port, user: 'admin', database: 'postgres' }).connect(),
  );
  await admin.query(`CREATE ROLE app LOGIN CREATEDB PASSWORD '${PASSWORD}'`);
  await admin.query('CREATE DATABASE shop OWNER app');
  await admin.end();
  const url = `postgres://${LOGIN}@127.0.0.1:${port}/shop`;
  const client = await new pg.Client(url).connect();
  return {
    url,
    folder,
    run: async (sql) => (await client.query(sql)).rows,
    stop: () => client.end().then(() => end(server, 'SIGQUIT', folder)),
  };
}

/** MySQL itself if its server's path is given, and else MariaDB. */
async function startMysql(mysqld?: string): Promise<TestDatabase> {
  const [folder, port] = [makeFolder(), await getPort({ host: '127.0.0.1' })];
  const socketPath = join(folder, 'socket');
  const options = { cwd: folder, env, extendEnv: false };
  const shared = [
    '--no-defaults',
    `--datadir=${folder}/data`,
    `--user=${userInfo().username}`,
    ...(mysqld ? ['--mysqlx=off', '--skip-log-bin'] : ['--innodb-log-file-size=16M']),
    '--innodb-flush-log-at-trx-commit=0',
  ];
  if (mysqld) await execa(mysqld, [...shared, '--initialize-insecure'], options);
  else
    await execa(
      'mariadb-install-db',
      [...shared, '--auth-root-authentication-method=normal', '--skip-test-db'],
      options,
    );
  const flags = [...shared, '--bind-address=127.0.0.1', `--port=${port}`, `--socket=${socketPath}`];
  const server = execa(mysqld ?? serverProgram('mariadbd'), flags, { ...options, reject: false });
  const client = await onceUp(server, () => createConnection({ socketPath, user: 'root' }));
  await client.query('CREATE DATABASE shop CHARACTER SET utf8mb4');
  await client.query(`CREATE USER app@'127.0.0.1' IDENTIFIED BY '${PASSWORD}'`);
  await client.query("GRANT ALL ON shop.* TO app@'127.0.0.1'");
  await client.query("GRANT ALL ON `test_planner_%`.* TO app@'127.0.0.1'");
  await client.query('USE shop');
  await client.query("SET sql_mode = 'ANSI_QUOTES,STRICT_ALL_TABLES'");
  return {
    url: `mysql://${LOGIN}@127.0.0.1:${port}/shop`,
    run: async (sql) => (await client.query(sql))[0] as Record<string, unknown>[],
    stop: () => client.end().then(() => end(server, 'SIGKILL', folder)),
  };
}

export async function startMongo(): Promise<{ url: string; database: Db; stop(): Promise<void> }> {
  const [folder, port] = [makeFolder(), await getPort({ host: '127.0.0.1' })];
  const flags = ['--dbpath', folder, '--bind_ip', '127.0.0.1', '--port', String(port), '--nounixsocket', '--auth'];
  const server = execa(await condaProgram('mongod', 'mongodb'), flags, { env, extendEnv: false, reject: false });
  const first = await onceUp(server, () => MongoClient.connect(`mongodb://127.0.0.1:${port}`));
  await first.db('admin').command({ createUser: 'app', pwd: PASSWORD, roles: ['root'] });
  await first.close();
  const url = `mongodb://${LOGIN}@127.0.0.1:${port}/shop?authSource=admin`;
  const client = await MongoClient.connect(url);
  return { url, database: client.db(), stop: () => client.close().then(() => end(server, 'SIGKILL', folder)) };
}

/** Native SQLite, as an app has it: the example's driver. */
async function startSqlite(journal: string): Promise<TestDatabase> {
  await installExample();
  const folder = makeFolder();
  const url = `file:${folder}/shop.db`;
  const client = createRequire(join(EXAMPLE_ROOT, 'package.json'))('@libsql/client').createClient({ url });
  await client.execute(`PRAGMA journal_mode = ${journal}`);
  await client.execute('PRAGMA synchronous = off');
  return {
    url,
    run: async (sql) => (await client.execute(sql)).rows,
    async stop() {
      client.close();
      rmSync(folder, { recursive: true, force: true });
    },
  };
}

export const DATABASES: Record<string, () => Promise<TestDatabase>> = {
  PostgreSQL: startPostgres,
  MariaDB: () => startMysql(),
  ...(process.env.TEST_MYSQLD && { MySQL: () => startMysql(process.env.TEST_MYSQLD) }),
  SQLite: () => startSqlite('delete'),
  'SQLite in WAL mode': () => startSqlite('wal'),
};
