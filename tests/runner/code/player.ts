// Plays compiled steps in Chromium, against pages that each test brings.
import { once } from 'node:events';
import { createServer } from 'node:http';
import { text } from 'node:stream/consumers';
import { setTimeout as sleep } from 'node:timers/promises';
import { type Browser, chromium, expect } from '@playwright/test';
import { afterAll, beforeAll, vi } from 'vitest';
import { HELPERS, startCode, stepCode } from '../../../src/runner/code/index.ts';
import * as runtime from '../../../templates/e2e/steps.ts';
import { CHROMIUM, scriptOf } from '../../support/steps.ts';

const limit = vi.hoisted(() => ({ timeout: 0 }));
vi.mock('@playwright/test', async (load) => {
  const real = await load();
  const current = () => real.expect.configure(limit);
  const expect = new Proxy(() => {}, {
    apply: (_target, _this, given) => current()(...given),
    get: (_target, name) => current()[name],
  });
  return { ...real, expect };
});

const AsyncFunction = (async () => {}).constructor;
const server = createServer(answer);
let browser: Browser;
let site = { pages: {}, kept: [] };

/** `?wait=MS` delays an answer. A POST is kept only if its sender is still there by then, and `/kept` lists them. */
async function answer(request, response) {
  const { pages, kept } = site;
  const url = new URL(request.url, 'http://localhost');
  const body = await text(request);
  if (url.pathname === '/events') return response.writeHead(200, { 'content-type': 'text/event-stream' }).write('\n');
  await sleep(Number(url.searchParams.get('wait')));
  if (request.method === 'POST' && !request.socket.destroyed) kept.push(body);
  const page = url.pathname === '/kept' ? kept.join() : (pages[url.pathname] ?? '');
  response.setHeader('content-type', `text/${url.pathname.endsWith('.js') ? 'javascript' : 'html'}; charset=utf-8`);
  response.end(page);
}

beforeAll(async () => {
  server.listen(0, '127.0.0.1');
  await once(server, 'listening');
  browser = await chromium.launch({ executablePath: CHROMIUM });
});

afterAll(async () => {
  await browser?.close();
  server.close().closeAllConnections();
});

async function run(pages, steps, lastTimeout, values = {}) {
  site = { pages: typeof pages === 'string' ? { '/': pages } : pages, kept: [] };
  const script = scriptOf([...steps, 'assert: the address is /']);
  const context = await browser.newContext({ baseURL: `http://127.0.0.1:${server.address().port}` });
  const codes = [startCode(script.start), ...script.steps.slice(0, -1).map(stepCode)];
  try {
    let page = await context.newPage();
    for (const [index, code] of codes.entries()) {
      limit.timeout = index === steps.length ? lastTimeout : 30_000;
      context.setDefaultTimeout(Math.max(limit.timeout, 3000));
      const step = new AsyncFunction('page', 'expect', 'data', ...HELPERS, `${code}\nreturn page;`);
      try {
        page = await step(page, expect, runtime.tokens(values), ...HELPERS.map((name) => Reflect.get(runtime, name)));
      } catch (cause) {
        if (index === steps.length) return cause.message;
        throw new Error(`${code}\n${cause.message}`);
      }
    }
    return undefined;
  } finally {
    await context.close();
  }
}

/** `pages` is the HTML of `/`, or a table by path. */
export async function passes(pages, steps, values) {
  const failure = await run(pages, steps, 30_000, values);
  if (failure) throw new Error(failure);
}

/** Every step must pass but the last, which is given little time. Gives its message. */
export async function failure(pages, steps) {
  return (await run(pages, steps, 300)) ?? 'It passed.';
}
