// Plays steps in Chromium, against pages that each test brings.

import { once } from 'node:events';
import { createServer } from 'node:http';
import { text } from 'node:stream/consumers';
import { setTimeout as sleep } from 'node:timers/promises';
import { type Browser, chromium, selectors } from '@playwright/test';
import { afterAll, beforeAll } from 'vitest';
import { visitOnly } from '../../src/engine/look.ts';
import { play } from '../../src/engine/worker/play.ts';
import { takeViews } from '../../src/engine/worker/views.ts';
import { registerSelectors } from '../../src/runtime/in-page/index.ts';
import { FIRST_USER } from '../../src/runtime/roles.ts';
import { settingsFor } from '../../src/runtime/settings.ts';
import { World } from '../../src/runtime/world.ts';
import { CHROMIUM, scriptOf } from '../support/steps.ts';

const server = createServer(answer);
let browser: Browser;
let site = { pages: {}, kept: [] };

/** `?wait=MS` delays an answer. A POST is kept only if its sender is still there by then, and `/kept` lists them.
 * A page may also be a function that answers by itself. */
async function answer(request, response) {
  const { pages, kept } = site;
  const url = new URL(request.url, 'http://localhost');
  const body = await text(request);
  if (url.pathname === '/events') return response.writeHead(200, { 'content-type': 'text/event-stream' }).write('\n');
  if (typeof pages[url.pathname] === 'function') return pages[url.pathname](response, request);
  await sleep(Number(url.searchParams.get('wait')));
  if (request.method === 'POST' && !request.socket.destroyed) kept.push(body);
  const page = url.pathname === '/kept' ? kept.join() : (pages[url.pathname] ?? '');
  response.setHeader('content-type', `text/${url.pathname.endsWith('.js') ? 'javascript' : 'html'}; charset=utf-8`);
  response.end(page);
}

beforeAll(async () => {
  server.listen(0, '127.0.0.1');
  await once(server, 'listening');
  // Test files may share a process, and with it the selectors.
  await registerSelectors(selectors).catch(() => {});
  browser = await chromium.launch({ executablePath: CHROMIUM });
});

afterAll(async () => {
  await browser?.close();
  server.close().closeAllConnections();
});

export const serverOfPages = server;

/** Gives the failure, if a step fails. The last step has `lastMs`, and the others all the time that they need. */
export async function playOn(baseUrl, steps, { lastMs = 30_000, values = {}, uploads = '.', start = '/' } = {}) {
  const script = scriptOf([...steps, 'assert: the address is /'], `Start at \`${start}\`.`);
  script.steps.pop();
  const settings = settingsFor(
    { baseUrl, endpoint: baseUrl, uploads, vendor: 'dist/vendor' },
    { AUTONOMA_STEP_TIMEOUT: '30' },
  );
  const world = new World(browser, settings, values);
  const before = (index) => Object.assign(settings, index === steps.length - 1 && { stepMs: lastMs });
  try {
    await world.enter(FIRST_USER, {});
    const { failure } = await play(world, script, { before });
    return failure && { ...failure, isLast: failure.line === (script.steps.at(-1) ?? script.start).line };
  } finally {
    await world.close();
  }
}

function run(pages, steps, { base = '', ...options } = {}) {
  site = { pages: typeof pages === 'string' ? { '/': pages } : pages, kept: [] };
  return playOn(`http://127.0.0.1:${server.address().port}${base}`, steps, options);
}

/** What `look` prints of a page. */
export async function viewed(html) {
  site = { pages: { '/': html }, kept: [] };
  const baseUrl = `http://127.0.0.1:${server.address().port}`;
  const order = { settings: settingsFor({ baseUrl, endpoint: baseUrl }, { AUTONOMA_STEP_TIMEOUT: '60' }) };
  return (await takeViews({ browser, order }, { scenario: 'none', scripts: [visitOnly('/')] })).views[0];
}

/** `pages` is the HTML of `/`, or a table by path. */
export async function passes(pages, steps, options) {
  const failed = await run(pages, steps, options);
  if (failed) throw new Error(`${failed.step}: ${failed.message} ${failed.nearest}`);
}

/** Every step must pass but the last, which is given little time. Gives its code and its message. */
export async function failure(pages, steps, options) {
  const failed = await run(pages, steps, { lastMs: 400, ...options });
  if (failed && !failed.isLast) throw new Error(`${failed.step}: ${failed.message}`);
  return failed ? `[${failed.code}] ${failed.message} ${failed.nearest.join('; ')}` : 'It passed.';
}
