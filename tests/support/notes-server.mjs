// A notes app on the real SDK that stores in every usual way: form posts, fetch and GraphQL. node notes-server.mjs PORT
// It reads its switches from faults.json at each request, keeps its rows in rows.json, and logs to events.log.
import { randomUUID } from 'node:crypto';
import { appendFileSync, readFileSync, renameSync, writeFileSync } from 'node:fs';
import { createServer } from 'node:http';
import { text } from 'node:stream/consumers';
import { setTimeout as sleep } from 'node:timers/promises';
import { defineFactory, handleRequest } from '@autonoma-ai/sdk';
import { z } from 'zod';

const port = Number(process.argv[2]);
const has = (fault) => JSON.parse(readFileSync('faults.json', 'utf8')).includes(fault);
const note = (event) => appendFileSync('events.log', `${event}\n`);
let rows = [];
let [lastId, ups, tosses] = [0, 0, 0];

function store(next) {
  rows = next;
  writeFileSync('rows.tmp', JSON.stringify(rows));
  renameSync('rows.tmp', 'rows.json');
}

function insert(data) {
  if (data.email && rows.some(({ email }) => email === data.email)) throw new Error('duplicate email');
  store([...rows, { ...data, id: ++lastId, ...(data.email && { session: `session-${randomUUID()}` }) }]);
  return { id: lastId };
}

const remove = ({ id }) => store(rows.filter((row) => row.id !== id && row.userId !== id));
const factories = {
  User: defineFactory({ inputSchema: z.object({ email: z.string() }), create: insert, teardown: remove }),
  Note: defineFactory({
    inputSchema: z.object({ title: z.string(), userId: z.any() }),
    create: insert,
    teardown: remove,
  }),
};

function auth({ id }) {
  const { email, session } = rows.find((row) => row.id === id);
  if (has('credentials')) return { credentials: { email, password: has('bogus') ? 'not-the-one' : 'open-sesame' } };
  const value = has('bogus') ? 'made-up-session' : session;
  return has('headers') ? { headers: { Authorization: `Bearer ${value}` } } : { cookies: [{ name: 'sid', value }] };
}

async function factory(request, body) {
  const { action } = JSON.parse(body);
  note(action);
  if (has(`failing-${action}`) && (action === 'down' || ++ups > 1)) return [500, { error: 'The database is gone' }];
  const config = {
    scopeField: 'userId',
    sharedSecret: process.env.AUTONOMA_SHARED_SECRET,
    signingSecret: process.env.AUTONOMA_SIGNING_SECRET,
    factories,
    auth,
    // Whoever signed up during the test has the run id in their address.
    beforeDown: ({ scenarioName: runId }) => rows.filter(({ email }) => email?.includes(runId)).forEach(remove),
  };
  const { status, body: answer } = await handleRequest(config, { body, headers: request.headers });
  return [status, answer];
}

const form = (action, button, field = 'Title') =>
  `<form method="post" action="${action}"><label>${field} <input name="value"></label><button>${button}</button></form>`;
const list = (notes) => `<ul aria-label="Notes">${notes.map(({ title }) => `<li>${title}</li>`).join('')}</ul>`;
const LOGIN = `<h1>Log in</h1><form method="post" action="/login"><label>Email <input name="value"></label>
  <label>Password <input name="password" type="password"></label><button>Log in</button></form>`;

const CLIENT = `<label>Title <input></label><p role="status"></p><p id="plain"></p><ul aria-label="Notes"></ul>
<button onclick="send('/api/notes').then((r) => say(r.error ?? 'Saved'))">Save</button>
<button onclick="send('/api/do').then((r) => plain.append('Number ' + r.title))">Keep</button>
<button onclick="send('/api/find').then((r) => plain.append('Found ' + r.titles))">Find</button>
<button onclick="send('/graphql', 'mutation { add }').then(() => say('Noted')).then(load)">Mutate</button>
<button onclick="send('/api/notes').then(() => setTimeout(say, 2000, 'Saved'))">Save slowly</button>
<button onclick="history.pushState({}, '', '/client#/help')">Help</button>
<script>
  const say = (words) => (document.querySelector('[role=status]').textContent = words);
  const send = (url, query) => fetch(url, { method: 'POST', body: JSON.stringify({ query, value: document.querySelector('input').value }) }).then((r) => r.json());
  const load = () => send('/graphql', '{ notes }').then(({ data }) => (document.querySelector('ul').innerHTML = data.notes.map((title) => '<li>' + title).join('')));
  load();
</script>`;

// It keeps its token in local storage, and serves everyone the same HTML.
const SPA = `<main></main><script>
  const main = document.querySelector('main');
  async function show() {
    const response = await fetch('/api/me', { headers: localStorage.token ? { authorization: localStorage.token } : {} });
    main.innerHTML = response.ok ? '<h1>Account of ' + (await response.json()).email + '</h1>' : ${JSON.stringify(LOGIN)};
  }
  onsubmit = async (event) => {
    event.preventDefault();
    const response = await fetch('/api/login', { method: 'POST', body: new URLSearchParams(new FormData(event.target)) });
    if (response.ok) localStorage.token = (await response.json()).token;
    show();
  };
  show();
</script>`;

async function route(request, body, { page, json, redirect }) {
  const { pathname, searchParams } = new URL(request.url, 'http://localhost');
  const asked = `${request.method} ${pathname.replace(/\d+/, ':id')}`;
  const sent = body.startsWith('{') ? JSON.parse(body) : Object.fromEntries(new URLSearchParams(body));
  const token =
    request.headers.authorization?.replace('Bearer ', '') ?? /sid=([^;]+)/.exec(request.headers.cookie)?.[1];
  const user = token && rows.find(({ session }) => session === token);
  const account = sent.password === 'open-sesame' && rows.find(({ email }) => email === sent.value);

  if (asked === 'POST /api/autonoma') return json(...(await factory(request, body)).reverse());
  if (asked === 'GET /spa') return page(SPA);
  if (asked === 'GET /about') return page(`<h1>About</h1><p>${Math.random().toString(36)} at ${new Date()}</p>`);
  if (asked === 'GET /fonts') return page(`<link rel="stylesheet" href="${searchParams.get('from')}"><h1>Fonts</h1>`);
  if (asked === 'GET /coin') return page(`<h1>${++tosses % 2 ? 'Tails' : 'Heads'}</h1>`);
  if (asked === 'GET /login') return page(LOGIN);
  if (asked === 'GET /signup') return page(form('/signup', 'Sign up', 'Email'));
  if (asked === 'POST /api/login') return account ? json({ token: account.session }) : json({}, 401);
  if (asked === 'POST /login') return account ? redirect('/notes', `sid=${account.session}`) : page(LOGIN);
  if (asked === 'POST /signup')
    return redirect('/notes', `sid=${insert({ email: sent.value }) && rows.at(-1).session}`);
  if (asked === 'GET /broken') return console.error(new Error('No such column')) ?? page('<h1>Oops</h1>', 500);
  if (asked === 'GET /crash') process.exit(1);
  if (asked === 'GET /lagging')
    return page(
      `<button onclick="fetch('${searchParams.get('at') ?? '/lag'}').then(() => this.after('Here at last'))">Ask</button>`,
    );
  if (asked === 'GET /lag') return setTimeout(() => json({}), 6000);
  if (asked === 'GET /hang') return note('hanging');
  if (!user && pathname.startsWith('/api/')) return json({}, 401);
  if (!user) return token ? page('<h1>Your session has expired</h1>') : redirect('/login');

  const notes = rows.filter(({ userId }) => userId === user.id);
  const titles = notes.map(({ title }) => title);
  const add = () => insert({ title: sent.value, userId: user.id });
  const flash = `<p role="status">${user.flash ?? /flash=([^;]+)/.exec(request.headers.cookie)?.[1] ?? ''}</p>`;
  user.flash = undefined;
  switch (asked) {
    case 'GET /api/me':
      return json({ email: user.email });
    case 'GET /notes':
      return page(`<h1>Notes of ${user.email}</h1>${flash}${list(notes)}${form('/notes', 'Add')}
        <a href="/notes/${notes[0]?.id}">Open</a><form method="post" action="/logout"><button>Log out</button></form>`);
    case 'POST /notes':
      if (sent.value === 'odd') return page('<p>Try another one</p>');
      return redirect('/notes', sent.value ? add() && 'flash=Note added' : 'flash=A title is required');
    case 'GET /notes/:id':
      return page(
        `${flash}<h1>${notes.find(({ id }) => pathname.endsWith(`/${id}`))?.title}</h1>${form(pathname, 'Rename')}`,
      );
    case 'POST /notes/:id':
      notes[0].title = sent.value;
      user.flash = 'Note updated';
      return redirect(pathname);
    case 'POST /logout':
      return redirect('/login', 'sid=; Max-Age=0');
    case 'GET /client':
      return page(`<a href="/notes">All notes</a>${CLIENT}`);
    case 'POST /api/notes':
      await sleep(100);
      return sent.value ? json(add(), 201) : json({ error: 'Name it first' });
    case 'POST /api/do':
      return json({ ...add(), title: sent.value });
    case 'POST /api/find':
      return json({ titles: titles.filter((title) => title.includes(sent.value)) });
    case 'POST /graphql':
      return json({ data: sent.query.startsWith('mutation') ? { add: add() } : { notes: titles } });
    case 'GET /away':
      return redirect(searchParams.get('to'));
    case 'GET /odd':
      return page(`<p>${token} ${process.env.AUTONOMA_SHARED_SECRET}</p><button data-testid="bin"></button>
        <a href="/notes" target="_blank">Pop</a><ul><li>One <button>Edit</button><li>Two <button>Edit</button></ul>`);
    default:
      return page('<h1>Not found</h1>', 404);
  }
}

note(`start ${process.pid}`);
createServer(async (request, response) => {
  const html = { 'content-type': 'text/html; charset=utf-8', 'set-cookie': 'flash=; Max-Age=0; Path=/' };
  await route(request, await text(request), {
    page: (content, status = 200) => response.writeHead(status, html).end(`<!doctype html>${content}`),
    json: (value, status = 200) =>
      response.writeHead(status, { 'content-type': 'application/json' }).end(JSON.stringify(value)),
    redirect: (location, cookie) =>
      response.writeHead(303, { location, ...(cookie && { 'set-cookie': `${cookie}; Path=/` }) }).end(),
  });
}).listen(port, '127.0.0.1');
