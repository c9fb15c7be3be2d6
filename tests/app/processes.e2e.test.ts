import { chmodSync, existsSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { withCopy } from '../../src/app/copy/index.ts';
import { loadSettings } from '../../src/app/settings.ts';
import { withApp } from '../../src/app/with-app.ts';
import { eventually, freePort, makeShopProject } from '../support/endpoint.ts';
import { playwright, withoutPlugin } from '../support/exported.ts';
import { byName, makeNotesProject, NOTES_SERVER, testFile } from '../support/notes.ts';
import { cleanEnv } from '../support/project.ts';

const use = ({ root }, work = async () => {}, env = {}) =>
  withApp(loadSettings(root, {}), { env: cleanEnv(env), progress() {} }, work);
const order = (shop) => shop.events().map((event) => event.replace(/ \d+$/, ''));

const WORKER = `setTimeout(() => {
  require('fs').appendFileSync('../events.log', 'worker ' + process.pid + '\\n');
  console.log('\\x1b[32mWaiting\\x1b[0m for ' + process.env.QUEUE);
}, 300);
setInterval(() => {}, 1000);`;

async function makeShop(configOf, files = {}) {
  const shop = await makeShopProject({ files: { '.gitignore': 'events.log\nrows.*\nout/\n', ...files } });
  const web = { name: 'web', run: shop.start, ready: shop.baseUrl };
  shop.write({ 'autonoma/config.json': { baseUrl: shop.baseUrl, ...configOf(web) } });
  return shop;
}

test('each process starts once the one before it is ready, in its folder and with its variables', async () => {
  const worker = { name: 'jobs', run: 'node worker.cjs', cwd: 'back end', env: { QUEUE: 'a; $b' } };
  const migrate = { name: 'migrate', run: 'sleep 0.3; echo migrated >> events.log', ready: 'exit' };
  const start = (web) => [migrate, { ...worker, ready: { log: 'Waiting for a; $b' } }, web];
  const shop = await makeShop((web) => ({ start: start(web) }), { 'back end/worker.cjs': WORKER });
  await use(shop, async () => expect(shop.running()).toHaveLength(2));
  expect([order(shop), shop.running()]).toEqual([['migrated', 'worker', 'start'], []]);
  expect(shop.read(`autonoma/.local/app-${shop.port}/app.log`)).toContain('[jobs] Waiting');
});

test.each([
  [{ run: 'echo no table; exit 3', ready: 'exit' }, /"one" .* exited with code 3.*\[one\] no table/s],
  [{ run: 'true', ready: { log: 'never' } }, /"one" .* give it "ready": "exit"/],
  [{ run: 'true', cwd: 'nowhere' }, /"one" .* has no folder nowhere/],
  [{ run: 'sleep 600', ready: { log: 'up' } }, /"one" .* not ready after 1 s.*has not printed "up"/, '1'],
  [{ compose: ['db'], env: { PATH: '/nowhere' } }, /"one" .* needs Docker/],
])('%j is named as the cause, and the next does not start', async (one, words, seconds = '') => {
  const shop = await makeShop((web) => ({ start: [{ name: 'one', ...one }, web] }));
  await expect(use(shop, undefined, { AUTONOMA_START_TIMEOUT: seconds })).rejects.toThrow(words);
  expect(shop.events()).toEqual([]);
});

test('a process that is up already is not started, and is left running', async () => {
  const other = await makeShopProject();
  await other.startByHand();
  const shop = await makeShop((web) => ({ start: [{ name: 'api', run: 'exit 1', ready: other.port }, web] }));
  await use(shop);
  expect([order(shop), shop.running(), other.running().length]).toEqual([['start'], [], 1]);
});

const BUILD = 'mkdir -p out && cp page.txt out/page.html && echo built >> events.log';

test('the build runs when the source or the build has changed, and after it has failed', async () => {
  const shop = await makeShop(({ run }) => ({ start: run, build: BUILD }), { 'page.txt': 'one' });
  const builds = () => use(shop).then(() => [shop.count('built'), shop.read('out/page.html')]);
  expect([await builds(), await builds()]).toEqual([
    [1, 'one'],
    [1, 'one'],
  ]);
  shop.write({ 'page.txt': 'two' });
  expect(await builds()).toEqual([2, 'two']);
  shop.write({ 'out/page.html': 'of another branch' });
  expect(await builds()).toEqual([3, 'two']);
  rmSync(shop.path('page.txt'));
  await expect(builds()).rejects.toThrow(/\(build\).* exited with code 1/);
  shop.write({ 'page.txt': 'two' });
  expect(await builds()).toEqual([4, 'two']);
});

test("the copy builds each change, and asks for the containers in the person's folder only", async () => {
  const docker = '#!/bin/sh\necho "docker $*" >> events.log\n';
  const config = (web) => ({ start: [{ name: 'db', compose: ['db', 'cache'] }, web], build: BUILD });
  const shop = await makeShop(config, { 'page.txt': 'sound', 'tools/docker': docker });
  chmodSync(shop.path('tools/docker'), 0o755);
  const env = cleanEnv({ PATH: `${shop.path('tools')}:${cleanEnv().PATH}` });
  await withCopy({ root: shop.root, env, progress() {} }, async ({ root, start }) => {
    const read = (file) => readFileSync(join(root, file), 'utf8');
    expect(await start('same', async () => read('out/page.html'))).toBe('sound');
    writeFileSync(join(root, 'page.txt'), 'with a bug');
    expect(await start('same', async () => read('out/page.html'))).toBe('with a bug');
    expect(read('events.log').match(/docker/g)).toHaveLength(1);
  });
  expect([shop.events(), existsSync(shop.path('out'))]).toEqual([
    ['docker compose up --detach --wait db cache'],
    false,
  ]);
});

test('the app gets dummies for a live key, and for the keys of a service with no stand-in', async () => {
  const plan =
    '---\nhandler: a.ts\nfiles: []\nlogin: A cookie\nservices: [{name: OpenAI, stand_in: none, how: No switch}]\n---\n';
  const files = { 'autonoma/.factory-plan.md': plan, '.env': 'OPENAI_API_KEY=sk-made-up\nPAY=sk_live_made_up\n' };
  const shop = await makeShop(({ run }) => ({ start: `echo $OPENAI_API_KEY $PAY >> events.log; ${run}` }), files);
  await use(shop);
  expect(shop.events()[0]).toBe('sk-withheld sk_test_withheld');
});

// The pages, which call the notes server on another host name. Its proxy adds what a browser needs for that.
const FRONT = `const { createServer, request } = require('http');
const [pages, api, notes] = process.argv.slice(2).map(Number);
const page = \`<label>Title <input></label><button onclick="send('mutation').then(load)">Add</button><ul></ul>
<button onclick="fetch(at + '/busy')">Hurry</button><script>
const at = 'http://api.localhost:\${api}';
const send = (query) => fetch(at + '/graphql', { method: 'POST', body: JSON.stringify({ query, value: document.querySelector('input').value }) }).then((r) => r.json());
const load = () => send('{ notes }').then(({ data }) => (document.querySelector('ul').innerHTML = data.notes.map((title) => '<li>' + title).join('')));
load();</script>\`;
createServer((_, out) => out.setHeader('content-type', 'text/html').end(page)).listen(pages, '127.0.0.1');
createServer((into, out) => {
  out.setHeader('access-control-allow-origin', '*').setHeader('access-control-allow-headers', 'authorization');
  if (into.method === 'OPTIONS' || into.url === '/busy') return out.writeHead(into.method === 'OPTIONS' ? 204 : 429).end();
  const { method, headers, url: path } = into;
  into.pipe(request({ host: '127.0.0.1', port: notes, method, headers, path }, (got) => got.pipe(out.writeHead(got.statusCode, got.headers))));
}).listen(api, '127.0.0.1');`;

test('logins, requests, the proof and an export follow an API on another origin', async () => {
  const adds = [
    'type: "Repot" into the "Title" field',
    'click: the "Add" button',
    'refresh: the page',
    'assert: the text "Repot" is visible',
  ];
  const asks = [
    'request: GET /api/me',
    'assert: the response status is 200',
    'assert: the response contains the text "ada+{{testRunId}}"',
  ];
  const files = { 'front.cjs': FRONT, '.env.example': '# API_RATE_LIMIT=10\n' };
  const app = await makeNotesProject(
    { adds: testFile('at /', adds), asks: testFile('at /', asks) },
    { faults: ['headers'], files },
  );
  const [pages, api] = [await freePort(), await freePort()];
  const start = [
    { name: 'api', run: `node "${NOTES_SERVER}" ${app.port}`, ready: app.port },
    { name: 'web', run: `node front.cjs ${pages} ${api} ${app.port}`, ready: pages },
  ];
  const [baseUrl, apiUrl] = [`http://127.0.0.1:${pages}`, `http://api.localhost:${api}`];
  app.write({ 'autonoma/config.json': { start, baseUrl, apiUrl, endpoint: `${app.baseUrl}/api/autonoma` } });
  expect((await app.json(['export', '--out', 'e2e'])).exitCode).toBe(0);
  app.write({
    'autonoma/qa-tests/notes/hurries.md': testFile('at /', [
      'click: the "Hurry" button',
      'assert: the element matching "input" is disabled',
    ]),
  });

  const result = await app.json(['test', '--prove', '--retries', '0']);
  const tests = byName(result.tests);
  expect([tests.adds.proof, tests.asks.result], JSON.stringify(result.diagnostics)).toEqual(['proven', 'passed']);
  expect(tests.adds.faults).toContainEqual(expect.objectContaining({ kind: 'lost-write', caught: true }));
  expect(tests.hurries.failure.message).toMatch(/^A rate limit refused GET \/busy.*API_RATE_LIMIT/);

  withoutPlugin(app);
  expect(await playwright(app)).toEqual({ 'notes/adds': 'passed', 'notes/asks': 'passed' });
  await eventually(() => app.running()).toEqual([]);
});
