// Teams with rooms, on the real SDK: roles, a CSRF token, a bearer token and mail. node team-server.mjs PORT
// It reads its switches from faults.json at each request, keeps its rows in rows.json, and logs to events.log.
import { randomUUID } from 'node:crypto';
import { appendFileSync, readFileSync, writeFileSync } from 'node:fs';
import { createServer } from 'node:http';
import { text } from 'node:stream/consumers';
import { setTimeout as sleep } from 'node:timers/promises';
import { defineFactory, handleRequest } from '@autonoma-ai/sdk';
import { createTransport } from 'nodemailer';
import { z } from 'zod';

const has = (fault) => JSON.parse(readFileSync('faults.json', 'utf8')).includes(fault);
const mailer = createTransport({
  host: '127.0.0.1',
  port: process.env.AUTONOMA_SMTP_PORT,
  auth: { user: 'a', pass: 'b' },
});
const escaped = (value) => value.replace(/[&<>"]/g, (char) => `&#${char.charCodeAt(0)};`);
let rows = [];
let [lastId, busy] = [0, 0];

function store(next) {
  rows = next;
  writeFileSync('rows.json', JSON.stringify(rows));
}
const insert = (kind) => (data) => {
  store([...rows, { ...data, kind, id: ++lastId, secret: randomUUID() }]);
  return { id: lastId, ...(kind === 'room' && { slug: `r${lastId}x${randomUUID().slice(0, 6)}` }) };
};
const remove = ({ id }) => store(rows.filter((row) => row.id !== id && row.teamId !== id));
const factory = (kind, fields) =>
  defineFactory({ inputSchema: z.object(fields).strict(), create: insert(kind), teardown: remove });
const factories = {
  Team: factory('team', { name: z.string() }),
  User: factory('user', { teamId: z.number(), email: z.string(), password: z.string(), role: z.string() }),
  Room: factory('room', { teamId: z.number(), name: z.string(), floor: z.number() }),
};

async function seed(request, body) {
  const { action, create } = JSON.parse(body);
  appendFileSync('events.log', `${action}\n`);
  const login = ({ id }) => ({ cookies: [{ name: 'sid', value: rows.find((row) => row.id === id).secret }] });
  const loginOf = (user, index) =>
    has('bogus-user') && index > 0 ? { cookies: [{ name: 'sid', value: 'made-up' }] } : login(user);
  const auth = (user, { refs }) => ({
    ...login(user),
    ...(!has('old-handler') && {
      users: Object.fromEntries(refs.User.map((one, index) => [create.User[index]._alias, loginOf(one, index)])),
    }),
  });
  const { AUTONOMA_SHARED_SECRET: sharedSecret, AUTONOMA_SIGNING_SECRET: signingSecret } = process.env;
  const answer = await handleRequest(
    { scopeField: 'teamId', sharedSecret, signingSecret, factories, auth },
    { body, headers: request.headers },
  );
  return [answer.status, answer.body];
}

const LOGIN = `<h1>Log in</h1><form method="post" action="/login"><input aria-label="Email" name="email">
  <input aria-label="Password" name="password" type="password"><button>Log in</button></form>`;

function home(user, rooms) {
  const button = user.role === 'owner' ? '<button onclick="remove(this)">Delete</button>' : '';
  return `<meta name="csrf-token" content="csrf-${user.id}"><title>Rooms</title><h1>Rooms</h1><p>You are ${user.email}, ${user.role}</p>
  <style>@media (min-width: 600px) { #menu { display: none } }</style><button id="menu">Menu</button><p id="place"></p>
  ${rooms.map(({ id, name }) => `<div data-id="${id}" data-room="${id}"><span>${escaped(name)}</span> ${button}</div>`).join('')}
  <form method="post" action="/rooms"><input type="hidden" name="_csrf" value="csrf-${user.id}"><input aria-label="Name" name="name"><button>Add</button></form>
  <form method="post" action="/invite"><input type="hidden" name="_csrf" value="csrf-${user.id}"><input aria-label="Guest" name="to">
    <button>Invite</button><button name="plain" value="1">Send a code</button></form>
  <button onclick="navigator.clipboard.writeText(location.origin + '/about?copied')">Copy</button>
  <button onclick="fetch('/api/rooms').then((r) => r.json()).then((r) => r.rooms.length + ' rooms', () => 'No answer').then((t) => place.append(t))">Count</button>
  <script>localStorage.auth = JSON.stringify({ state: { accessToken: 'bearer-${user.id}-token' } });
  place.title = place.textContent = Intl.DateTimeFormat().resolvedOptions().timeZone + ' ' + (1234.5).toLocaleString() + ' ' + new Date().toLocaleDateString('sv') + ' ';
  const remove = (b) => fetch('/api/rooms/' + b.parentNode.dataset.id, { method: 'DELETE', headers: { 'x-csrf-token': 'csrf-${user.id}' } }).then(() => location.reload())</script>`;
}

function invite(user, { to, plain }) {
  const link = `https://rooms.example.test/join?team=${user.teamId}&as=${encodeURIComponent(to)}`;
  const content = plain
    ? {
        subject: 'Your code',
        text: `Grüße! Order 20391 of 2026.\nYour code is: ${481000 + (user.id % 1000)}\nOr open ${link}.`,
        textEncoding: 'quoted-printable',
      }
    : {
        subject: `Join us, ${Date.now()} ✓`,
        text: `To accept, open ${link}`,
        html: `<script>document.write('A script ran')</script><a target="_blank" href="${escaped(link)}">Accept</a>`,
      };
  // As from a queue.
  setTimeout(() => mailer.sendMail({ from: 'rooms@fern.test', to, ...content }).catch(console.error), 400);
}

async function answer(request, body) {
  const { method, headers } = request;
  const url = new URL(request.url, 'http://app');
  const given = headers['content-type']?.includes('json')
    ? JSON.parse(body)
    : Object.fromEntries(new URLSearchParams(body));
  const user = rows.find(({ kind, secret }) => kind === 'user' && headers.cookie?.includes(`sid=${secret}`));
  const rooms = rows.filter(({ kind, teamId }) => kind === 'room' && teamId === user?.teamId);
  const route = `${method} ${url.pathname.replace(/\d+$/, ':id')}`;
  if (route === 'POST /api/autonoma') return seed(request, body);
  if (route === 'GET /about') return [200, '<h1>About</h1>'];
  if (route === 'GET /join') return [200, `<h1>Welcome, ${escaped(url.searchParams.get('as'))}</h1>`];
  if (route === 'GET /busy') {
    const others = busy++;
    await sleep(1500);
    return [200, `<p>${others + --busy} others</p>`];
  }
  if (route === 'GET /login') return [200, LOGIN];
  if (route === 'POST /login') {
    const known = rows.find(({ email, password }) => email === given.email && password === given.password);
    return known ? [303, '', { location: '/', 'set-cookie': `sid=${known.secret}` }] : [200, LOGIN];
  }
  if (!user) return [302, '', { location: '/login' }];
  if (route === 'GET /') return [200, home(user, rooms)];
  if (route === 'GET /api/me')
    return headers.authorization === `Bearer bearer-${user.id}-token` ? [200, { email: user.email }] : [401, {}];
  if (route === 'GET /api/rooms') return [200, { rooms: rooms.map(({ id, name, floor }) => ({ id, name, floor })) }];
  if (method === 'GET') return [404, '<h1>Not found</h1>'];
  if (![headers['x-csrf-token'], given._csrf].includes(`csrf-${user.id}`)) return [419, { error: 'No CSRF token' }];
  if (route === 'POST /invite') return [303, invite(user, given) ?? '', { location: '/' }];
  if (route === 'POST /rooms')
    return [303, insert('room')({ name: given.name, teamId: user.teamId }) && '', { location: '/' }];
  if (route === 'POST /api/rooms')
    return given.name ? [201, insert('room')({ ...given, teamId: user.teamId })] : [422, { error: 'No name' }];
  const room = rooms.find(({ id }) => url.pathname.endsWith(`/${id}`));
  if (!room) return [404, { error: 'No such room' }];
  if (user.role !== 'owner' && !has('anyone-deletes')) return [403, { error: 'Owners only' }];
  return [200, remove(room) ?? {}];
}

createServer(async (request, response) => {
  const [status, body, headers] = await answer(request, await text(request));
  const type = typeof body === 'string' ? 'text/html; charset=utf-8' : 'application/json';
  response
    .writeHead(status, { 'content-type': type, ...headers })
    .end(typeof body === 'string' ? body : JSON.stringify(body));
}).listen(Number(process.argv[2]), '127.0.0.1');
