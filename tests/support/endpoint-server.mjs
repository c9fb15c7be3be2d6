// A small app on the real SDK, with Shop and User factories. Run it in a project: node endpoint-server.mjs PORT
// It reads the secrets from its environment, and its faults from faults.json (a list of names) at each request.
// It keeps its rows in rows.json, and adds a line to events.log at each start and action.
import { spawn } from 'node:child_process';
import { randomUUID } from 'node:crypto';
import { appendFileSync, existsSync, readFileSync, renameSync, writeFileSync } from 'node:fs';
import { createServer } from 'node:http';
import { text } from 'node:stream/consumers';
import { setTimeout as sleep } from 'node:timers/promises';
import { defineFactory, handleRequest, signBody } from '@autonoma-ai/sdk';
import { z } from 'zod';

const read = (file) => (existsSync(file) ? JSON.parse(readFileSync(file, 'utf8')) : []);
const has = (fault) => read('faults.json').includes(fault);
const note = (event) => appendFileSync('events.log', `${event}\n`);
const { AUTONOMA_SHARED_SECRET: sharedSecret, AUTONOMA_SIGNING_SECRET: signingSecret, DATABASE_URL } = process.env;
const everySecret = `${sharedSecret} ${signingSecret} ${DATABASE_URL} ${read('leak.json')}`;

// A project with a shop.db has each row's id there too, in a table for its model.
const sqlite = existsSync('shop.db') && (await import('node-sqlite3-wasm')).default;
const database = sqlite && new sqlite.Database('shop.db');
if (database) database.exec('PRAGMA synchronous = off');

function inDatabase(sql, id) {
  if (database) database.run(sql, [id]);
}

function store(rows) {
  writeFileSync('rows.tmp', JSON.stringify(rows));
  renameSync('rows.tmp', 'rows.json');
}

function insert(model, data) {
  const rows = read('rows.json');
  if (data.email && rows.some(({ email }) => email === data.email)) throw new Error('duplicate key: users.email');
  const row = { ...data, model, id: has('same-ids') ? model : randomUUID() };
  store([...rows, row]);
  inDatabase(`INSERT INTO ${model}s VALUES (?)`, row.id);
  if (model === 'Shop' && !has('no-till')) inDatabase('INSERT INTO tills VALUES (?)', row.id);
  return row;
}

function teardown({ id }) {
  const rows = read('rows.json');
  if (has('teardown-throws')) throw new Error('violates a foreign key');
  if (has('strict-teardown') && !rows.some((row) => row.id === id)) throw new Error('no such row');
  store(rows.filter((row) => row.id !== id));
  const tables = ['shops', 'users', 'tills', 'visits'].filter((table) => !has(`keeps-${table}`));
  for (const table of tables) inDatabase(`DELETE FROM ${table} WHERE id = ?`, id);
}

/** The fault `hold-NAME` stops here for as long as it is switched on. */
async function hold(name) {
  if (has(`hold-${name}`)) note(`holding ${name}`);
  while (has(`hold-${name}`)) await sleep(20);
}

const factories = {
  Shop: defineFactory({
    inputSchema: z.object({ name: z.string() }),
    create: (data) => insert('Shop', data),
    teardown,
  }),
  User: defineFactory({
    inputSchema: z.object({ email: z.string(), shopId: z.string(), name: z.string().optional() }),
    async create(data) {
      await hold('up');
      if (has('crash')) process.stderr.write('out of memory\n', () => process.exit(7));
      if (has('crash')) await sleep(5000);
      if (has('logs-cause')) console.error(`Error: the key ${sharedSecret} is too short`);
      if (has('factory-throws')) throw new Error(`cannot connect with ${everySecret}`);
      const isLate = read('rows.json').some((row) => row.shopId === data.shopId && row.name > data.name);
      if (has('in-order') && isLate) throw new Error('out of order');
      if (has('no-id')) return {};
      return { ...insert('User', data), ...(has('secret-refs') && { passwordHash: 'hash-of-a-password' }) };
    },
    teardown,
  }),
};

function auth(user) {
  if (has('token-auth')) return { token: 'session-cookie-value' };
  if (has('credentials')) return { credentials: { email: user.email, password: 'plain-test-password' } };
  return { cookies: [{ name: 'sid', value: `session-cookie-value.${has('dead-session') ? 0 : user?.id}` }] };
}

const TOAST = `<button onclick="fetch('/open', { method: 'POST' }).then(() => this.after('Opened'))">Open a shop</button>`;

let openShops = 0;

function page({ headers }) {
  if (has('toast')) return `<h1>Shops</h1><p>${openShops} in all</p>${TOAST}`;
  const rows = read('rows.json');
  const user = rows.find(({ id }) => headers.cookie?.endsWith(`.${id}`));
  if (user) inDatabase('INSERT INTO visits VALUES (?)', user.id);
  const staff = rows.filter(({ shopId }) => shopId && shopId === user?.shopId).map(({ email }) => `<li>${email}</li>`);
  return `<h1>Shops</h1>${user ? `<h2>Your staff</h2><ul aria-label="Staff">${staff.join('')}</ul>` : ''}`;
}

const HTML = '<!doctype html><title>Something broke</title>';
const RAW_ANSWERS = {
  html: (response) => response.writeHead(200, { 'content-type': 'text/html' }).end(HTML),
  'html-500': (response) => response.writeHead(500, { 'content-type': 'text/html' }).end(HTML),
  redirect: (response) => response.writeHead(307, { location: '/login?next=/api' }).end(),
  unmounted: (response) => response.writeHead(404).end('Not found'),
  guarded: (response) => response.writeHead(401).end('{"message":"Log in first"}'),
  'not-sdk': (response) => response.end('{"hello":"world"}'),
  hang: () => {},
  drip: (response) => setInterval(() => response.write(' '), 50),
  huge: (response) => response.end(Buffer.alloc(33 * 1024 * 1024, ' ')),
};

async function answer(request, response) {
  const sent = await text(request);
  const { action } = JSON.parse(sent);
  note(action);
  const raw = Object.keys(RAW_ANSWERS).find((fault) => has(fault) || has(`${fault}-${action}`));
  if (raw) return RAW_ANSWERS[raw](response);
  if (action === 'down') await hold('down');

  process.env.NODE_ENV = has('production') ? 'production' : 'development';
  const body = has('body-parser') ? '' : sent;
  const signature = has('any-signature') ? signBody(body, sharedSecret) : request.headers['x-signature'];
  const config = {
    scopeField: 'shopId',
    sharedSecret: has('empty-secret') ? '' : sharedSecret,
    signingSecret,
    factories: has('no-factories') ? {} : factories,
    auth,
  };
  const out = await handleRequest(config, { body, headers: { 'x-signature': signature ?? '' } });
  if (out.body.refs && has('short-refs')) out.body.refs.User.pop();
  if (out.body.refs && has('null-auth')) out.body.auth = null;
  if (out.body.refs && has('login-of-ana')) out.body.auth.users = { ana: auth(out.body.refs.User[0]) };
  if (out.body.ok && has('not-ok')) out.body.ok = false;
  response.writeHead(out.status, { 'content-type': 'application/json' }).end(JSON.stringify(out.body));
}

note(`start ${process.pid}`);
console.log(`Starting with ${everySecret}`);
if (has('exit')) process.exit(3);
if (has('stubborn')) process.on('SIGTERM', () => {});
if (has('worker')) {
  const worker = spawn(process.execPath, ['-e', 'setTimeout(() => {}, 120_000)'], { detached: true, stdio: 'ignore' });
  note(`worker ${worker.pid}`);
}
await hold('start');

createServer((request, response) => {
  if (request.url === '/login?next=/api') note('followed');
  if (request.url === '/open')
    return response.writeHead(201, { 'content-type': 'application/json' }).end(`{"id":${++openShops}}`);
  if (request.url !== '/api/autonoma')
    return response.writeHead(200, { 'content-type': 'text/html' }).end(page(request));
  if (has('proxy')) {
    note('proxy');
    return response.writeHead(500).end();
  }
  if (request.method !== 'POST' || !sharedSecret) return RAW_ANSWERS.unmounted(response);
  return answer(request, response);
}).listen(Number(process.argv[2]), '127.0.0.1');
