import { appendFileSync, chownSync, readFileSync, rmSync, statSync, symlinkSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { execa } from 'execa';
import pg from 'pg';
import { afterAll, beforeAll, expect, onTestFinished, test, vi } from 'vitest';
import { DATABASES, PASSWORD } from '../../../scripts/test/databases.ts';
import { AppDatabase } from '../../../src/app/database/app-database.ts';
import { makeProject } from '../../support/project.ts';

let database: Awaited<ReturnType<typeof DATABASES.PostgreSQL>>;
const folder = (): string => database.folder;
const port = (): string => new URL(database.url).port;
const byUrl = (url) => ({ '.env': `DATABASE_URL="${url}"\n` });

async function reading(files, env = {}) {
  const found = new AppDatabase(makeProject(files).root, env);
  return (await found.reach()).length === 1 ? 'read' : found.reasons;
}

// Over TCP, the server now insists on TLS, with a certificate for another name.
beforeAll(async () => {
  database = await DATABASES.PostgreSQL();
  const data = join(folder(), 'data');
  const files = ['-keyout', 'server.key', '-out', 'server.crt'];
  await execa('openssl', ['req', '-x509', '-newkey', 'rsa:2048', '-nodes', '-subj', '/CN=db', ...files], { cwd: data });
  chownSync(join(data, 'server.key'), statSync(data).uid, statSync(data).gid);
  appendFileSync(join(data, 'postgresql.conf'), 'ssl = on\n');
  writeFileSync(join(data, 'pg_hba.conf'), 'local all all trust\nhostssl all all 127.0.0.1/32 scram-sha-256\n');
  const admin = await new pg.Client({
    host: folder(),
    port: Number(port()),
    user: 'admin',
    database: 'postgres',
  }).connect();
  await admin.query('SELECT pg_reload_conf()').finally(() => admin.end());
  await vi.waitFor(async () => (await new pg.Client(`${database.url}?sslmode=no-verify`).connect()).end(), 30_000);
});
afterAll(() => database?.stop());

test('no host is the socket, in its usual folder or in PGHOST', async () => {
  const rails = {
    'config/database.yml': `development: { adapter: postgresql, database: shop, username: app, port: ${port()} }`,
  };
  expect(await reading(rails, { PGHOST: folder() })).toBe('read');
  const usual = `/tmp/.s.PGSQL.${port()}`;
  symlinkSync(join(folder(), `.s.PGSQL.${port()}`), usual);
  onTestFinished(() => rmSync(usual));
  expect([await reading(rails), await reading(byUrl(`postgres://app@/shop?port=${port()}`))]).toEqual(['read', 'read']);
});

test('prefer uses TLS, and sslrootcert is what a certificate is held against', async () => {
  const withRoot = (mode) => ({
    ...byUrl(`${database.url}?sslmode=${mode}&sslrootcert=certs/ca.pem`),
    'certs/ca.pem': readFileSync(join(folder(), 'data/server.crt')),
  });
  expect(await reading(byUrl(`${database.url}?sslmode=prefer`))).toBe('read');
  expect(await reading(withRoot('verify-ca'))).toBe('read');
  expect(await reading(withRoot('verify-full'))).toMatch(/altnames/);
  expect(await reading(byUrl(`${database.url}?sslmode=verify-ca`))).toMatch(/self.signed/);
});

test('prisma+postgres:// leads to the database in its key', async () => {
  const key = Buffer.from(JSON.stringify({ databaseUrl: database.url })).toString('base64url');
  expect(await reading(byUrl(`prisma+postgres://localhost:1/?api_key=${key}`))).toBe('read');
});

test('an escaped dollar sign is one', async () => {
  await database.run("ALTER ROLE app PASSWORD 'a$USER1'");
  onTestFinished(async () => void (await database.run(`ALTER ROLE app PASSWORD '${PASSWORD}'`)));
  expect(await reading(byUrl(`postgres://app:a\\$USER1@127.0.0.1:${port()}/shop`), { USER1: 'x' })).toBe('read');
});
