import { once } from 'node:events';
import { createServer } from 'node:http';
import { text } from 'node:stream/consumers';
import { setTimeout } from 'node:timers/promises';
import { onTestFinished } from 'vitest';

export const HASH = `$2b$10$${'a1B2c'.repeat(10)}xyz`;

const html = (body) => `<!doctype html><html lang="en"><title>Fern</title><main>${body}</main>`;
const links = (...paths) => paths.map((path) => `<p><a href="${path}">Go to ${path.length}</a></p>`).join('');
const LOGIN = `<form method="post" action="/login"><input aria-label="Name" name="name">
  <input aria-label="Password" name="password" type="password"><button>Log in</button></form>`;

const THROWS = '<script>throw Error(`No rooms. This can happen if:\n- none is free`)</script>';
const CHAPTERS = [...'abcdef'].map((name) => `/docs/${name}`);
const PAGES = {
  '/': links(
    '/broken',
    '/gone',
    '/throws',
    '/throws-too',
    '/wide',
    '/noisy',
    '/account',
    '/notes/1/delete',
    '/handbook.pdf',
  ),
  '/throws': THROWS,
  '/throws-too': `${THROWS}<img alt="Logo" src="/logo.png">`,
  '/wide': '<table style="width: 900px"><tr><td>Wide</table><button></button>',
  '/noisy': `<script src="https://maps.fern.test/maps.js"></script><script>Maps.draw()</script>
    <script>fetch('/__webpack_hmr'); fetch('/api/me')</script>`,
  '/login': LOGIN,
  '/late/': `<script type="module">for (let turn = 0; turn < 6; turn++) await (await fetch('/late/slow')).text();
    document.body.innerHTML = '${links('/late/found')}'</script>`,
  '/late/slow': 'Slow',
  '/late/found': 'Found',
  '/docs/': links('/docs/', ...CHAPTERS, '/docs/lost'),
  ...Object.fromEntries(CHAPTERS.map((path) => [path, 'A chapter'])),
};

/** A site with one fault of each kind, and with what only looks like one. `asked` logs its requests. */
export async function startSite() {
  const asked = [];
  const server = createServer(async (request, response) => {
    const { method, url, headers } = request;
    const answer = (status, body, more) =>
      response.writeHead(status, { 'content-type': 'text/html', ...more }).end(body);
    const isIn = headers.cookie === 'sid=fern-session';
    asked.push(`${method} ${url}`);
    if (method === 'POST' && (await text(request)) === 'name=ada&password=open-sesame')
      return answer(303, '', { location: '/account', 'set-cookie': 'sid=fern-session' });
    if (url === '/api/me')
      return answer(isIn ? 200 : 401, JSON.stringify(isIn ? { digest: HASH } : {}), {
        'content-type': 'application/json',
      });
    if (url === '/account') return isIn ? answer(200, html(links('/logout'))) : answer(302, '', { location: '/login' });
    if (url === '/late/slow') await setTimeout(100);
    if (url === '/docs') return answer(301, '', { location: '/docs/' });
    if (url === '/handbook.pdf') return answer(200, '%PDF', { 'content-type': 'application/pdf' });
    answer(PAGES[url] ? 200 : url === '/broken' ? 500 : 404, html(PAGES[url] ?? 'Sorry'));
  });
  await once(server.listen(0, '127.0.0.1'), 'listening');
  onTestFinished(() => server.close().closeAllConnections());
  return { asked, baseUrl: `http://127.0.0.1:${server.address().port}` };
}
