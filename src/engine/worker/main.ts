// A script of its own. It keeps one browser open, and does the jobs that commands bring. It ends by itself.

import { once } from 'node:events';
import { realpathSync } from 'node:fs';
import { createRequire } from 'node:module';
import { type AddressInfo, createServer, type Socket } from 'node:net';
import { join } from 'node:path';
import type { Browser } from '@playwright/test';
import { readLocal } from '../../app/local-state.ts';
import { isWanted } from '../../app/warmth.ts';
import { DataRefused } from '../../faults/fault.ts';
import { errorMessage } from '../../project/errors.ts';
import { hashOf } from '../../project/hash.ts';
import { registerSelectors } from '../../runtime/in-page/index.ts';
import { performSweep } from '../../sweep/perform.ts';
import { channelOn } from '../channel.ts';
import type { BrowserAddress, JobFailure, Launch, Order, Outcome } from '../jobs.ts';
import { runTest } from './run-test.ts';
import type { Session } from './session.ts';
import { tolerateStockFirefox } from './stock-firefox.ts';
import { tryLogin } from './try-login.ts';
import { takeViews } from './views.ts';

const POLL_MS = 50;

async function launchBrowser({ playwright, name, options }: Launch): Promise<Browser> {
  // The library alone, which loads much faster than the test runner around it.
  const load = createRequire(join(realpathSync(playwright), 'cli.js'));
  const library = load('playwright') as typeof import('@playwright/test');
  await registerSelectors(library.selectors);
  const browser = await library[name].launch({
    ...options,
    timeout: 120_000,
    handleSIGTERM: false,
    handleSIGHUP: false,
  });
  if (options.channel === 'moz-firefox') tolerateStockFirefox(browser);
  return browser;
}

async function perform(session: Session): Promise<Outcome> {
  const { job } = session.order;
  try {
    if (job.kind === 'sweep') return { swept: await performSweep(session, job) };
    if (job.kind === 'look') return await takeViews(session, job);
    return await (job.kind === 'login' ? tryLogin(session, job) : runTest(session, job));
  } catch (cause) {
    if (!(cause instanceof DataRefused)) throw cause;
    const line = job.kind === 'look' ? 1 : job.script.start.line;
    const failure: JobFailure = {
      at: 'start',
      line,
      step: 'Seed its data',
      code: 'other',
      message: cause.message,
      nearest: [],
    };
    return job.kind === 'look' ? { views: [{ address: '', tree: '', unnamed: [], failure }] } : { failure };
  }
}

async function serve(socket: Socket, token: string, launching: Promise<Browser>): Promise<void> {
  const channel = channelOn(socket);
  channel.send(hashOf(token));
  const order = (await channel.receive()) === token ? await channel.receive<Order>() : undefined;
  if (!order) return void socket.destroy();
  // A command that hangs up in the middle of a job wants none of it to go on.
  const quit = (): never => process.exit();
  socket.on('close', quit);
  try {
    const browser = await launching;
    const outcome = await perform({ browser, order, channel });
    if (!browser.isConnected()) throw new Error('The browser ended in the middle of a test');
    socket.off('close', quit);
    channel.send({ outcome });
  } catch (cause) {
    server.close();
    channel.send({ error: errorMessage(cause) });
    socket.end();
  }
}

const server = createServer();

async function main([root = '', file = '']: string[]): Promise<void> {
  // Playwright ends its browser and removes the profile as this process exits.
  for (const signal of ['SIGTERM', 'SIGHUP']) process.on(signal, () => process.exit());
  const isWrittenDown = once(process, 'disconnect');
  const [{ launch, token }] = await once(process, 'message');
  await once(server.listen(0, '127.0.0.1'), 'listening');
  process.send?.((server.address() as AddressInfo).port);
  const launching = launchBrowser(launch);
  // The next command then starts another.
  launching.then((browser) => browser.on('disconnected', () => server.close())).catch(() => {});
  server.on('connection', (socket) => void serve(socket, token, launching));
  await isWrittenDown;
  setInterval(() => {
    if (readLocal<BrowserAddress>(root, file)?.token !== token || !isWanted(root)) process.exit();
  }, POLL_MS);
}

// A wait that a step has given up may still fail later.
process.on('unhandledRejection', () => {});
void main(process.argv.slice(2));
