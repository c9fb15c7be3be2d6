// An app at a subdomain for each tenant, behind a certificate of its own, with a service worker and a WebSocket.
import { createHash } from 'node:crypto';
import { once } from 'node:events';
import { symlinkSync } from 'node:fs';
import { createServer } from 'node:http';
import { createServer as createSecureServer } from 'node:https';
import { join } from 'node:path';
import { json } from 'node:stream/consumers';
import { execa } from 'execa';
import { expect, onTestFinished, test } from 'vitest';
import { installExample } from '../../scripts/example/copy.ts';
import { findPlaywright, OLDEST } from '../../src/engine/tools/playwright.ts';
import { SECRETS, scenariosWith } from '../support/endpoint.ts';
import { makeNotesProject, testFile } from '../support/notes.ts';
import { cleanEnv, makeProject, PLUGIN_ROOT } from '../support/project.ts';
import { CHROMIUM } from '../support/steps.ts';

const TENANT = '  Shop:\n    - slug: "{{tenantSubdomain}}"\nvariables:\n  tenantSubdomain: "fern-{testRunId}"';
const see = (text) => `assert: the text "${text}" is visible`;
const adding = (button) =>
  testFile('at /notes', [
    'type: "Buy soil" into the "Title" field',
    `click: the "${button}" button`,
    'refresh: the page',
    see('Buy soil'),
  ]);

const WORKER = `addEventListener('install', (event) => event.waitUntil(fetch('/me')));
  addEventListener('activate', (event) => event.waitUntil(clients.claim()));`;
const SCRIPT = `const show = (text) => document.body.append(Object.assign(document.createElement('p'), { textContent: text }));
  fetch('/me', { headers: { authorization: 'Bearer undefined' } }).then((r) => r.text()).then((who) => show('Fetch: ' + who));
  const socket = new WebSocket(location.origin.replace('http', 'ws') + '/live');
  socket.onopen = () => socket.send('hello');
  socket.onmessage = ({ data }) => show('Socket: ' + data);
  navigator.serviceWorker.register('/worker.js').then(() => navigator.serviceWorker.ready).then(() => show('Worker ready'), () => {});`;

async function certificate({ scratch, read }) {
  const files = ['-keyout', join(scratch, 'key.pem'), '-out', join(scratch, 'cert.pem')];
  await execa('openssl', ['req', '-x509', '-newkey', 'rsa:2048', '-nodes', '-subj', '/CN=dev', ...files]);
  return { key: read('../key.pem'), cert: read('../cert.pem') };
}

/** Each tenant's token is its slug, and holds only at its own host. */
async function tenantApp(steps, { isSecure = false, authOf }) {
  const project = makeProject({
    'autonoma/scenarios.md': scenariosWith({ standard: TENANT, empty: TENANT, large: TENANT }),
    'autonoma/qa-tests/a/a.md': testFile('at /', steps),
  });
  const whoIs = ({ headers: { host, cookie, authorization } }) =>
    host.startsWith(`${(cookie ?? authorization)?.replace(/^(sid=|Bearer )/, '')}.`) ? 'member' : 'visitor';
  async function answer(request, response) {
    if (request.url === '/api/autonoma') {
      const slug = (await json(request)).create?.Shop[0].slug;
      return response.end(JSON.stringify({ auth: authOf(slug), refs: { Shop: [{ id: 1 }] }, refsToken: 't' }));
    }
    if (request.url === '/worker.js') return response.setHeader('content-type', 'text/javascript').end(WORKER);
    if (request.url === '/me') return response.end(whoIs(request));
    return response
      .setHeader('content-type', 'text/html')
      .end(`<p>Page: ${whoIs(request)}</p><script>${SCRIPT}</script>`);
  }
  const server = isSecure ? createSecureServer(await certificate(project), answer) : createServer(answer);
  server.on('upgrade', (request, socket) => {
    const accept = createHash('sha1').update(
      `${request.headers['sec-websocket-key']}258EAFA5-E914-47DA-95CA-C5AB0DC85B11`,
    );
    socket.on('error', () => {});
    socket.write(
      `HTTP/1.1 101 OK\r\nUpgrade: websocket\r\nConnection: Upgrade\r\nSec-WebSocket-Accept: ${accept.digest('base64')}\r\n\r\n`,
    );
    const who = whoIs(request);
    socket.once('data', () => socket.end(Buffer.from([0x81, who.length, ...Buffer.from(who)])));
  });
  await once(server.listen(0, '127.0.0.1'), 'listening');
  onTestFinished(() => server.close().closeAllConnections());
  project.write({
    'autonoma/config.json': { baseUrl: `http${isSecure ? 's' : ''}://localhost:${server.address().port}` },
  });
  return project;
}

const AS_MEMBER = [
  see('Page: member'),
  see('Fetch: member'),
  see('Socket: member'),
  'request: GET /me',
  'assert: the response contains "member"',
];
const byHeader = (slug) => ({ headers: { Authorization: `Bearer ${slug}` } });

async function expectToPass(project) {
  const { diagnostics, totals } = await project.json(['test', '--retries', '0'], { env: SECRETS });
  expect({ diagnostics, passed: totals?.passed }).toEqual({ diagnostics: [], passed: 1 });
}

test("a login by headers reaches the tenant's pages, fetches, WebSocket and service worker", async () => {
  await expectToPass(await tenantApp([see('Worker ready'), ...AS_MEMBER], { authOf: byHeader }));
});

test("a cookie for the tenant's domain works behind a self-signed certificate, in an export too", async () => {
  const authOf = (slug) => ({ cookies: [{ name: 'sid', value: slug, domain: `${slug}.localhost` }] });
  const project = await tenantApp(AS_MEMBER, { authOf, isSecure: true });
  await expectToPass(project);

  await project.cli(['export']);
  symlinkSync(join(PLUGIN_ROOT, 'node_modules'), project.path('node_modules'));
  const { exitCode, stdout } = await execa(project.path('node_modules/.bin/playwright'), ['test', '--reporter=line'], {
    cwd: project.path('autonoma/e2e'),
    env: cleanEnv({ ...SECRETS, AUTONOMA_BROWSER: CHROMIUM }),
    extendEnv: false,
    reject: false,
  });
  expect(exitCode, stdout).toBe(0);
});

test('a test is proven although each seeding has another address', async () => {
  const user =
    '  User:\n    - email: "{{tenantSubdomain}}@fern.test"\nvariables:\n  tenantSubdomain: "fern-{testRunId}"';
  const files = { 'autonoma/scenarios.md': scenariosWith({ standard: user, empty: user, large: user }) };
  const project = await makeNotesProject({ adds: adding('Add') }, { files });
  const { tests } = await project.json(['test', '--prove'], { env: { AUTONOMA_BLOCK_EXTERNAL: '1' } });
  expect(tests).toMatchObject([{ proof: 'proven', reached: { pages: expect.arrayContaining(['/notes']) } }]);
});

test('the oldest Playwright that is accepted runs, proves and explains tests', async () => {
  const oldest = join(PLUGIN_ROOT, 'tests/fixtures/oldest-playwright');
  await installExample(oldest);
  const notes = await makeNotesProject({ adds: adding('Add'), misspelt: adding('Add it') });
  const tenants = await tenantApp(AS_MEMBER, { authOf: byHeader, isSecure: true });
  for (const project of [notes, tenants]) symlinkSync(join(oldest, 'node_modules'), project.path('node_modules'));
  expect(findPlaywright(notes.root, {}).version).toBe(`${OLDEST}.0`);

  expect((await notes.json(['test', '--prove'], { env: { AUTONOMA_STEP_TIMEOUT: '3' } })).tests).toMatchObject([
    { result: 'passed', proof: 'proven' },
    { result: 'failed', failure: { nearest: expect.arrayContaining(['button "Add"']), trace: expect.any(String) } },
  ]);
  expect((await notes.cli(['look', '/notes'], { env: { AUTONOMA_KEEP_WARM: '0' } })).stdout).toContain('"Add"');
  await expectToPass(tenants);
});
