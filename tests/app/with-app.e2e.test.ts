import { expect, test } from 'vitest';
import { approveHosts, unapprovedHosts } from '../../src/app/hosts.ts';
import { loadSettings } from '../../src/app/settings.ts';
import { withApp } from '../../src/app/with-app.ts';
import { eventually, isAlive, makeShopProject, SECRETS } from '../support/endpoint.ts';
import { cleanEnv, makeProject } from '../support/project.ts';

const use = ({ root }, work) => withApp(loadSettings(root, {}), { env: cleanEnv(), progress() {} }, work);

test('eight at once share one start, and the last one ends it', async () => {
  const shop = await makeShopProject({ faults: ['hold-up'] });
  const runs = Array.from({ length: 8 }, () => shop.json(['preflight', 'standard']));
  await eventually(() => shop.count('holding')).toBe(8);
  shop.setFaults();
  expect((await Promise.all(runs)).map(({ exitCode }) => exitCode)).toEqual(Array(8).fill(0));
  expect([shop.count('start'), shop.running(), shop.rows()]).toEqual([1, [], []]);
});

test('the app outlives the process that started it while another uses it', async () => {
  const shop = await makeShopProject({ faults: ['hold-up'] });
  const starter = shop.cli(['preflight']);
  await eventually(() => shop.count('holding')).toBe(1);
  await use(shop, async (app) => {
    starter.kill('SIGKILL');
    await starter;
    shop.setFaults();
    expect((await shop.json(['preflight', 'empty'])).exitCode).toBe(0);
    shop.setFaults('factory-throws');
    const { all } = await shop.cli(['preflight', 'empty']);
    expect(all).toContain('cannot connect with [redacted] [redacted]');
    expect([app.startedByUs, shop.count('start'), shop.running().length]).toEqual([true, 1, 1]);
  });
  expect(shop.running()).toEqual([]);
});

test('ends a server that ignores SIGTERM, and a worker that left its process group', async () => {
  const shop = await makeShopProject({ faults: ['stubborn', 'worker'] });
  await use(shop, async () => expect(shop.running()).toHaveLength(2));
  expect(shop.running()).toEqual([]);
});

test('ends a server that the start command put in the background', async () => {
  const shop = await makeShopProject();
  shop.write({ 'autonoma/config.json': { baseUrl: shop.baseUrl, start: `${shop.start} &` } });
  await use(shop, async () => expect(shop.running()).toHaveLength(1));
  expect(shop.running()).toEqual([]);
});

test.runIf(process.platform === 'linux')('ends the app even if its supervisor was killed', async () => {
  const shop = await makeShopProject();
  await use(shop, async () => {
    const supervisor = Number.parseInt(
      JSON.parse(shop.read(`autonoma/.local/app-${shop.port}/launch.json`)).supervisor,
      10,
    );
    process.kill(supervisor, 'SIGKILL');
    await eventually(() => isAlive(supervisor)).toBe(false);
  });
  expect(shop.running()).toEqual([]);
});

test('uses an app that is up, needs no secret for that, and leaves it running', async () => {
  const shop = await makeShopProject();
  await shop.startByHand({});
  expect(await use(shop, async (app) => app)).toMatchObject({ startedByUs: false, sharedSecret: undefined });
  expect(shop.running()).toHaveLength(1);
});

test('waits while a proxy answers 500 for a backend that is still starting', async () => {
  const shop = await makeShopProject({ faults: ['proxy'] });
  const run = shop.json(['preflight', 'empty']);
  await eventually(() => shop.count('proxy')).toBeGreaterThan(2);
  shop.setFaults();
  expect((await run).exitCode).toBe(0);
});

test('gives up at the deadline, and ends what it started', async () => {
  const shop = await makeShopProject({ faults: ['hold-start'] });
  const result = await shop.json(['preflight'], { env: { AUTONOMA_START_TIMEOUT: '1' } });
  expect(result).toMatchObject({ exitCode: 2, codes: ['app.start-timeout'] });
  expect(shop.running()).toEqual([]);
});

test('Ctrl-C while the app is starting ends it', async () => {
  const shop = await makeShopProject({ faults: ['hold-start'] });
  const run = shop.cli(['preflight']);
  await eventually(() => shop.count('holding')).toBe(1);
  process.kill(run.pid, 'SIGINT');
  expect([(await run).exitCode, shop.running()]).toEqual([2, []]);
});

test.each([
  ['exit', /exited with code 3.*\n.*Starting with \[redacted\]/],
  ['factory-throws', /cannot connect with \[redacted\]/],
])('shows what the app said under the fault %s, and no secret there or in the log', async (fault, words) => {
  const files = {
    '.env': `AUTONOMA_SHARED_SECRET=${SECRETS.AUTONOMA_SHARED_SECRET}\nSTRIPE_KEY="hunter2-stripe"\n`,
    'leak.json': ['hunter2-stripe'],
  };
  const shop = await makeShopProject({ faults: [fault], files });
  const { all } = await shop.cli(['preflight', 'empty'], { env: { DATABASE_URL: 'postgres://app:pw@localhost/shop' } });
  const { signingSecret } = JSON.parse(shop.read('autonoma/.local/throwaway-secrets.json'));
  expect(all).toMatch(words);
  for (const shown of [all, shop.read(`autonoma/.local/app-${shop.port}/app.log`)]) {
    expect(shown).toContain('postgres://app:[redacted]@localhost/shop');
    for (const secret of [SECRETS.AUTONOMA_SHARED_SECRET, signingSecret, 'hunter2'])
      expect(shown).not.toContain(secret);
  }
});

test.each([
  [{ start: undefined }, 'app.down', 'is not running'],
  [{ baseUrl: undefined }, 'app.no-address', 'where the app runs'],
  [{ start: 'no-such-program' }, 'app.exited', 'not found'],
  [{ baseUrl: 'https://staging.invalid' }, 'app.host-not-approved', 'staging.invalid'],
  [{ endpoint: 'https://api.invalid/seed' }, 'app.host-not-approved', 'api.invalid'],
])('with %j it cannot run: %s', async (config, code, words) => {
  const shop = await makeShopProject({ config });
  const result = await shop.json(['preflight']);
  expect(result).toMatchObject({ exitCode: 2, diagnostics: [{ code, message: expect.stringContaining(words) }] });
  expect(shop.events()).toEqual([]);
});

test('a host needs approval unless its name says that it is this machine', () => {
  const { root } = makeProject();
  const ask = (hosts, env = {}) =>
    unapprovedHosts(
      { root },
      env,
      hosts.map((host) => `http://${host}:3000/`),
    );
  expect(ask(['localhost', 'shop.localhost', '127.1', '127.0.0.2', '[::1]', '0.0.0.0'])).toEqual([]);
  const others = ['localhost.invalid', '127.0.0.1.invalid', 'b.invalid'];
  expect(ask(others)).toEqual(others);
  approveHosts(root, ['localhost.invalid']);
  approveHosts(root, ['127.0.0.1.invalid']);
  expect(ask(others)).toEqual(['b.invalid']);
  expect(ask(others, { AUTONOMA_ALLOW_HOSTS: 'a.invalid, B.invalid' })).toEqual([]);
});

test("a failed up comes with what the app's log gained, and no secret", async () => {
  const shop = await makeShopProject({ faults: ['factory-throws', 'logs-cause'] });
  const { diagnostics } = await shop.json(['preflight', 'standard'], { env: SECRETS });
  expect(diagnostics.find(({ code }) => code === 'lifecycle.up.failed').fix).toContain(
    "The app's log gained: Error: the key [redacted] is too short",
  );
});
