import { randomUUID } from 'node:crypto';
import { mkdtempSync, rmSync } from 'node:fs';
import { createRequire } from 'node:module';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { execa } from 'execa';
import { afterAll, beforeAll, expect } from 'vitest';
import { EXAMPLE_ROOT, installExample } from '../../scripts/example/copy.ts';
import { cleanEnv } from '../support/project.ts';
import { startMailbox } from './mailbox.ts';

export const PASSWORD = 'correct horse';

export async function startApp(cwd, env) {
  const child = execa(process.execPath, ['--import', 'tsx', 'src/server.ts'], {
    cwd,
    env: cleanEnv({ PORT: '0', ...env }),
    extendEnv: false,
    reject: false,
  });
  const url = await new Promise((resolve, reject) => {
    child.stdout.once('data', (line) => resolve(String(line).match(/http:\S+/)[0]));
    child.then(({ stderr }) => reject(new Error(stderr)), reject);
  });
  return { url, child, stop: () => child.kill('SIGTERM') && child };
}

/** Runs the app on an empty database for the tests of one file. */
export function useApp() {
  const scratch = mkdtempSync(join(tmpdir(), 'helpdesk-'));
  const DATABASE_URL = `file:${join(scratch, 'test.db')}`;
  let app = null;
  let database = null;
  let mailbox = null;
  beforeAll(async () => {
    await installExample();
    mailbox = await startMailbox();
    app = await startApp(EXAMPLE_ROOT, { DATABASE_URL, SMTP_PORT: String(mailbox.port) });
    database = createRequire(join(EXAMPLE_ROOT, 'package.json'))('@libsql/client').createClient({ url: DATABASE_URL });
  });
  afterAll(async () => {
    database?.close();
    await app?.stop();
    await mailbox?.close();
    rmSync(scratch, { recursive: true, force: true });
  });

  const query = async (sql, ...args) => (await database.execute({ sql, args })).rows;
  const visit = () => visitor(app.url);

  /** The logged-in owner of a new workspace that has one customer. */
  async function signUp() {
    const owner = visit();
    const email = `${randomUUID()}@example.com`;
    const home = await owner.post('/signup', { workspaceName: 'Acme', name: 'Ada', email, password: PASSWORD });
    expect(home.flash).toBe('Your workspace is ready.');
    await owner.post('/customers', { name: 'Grace', email: 'grace@example.com' });
    const [{ id, workspace_id: workspaceId }] = await query('select * from users where email = ?', email);
    const idOf = async (table) => (await query(`select id from ${table} where workspace_id = ?`, workspaceId))[0].id;
    const ticket = {
      subject: 'Printer',
      description: 'It jams.',
      priority: 'normal',
      customerId: await idOf('customers'),
    };
    const openTicket = (fields) => owner.post('/tickets/new', { ...ticket, ...fields });
    return { ...owner, id, email, workspaceId, idOf, openTicket };
  }
  return { query, visit, signUp, mailbox: () => mailbox, app: () => app };
}

/** Keeps cookies and follows redirects, as a browser does. */
export function visitor(url) {
  const cookies = new Map();
  async function send(path, init) {
    const cookie = [...cookies].map((pair) => pair.join('=')).join('; ');
    const response = await fetch(url + path, { ...init, headers: { cookie }, redirect: 'manual' });
    for (const line of response.headers.getSetCookie()) cookies.set(...line.split(';')[0].split('='));
    const html = await response.text();
    if (response.status === 303) return send(response.headers.get('location'));
    const all = (pattern) => [...html.matchAll(pattern)].map((match) => match[1]);
    return {
      path,
      html,
      status: response.status,
      flash: all(/role="status">([^<]*)/g)[0],
      alerts: all(/role="alert"[^>]*>([^<]*)/g),
      numbers: all(/<td>#(\d+)/g).map(Number),
    };
  }
  return {
    url,
    cookies,
    get: (path) => send(path),
    post: (path, fields) => send(path, { method: 'POST', body: new URLSearchParams(fields) }),
  };
}
