// Playwright's `test`, with a world for each test: fresh data and a login. The data is removed whatever happened.
import http from 'node:http';
import https from 'node:https';
import { join } from 'node:path';
import { json } from 'node:stream/consumers';
import { test as base, selectors, type TestInfo } from '@playwright/test';
import type { Auth } from '../auth.ts';
import { resolveLocalhostNames } from '../hosts.ts';
import { registerSelectors } from '../in-page/index.ts';
import { incidentsOf } from '../incidents.ts';
import { logIn } from '../login.ts';
import { redact } from '../redact.ts';
import { startingAs } from '../roles.ts';
import {
  downMessage,
  type Lease,
  type Message,
  NO_SCENARIO,
  planSeeding,
  sign,
  tokensOf,
  upMessage,
  withOwnData,
} from '../seeding.ts';
import { takesAnyCertificate } from '../settings.ts';
import { takeTurn } from '../turns.ts';
import type { Scenario } from '../values.ts';
import { type Profile, World } from '../world.ts';
import { endpoint, scratch, secret, settings } from './app.ts';
import { login, suite } from './suite';

const REQUEST_TIMEOUT = 90_000;

type Answer = { ok?: boolean; error?: string; auth?: Auth; refs?: unknown; refsToken?: string };
type Seed = Lease & { down?: () => Promise<unknown> };

/** Not by `fetch`, which cannot take a dev server's own certificate, and not by Playwright, whose traces would keep it. */
function post(body: string, headers: Record<string, string>): Promise<http.IncomingMessage> {
  resolveLocalhostNames();
  const signal = AbortSignal.timeout(REQUEST_TIMEOUT);
  const sized = { ...headers, 'content-length': Buffer.byteLength(body) };
  const options = {
    method: 'POST',
    headers: sized,
    signal,
    agent: false,
    rejectUnauthorized: !takesAnyCertificate(settings),
  };
  return new Promise((resolve, reject) => {
    (endpoint.startsWith('https:') ? https : http).request(endpoint, options, resolve).on('error', reject).end(body);
  });
}

async function call(message: Message): Promise<Answer> {
  const key = secret('AUTONOMA_SHARED_SECRET');
  if (!key) throw new Error('Set AUTONOMA_SHARED_SECRET to the value that the app has.');
  const body = JSON.stringify(message);
  const subject = `On ${message.action} of run ${message.testRunId}, ${endpoint}`;
  const headers = { 'content-type': 'application/json', 'x-signature': sign(key, body) };
  const response = await post(body, headers).catch((cause) => {
    throw new Error(`${subject} did not answer.`, { cause });
  });
  const answer = (await json(response).catch(() => undefined)) as Answer | undefined;
  const status = response.statusCode ?? 0;
  if (status < 300 && answer && answer.ok !== false) return answer;
  const hint = status === 401 ? 'AUTONOMA_SHARED_SECRET must be the same here and in the app.' : undefined;
  throw new Error(`${subject} answered ${status}. ${hint ?? redact(String(answer?.error ?? ''))}`);
}

async function up(name: string, ownData: Scenario | undefined): Promise<Seed> {
  if (name === NO_SCENARIO && !ownData) return { ...planSeeding(), auth: {}, refs: {} };
  const shared = name === NO_SCENARIO ? { create: {} } : suite.scenarios[name];
  if (!shared) throw new Error(`There is no scenario "${name}" in runtime/exported/suite.ts.`);
  const scenario = ownData ? withOwnData(shared, ownData) : shared;
  const { testRunId, create, values } = planSeeding(scenario, suite.words);
  const { auth = {}, refs, refsToken } = await call(upMessage({ testRunId, create }));
  const down = (): Promise<unknown> => call(downMessage({ testRunId, refs, refsToken }));
  return { testRunId, values: tokensOf(scenario, values, refs), auth, refs, down };
}

/** A failure leads with what went wrong in the app, and a test that passed in spite of it says so. */
function tellIncidents(world: World, { errors: [error], annotations }: TestInfo): void {
  const incidents = incidentsOf(world).filter(({ kind }) => error || kind === 'fault');
  const told = incidents.map(({ message }) => message).join(' ');
  if (told && error) Object.assign(error, { message: `${told}\n${error.message}`, stack: `${told}\n${error.stack}` });
  else if (told) annotations.push({ type: 'warning', description: told });
}

interface Fixtures {
  scenario: string;
  ownData: Scenario | undefined;
  signedOut: boolean;
  startAs: string | undefined;
  profile: Profile | undefined;
  isAlone: boolean;
  turn: undefined;
  /** Each seeding is noted while its `up` is still on its way, so a test that is stopped meanwhile still gets its `down`. */
  seed: () => Promise<Lease>;
  world: World;
}

let registered: Promise<void> | undefined;

export const test = base.extend<Fixtures>({
  scenario: [NO_SCENARIO, { option: true }],
  ownData: [undefined, { option: true }],
  signedOut: [false, { option: true }],
  startAs: [undefined, { option: true }],
  profile: [undefined, { option: true }],
  isAlone: [false, { option: true }],
  turn: [
    async ({ isAlone }, use) => {
      const endTurn = await takeTurn(join(scratch, 'turns'), isAlone);
      await use(undefined);
      endTurn();
    },
    { timeout: 0 },
  ],
  seed: [
    async ({ scenario, ownData, turn: _turn }, use) => {
      const seeds: Promise<Seed>[] = [];
      await use(() => seeds[seeds.push(up(scenario, ownData)) - 1] as Promise<Seed>);
      // The world reports a failed `up`.
      await Promise.all(seeds.map(async (seed) => (await seed.catch(() => undefined))?.down?.()));
    },
    { timeout: 2 * REQUEST_TIMEOUT },
  ],
  world: async ({ browser, seed, signedOut, startAs, profile }, use, info) => {
    registered ??= registerSelectors(selectors);
    const [lease] = await Promise.all([seed(), registered]);
    const world = new World(browser, settings, lease.values, { profile });
    try {
      await logIn(world, { lease, seedAgain: seed, login }, startingAs({ signedOut, as: startAs }));
      await use(world);
      tellIncidents(world, info);
    } finally {
      await world.close();
    }
  },
});
