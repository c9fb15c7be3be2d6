// The conformance suite: what the endpoint of every template must do, in an app of hotels, guests and their reviews.
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { execa } from 'execa';
import { expect, onTestFinished } from 'vitest';
import { checkFactories } from '../../../../src/analysis/factories/index.ts';
import { inDialect } from '../../../../src/app/endpoint/templates/dialects.ts';
import { sign } from '../../../../src/runtime/seeding.ts';
import { freePort, SECRETS, scenariosWith } from '../../../support/endpoint.ts';
import { jsonInProcess } from '../../../support/in-process.ts';
import { cleanEnv, PLUGIN_ROOT } from '../../../support/project.ts';

export const FRAMEWORKS = join(PLUGIN_ROOT, 'tests/fixtures/frameworks');

const hotelWith = (...guests) =>
  [
    '  Hotel:\n    - { _alias: hotel, name: Café Fern, ownerEmail: "ana+{{testRunId}}@fern.test" }\n  Guest:',
    ...guests.map(
      (name) => `    - { _alias: ${name}, hotelId: { _ref: hotel }, email: "${name}+{{testRunId}}@fern.test" }`,
    ),
    '  Review:\n    - { guestId: { _ref: bo }, text: Très bien }',
  ].join('\n');

export const SCENARIOS = scenariosWith({
  standard: hotelWith('bo', 'cy'),
  empty: hotelWith('bo'),
  large: hotelWith('bo', 'refused'),
});

export const appSource = (name, dialect) =>
  inDialect(readFileSync(join(FRAMEWORKS, `apps/${name}.ts`), 'utf8'), dialect);

/** Starts the app until the test ends, and gives its address. `$PORT` in an argument is filled in. */
export async function serve(project, [program, ...args], variables) {
  const PORT = String(await freePort());
  const options = {
    cwd: project.root,
    env: cleanEnv({ ...variables, PORT }),
    extendEnv: false,
    reject: false,
    all: true,
  };
  const server = execa(
    program,
    args.map((arg) => arg.replace('$PORT', PORT)),
    options,
  );
  onTestFinished(async () => {
    server.kill();
    await server;
  });
  const baseUrl = `http://127.0.0.1:${PORT}`;
  const isUp = () => fetch(`${baseUrl}/api/autonoma`, { method: 'POST' }).then(Boolean, () => server.exitCode !== null);
  await expect.poll(isUp, { timeout: 300_000, interval: 100 }).toBe(true);
  if (server.exitCode !== null) throw new Error((await server).all);
  return baseUrl;
}

export async function send(baseUrl, request, secret = SECRETS.AUTONOMA_SHARED_SECRET) {
  const body = typeof request === 'string' ? request : JSON.stringify(request);
  const headers = { 'content-type': 'application/json', 'x-signature': sign(secret, body) };
  const response = await fetch(`${baseUrl}/api/autonoma`, { method: 'POST', headers, body });
  const text = await response.text();
  expect(text).toMatch(/^\{/);
  return { status: response.status, ...JSON.parse(text) };
}

export const HOTEL = { _alias: 'hotel', name: 'Café Fern', ownerEmail: 'ana@fern.test' };
export const guest = (name, more = {}) => ({
  _alias: name,
  hotelId: { _ref: 'hotel' },
  email: `${name}@fern.test`,
  ...more,
});
export const up = (create) => ({ action: 'up', testRunId: 'run-1', create: { ...create, Hotel: [HOTEL] } });
const reviewBy = (name, text = 'Très bien') => ({ guestId: { _ref: name }, text });

/** `countRows` counts what the app has stored. */
export async function expectSoundEndpoint(
  project,
  baseUrl,
  countRows = () => JSON.parse(project.read('rows.json')).length,
) {
  const env = { ...SECRETS, AUTONOMA_BASE_URL: baseUrl };
  const { scenarios, diagnostics } = await jsonInProcess(project, ['preflight', 'standard', 'large'], env);
  expect(diagnostics.filter(({ severity }) => severity === 'error').map(({ message }) => message)).toEqual([
    expect.stringMatching(/^In "large".*This address is refused\.\)/),
  ]);
  expect(scenarios).toMatchObject([{ ok: true, records: 4 }, { ok: false }]);
  expect(await countRows()).toBe(0);

  // Children stand before their parents here, and two people each send a request of their own.
  const series = Array.from({ length: 11 }, (_, n) => guest(`g${n}`));
  const seed = await send(baseUrl, up({ Review: [reviewBy('g1'), reviewBy('g0')], Guest: series }));
  expect(seed).toMatchObject({ status: 200, refs: { Hotel: [{ testRunId: 'run-1' }], Review: [{}, {}] } });
  const { users, ...first } = seed.auth;
  expect(Object.keys(users)).toEqual(['hotel', ...series.slice(0, 10).map(({ _alias }) => _alias)]);
  expect(first).toEqual(users.hotel);
  const down = (refsToken) => send(baseUrl, { action: 'down', refsToken });
  expect(await down(`x${seed.refsToken}`)).toMatchObject({ status: 403, code: 'INVALID_REFS_TOKEN' });
  expect(await countRows()).toBeGreaterThanOrEqual(15);
  expect(await down(seed.refsToken)).toMatchObject({ status: 200, ok: true });

  for (const [create, error] of [
    [{ Guest: [guest('bo', { extra: 1 })] }, /^Invalid input for "Guest"/],
    [{ Guest: [{ email: 'bo@fern.test' }] }, /^Invalid input for "Guest"/],
    [{ Guest: [guest('bo', { hotelId: { _ref: 'nowhere' } })] }, /nowhere/],
    [{ Guest: [guest('bo'), guest('bo')] }, /alias/],
    [{ Guest: [guest('bo')], Review: [{ ...reviewBy('bo'), _age: '1 day' }] }, /backdate/],
    [{ Review: [{ guestId: 0, text: 'a' }] }, /Guest 0 is no record of this run/],
    [{ Room: [{}] }, /Room/],
  ])
    expect((await send(baseUrl, up(create))).error).toMatch(error);
  expect(await countRows()).toBe(0);
  expect(await send(baseUrl, { action: 'drop' })).toMatchObject({ status: 400, code: 'UNKNOWN_ACTION' });
  expect((await send(baseUrl, up({}), SECRETS.AUTONOMA_SIGNING_SECRET)).status).toBe(401);
}

export async function expectOff(baseUrl, code) {
  expect(await send(baseUrl, up({}))).toMatchObject({ status: 404, code });
}

/** The example handler passes the factory check. `homes` has the file and function of Hotel, Guest and Review. */
export async function expectAcceptedHandler(project, handler, homes) {
  const models = Object.entries(homes).map(([name, [creation_file, creation_function]]) => ({
    ...{ name, creation_file, creation_function, side_effects: [] },
    ...{ independently_created: true, needs_extraction: name === 'Review' },
  }));
  const reports = await checkFactories(project.root, handler, models);
  expect(reports.flatMap(({ diagnostics }) => diagnostics.map(({ message }) => message))).toEqual([]);
  expect(reports.map(({ verdict }) => verdict)).toEqual(['pass', 'pass', 'pass']);
}
