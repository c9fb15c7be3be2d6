// A stock list that saves in every usual way. node server.mjs PORT API_PORT STORE LANGUAGE
// The store `sqlite` keeps its rows in stock.db, where the proof can see them. The language `de` is German.
import { randomUUID } from 'node:crypto';
import { createServer } from 'node:http';
import { text } from 'node:stream/consumers';
import { defineFactory, handleRequest } from '@autonoma-ai/sdk';
import sqlite from 'node-sqlite3-wasm';
import { createTransport } from 'nodemailer';
import { WebSocketServer } from 'ws';
import { z } from 'zod';
import { wordsIn } from './words.mjs';

const [port, apiPort, store, language] = process.argv.slice(2);
const say = wordsIn(language);
const db = new sqlite.Database(store === 'sqlite' ? 'stock.db' : ':memory:');
db.exec(`PRAGMA synchronous = off; CREATE TABLE IF NOT EXISTS User (id INTEGER PRIMARY KEY, email, role, session, owner, visits);
  CREATE TABLE IF NOT EXISTS Item (id INTEGER PRIMARY KEY AUTOINCREMENT, name, shelf, unit, owner);
  CREATE TABLE IF NOT EXISTS Tries (id INTEGER PRIMARY KEY, count); INSERT OR IGNORE INTO Tries VALUES (1, 0)`);
const flashes = new Map();

function insert(table, row) {
  const [names, values] = [Object.keys(row), Object.values(row)];
  return { id: db.run(`INSERT INTO ${table} (${names}) VALUES (${names.map(() => '?')})`, values).lastInsertRowid };
}
const factory = (table, shape, more = () => ({})) =>
  defineFactory({
    inputSchema: z.object(shape),
    create: (row) => insert(table, { ...row, ...more() }),
    teardown({ id }) {
      if (table === 'User') db.run('DELETE FROM Item WHERE owner = ?', [id]);
      db.run(`DELETE FROM ${table} WHERE id = ?`, [id]);
    },
  });
const loginOf = ({ id }) => ({
  cookies: [{ name: 'sid', value: db.get('SELECT * FROM User WHERE id = ?', [id]).session }],
});
const endpoint = {
  scopeField: 'owner',
  sharedSecret: process.env.AUTONOMA_SHARED_SECRET,
  signingSecret: process.env.AUTONOMA_SIGNING_SECRET,
  factories: {
    User: factory('User', { email: z.string(), role: z.string(), owner: z.any().optional() }, () => ({
      session: randomUUID(),
    })),
    Item: factory('Item', { name: z.string(), owner: z.any() }),
  },
  auth: (user, { refs }) => ({
    ...loginOf(user),
    users: Object.fromEntries(refs.User.slice(1).map((one) => ['member', loginOf(one)])),
  }),
};

const userOf = (session) =>
  db.get('SELECT *, coalesce(owner, id) AS team FROM User WHERE session = ?', [session ?? '']);
const itemsOf = ({ team }, order = '') => db.all(`SELECT * FROM Item WHERE owner = ? ${order}`, [team]);

/** All that the app does, whichever way it is asked. */
function act(user, { op, name, shelf = '', unit = '', id }) {
  if (op === 'find') return { found: itemsOf(user).filter((item) => item.name.includes(name)).length };
  if (op === 'remove')
    return db.run('DELETE FROM Item WHERE id = ? AND owner = ?', [id, user.team]) && { said: say.removed };
  return name ? { ...insert('Item', { name, shelf, unit, owner: user.team }), said: say.added } : { said: say.unnamed };
}

const FIELDS = `<label>${say.name} <input name="name"></label><label>${say.shelf} <input name="shelf"></label>
  <label>${say.unit} <select name="unit"><option>kg</option><option>litre</option></select></label>`;
const list = (items, control = () => '') =>
  `<ul aria-label="${say.stock}">${items.map((item) => `<li><span>${item.name} · ${item.shelf ?? ''} · ${item.unit ?? ''}</span>${control(item)}</li>`).join('')}</ul>`;
const removeForm = ({ id }) => `<form method="post" action="/form/${id}/search"><button>${say.remove}</button></form>`;

const post = (url, body) => `fetch(${url}, { method: 'POST', body: JSON.stringify(${body}) }).then((r) => r.json())`;
/** How each page's script sends `fields`. The paths say nothing true about what they do. */
const SENDERS = {
  json: post("'/api/analytics'", 'fields'),
  graphql: `${post("'/graphql'", "{ query: (fields.op === 'find' ? 'query' : 'mutation') + ' { ' + fields.op + ' }', variables: fields }")}.then(({ data }) => data)`,
  get: "fetch('/api/ping?' + new URLSearchParams(fields)).then((r) => r.json())",
  origin: `fetch('http://localhost:${apiPort}/rest/v1/rpc', { method: 'POST', headers: { authorization: session }, body: JSON.stringify(fields) }).then((r) => r.json())`,
  socket: `opened.then((socket) => new Promise((resolve) => {
    const ref = ++asked;
    socket.onmessage = ({ data }) => JSON.parse(data).ref === ref && resolve(JSON.parse(data));
    socket.send(JSON.stringify({ ...fields, ref }));
  }))`,
  leaving: `(addEventListener('pagehide', () => navigator.sendBeacon('/api/analytics', JSON.stringify(fields))), Promise.resolve({ said: '${say.added}' }))`,
};

const client = (
  user,
  way,
) => `<p role="status"></p><form>${FIELDS}<button>${say.add}</button><button name="find">${say.find}</button></form>
${list(itemsOf(user), ({ id }) => `<button onclick="send({ op: 'remove', id: ${id} }).then(() => this.parentNode.remove())">${say.remove}</button>`)}
<script>
  const session = '${user.session}';
  let asked = 0;
  const opened = ${way === 'socket'} && new Promise((resolve) => { new WebSocket('ws://' + location.host + '/live').onopen = ({ target }) => resolve(target); });
  const send = (fields) => ${SENDERS[way]}.then(({ said, found }) => (document.querySelector('p').textContent = said ?? '${say.found} ' + found));
  onsubmit = (event) => {
    event.preventDefault();
    send({ op: event.submitter.name || 'add', ...Object.fromEntries(new FormData(event.target)) });
    event.target.reset();
  };
</script>`;

function route(request, body, { page, json, redirect }) {
  const { pathname, searchParams } = new URL(request.url, 'http://localhost');
  const sent = body.startsWith('{')
    ? JSON.parse(body)
    : Object.fromEntries(body ? new URLSearchParams(body) : searchParams);
  const id = /\d+/.exec(pathname.replace('v1', ''))?.[0];
  const user = userOf(request.headers.authorization ?? /sid=([^;]+)/.exec(request.headers.cookie)?.[1]);
  if (request.method === 'OPTIONS') return json({});
  if (pathname === '/login' && request.method === 'POST')
    return db.run('UPDATE Tries SET count = count + 1') && page(`<h1>${say.refused}</h1>`);
  if (pathname === '/login')
    return page(
      `<form method="post"><label>${say.name} <input type="password" name="key"></label><button>${say.logIn}</button></form>`,
    );
  if (!user) return redirect('/login');
  // As many apps do, it notes each visit.
  db.run('UPDATE User SET visits = coalesce(visits, 0) + 1 WHERE id = ? AND ?', [
    user.id,
    request.headers['sec-fetch-dest'] === 'document',
  ]);
  const flash = (said, to) => flashes.set(user.session, said) && redirect(to);
  const shown = `<p role="status">${flashes.get(user.session) ?? ''}</p>`;
  flashes.delete(user.session);
  const [, top, way] = pathname.split('/');
  if (top === 'via') return page(client(user, way));
  if (top === 'admin' || top === 'quiet') {
    if (user.role !== 'admin') return page(`<h1>${say.refused}</h1>`, top === 'admin' ? 403 : 200);
    return page(`<h1>${say.admin} ${way}</h1>${list(itemsOf(user))}`);
  }
  switch (`${request.method} ${pathname.replace(id, ':id')}`) {
    case 'GET /form':
      return page(`${shown}<form method="post" action="/form/search">${FIELDS}<button>${say.add}</button>
        <button formaction="/form/save">${say.find}</button></form>${list(itemsOf(user), removeForm)}`);
    case 'POST /form/search':
      return flash(act(user, sent).said, '/form');
    case 'POST /form/save':
      return page(`<p role="status">${say.found} ${act(user, { ...sent, op: 'find' }).found}</p>`);
    case 'POST /form/:id/search':
      return flash(act(user, { op: 'remove', id }).said, '/form');
    case 'POST /graphql':
      return json({ data: act(user, sent.variables) });
    case 'POST /api/analytics':
    case 'GET /api/ping':
    case 'POST /rest/v1/rpc':
      return json(act(user, sent));
    case 'DELETE /api/items/:id':
      return user.role === 'admin' ? json(act(user, { op: 'remove', id })) : json({}, 403);
    case 'GET /links':
      return page(list(itemsOf(user), (item) => `<a href="/links/${item.id}">${say.remove}</a>`));
    case 'GET /links/:id':
      return page(`<p>${act(user, { op: 'remove', id }).said}</p>`);
    case 'GET /newest':
      return page(list(itemsOf(user, 'ORDER BY id DESC')));
    case 'GET /everyone':
      return page(list(db.all('SELECT * FROM Item')));
    case 'GET /export':
      return page(`${shown}<form method="post"><button>${say.send}</button></form>`);
    case 'POST /export':
      return createTransport({ host: '127.0.0.1', port: Number(process.env.AUTONOMA_SMTP_PORT), ignoreTLS: true })
        .sendMail({ from: 'stock@fern.test', to: user.email, subject: say.stock, text: say.stock })
        .then(() => flash(say.sent, '/export'));
    case 'GET /help':
      return page(`<h1>${say.help}</h1><p>${new Date().toLocaleDateString('sv-SE')}</p>${list(itemsOf(user))}
        <button onclick="fetch('/api/items', { method: 'POST', body: '{}' }); this.after('${say.tip}')">${say.help}</button>`);
    default:
      return json({}, pathname === '/api/items' ? 200 : 404);
  }
}

async function serve(request, response) {
  const body = await text(request);
  const open = { 'access-control-allow-origin': '*', 'access-control-allow-headers': 'authorization' };
  const json = (value, status = 200) =>
    response.writeHead(status, { 'content-type': 'application/json', ...open }).end(JSON.stringify(value));
  if (request.url === '/api/autonoma') {
    const answer = await handleRequest(endpoint, { body, headers: request.headers });
    return json(answer.body, answer.status);
  }
  return route(request, body, {
    json,
    page: (content, status = 200) =>
      response.writeHead(status, { 'content-type': 'text/html; charset=utf-8' }).end(`<!doctype html>${content}`),
    redirect: (location) => response.writeHead(303, { location }).end(),
  });
}

createServer(serve).listen(apiPort, '127.0.0.1');
new WebSocketServer({ server: createServer(serve).listen(port, '127.0.0.1') }).on(
  'connection',
  (socket, { headers }) => {
    socket.on('message', (message) => {
      const [sent, user] = [JSON.parse(message), userOf(/sid=([^;]+)/.exec(headers.cookie)?.[1])];
      if (user) socket.send(JSON.stringify({ ...act(user, sent), ref: sent.ref }));
    });
  },
);
