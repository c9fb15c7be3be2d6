import { expect, test } from 'vitest';
import { makeShopProject, SECRETS } from '../../support/endpoint.ts';

const ROWS_LEFT = 'lifecycle.up.rows-left';

test.each([
  ['html', 1, ['endpoint.html'], '200 with an HTML page'],
  ['html-500-up', 1, ['lifecycle.up.html', ROWS_LEFT], 'Something broke'],
  ['redirect', 1, ['endpoint.redirect'], 'redirect to /login,'],
  ['unmounted', 1, ['endpoint.not-mounted'], 'needs a restart'],
  ['guarded', 1, ['endpoint.guarded'], 'Log in first'],
  ['not-sdk', 1, ['endpoint.shape'], '`schema` is missing'],
  ['no-factories', 1, ['endpoint.no-models'], 'lists no model'],
  ['huge', 1, ['endpoint.too-large'], '32 MB'],
  ['production', 2, ['endpoint.production'], 'NODE_ENV=production'],
  ['proxy', 2, ['endpoint.unreachable'], 'Start the backend'],
  ['any-signature', 1, ['endpoint.wrong-signature', 'endpoint.no-signature'], 'Anyone who can reach'],
  ['empty-secret', 1, ['endpoint.empty-secret'], 'Never default the secret'],
  ['no-id', 1, ['lifecycle.up.missing-id', ROWS_LEFT], 'an object with an id'],
  ['short-refs', 1, ['lifecycle.counts'], 'lists 2 User, and up returned 1'],
  ['token-auth', 1, ['lifecycle.auth.empty'], 'no cookies, headers or credentials'],
  ['null-auth', 1, ['lifecycle.auth.shape'], '`auth` must be a mapping'],
  ['same-ids', 1, ['lifecycle.isolation.shared'], 'Shop, User'],
  ['strict-teardown', 1, ['lifecycle.down.repeat'], 'no such row'],
  ['not-ok', 1, ['lifecycle.down.failed', 'lifecycle.down.left', 'lifecycle.down.left'], '"ok": false'],
  ['secret-refs', 0, ['lifecycle.up.secret-in-refs'], 'User.passwordHash'],
])('an endpoint with the fault %s gives exit %i and %j', async (fault, exitCode, codes, words) => {
  const shop = await makeShopProject({ faults: [fault] });
  await shop.startByHand();
  const result = await shop.json(['preflight', 'standard'], { env: SECRETS });
  expect(result).toMatchObject({ exitCode, codes });
  const shown = result.diagnostics.map(({ message, fix }) => `${message} ${fix}`).join('\n');
  expect(shown).toContain(words);
  expect(shown).not.toMatch(/session-cookie-value|hash-of-a-password/);
  expect(shop.count('followed')).toBe(0);
  if (!codes.includes(ROWS_LEFT)) expect(shop.rows()).toEqual([]);
});

test.each([
  ['hang', 2, ['endpoint.timeout']],
  ['drip', 2, ['endpoint.timeout']],
  ['hang-up', 1, ['lifecycle.up.timeout', ROWS_LEFT]],
])('the deadline ends a request that meets the fault %s', async (fault, exitCode, codes) => {
  const shop = await makeShopProject({ faults: [fault] });
  await shop.startByHand();
  const env = { ...SECRETS, AUTONOMA_REQUEST_TIMEOUT: '2' };
  expect(await shop.json(['preflight', 'standard'], { env })).toMatchObject({ exitCode, codes });
});

test('a deadline that is not a number is refused', async () => {
  const shop = await makeShopProject();
  const result = await shop.json(['preflight'], { env: { AUTONOMA_REQUEST_TIMEOUT: '5s' } });
  expect(result).toMatchObject({ exitCode: 2, codes: ['usage.timeout'] });
});

test.each([
  ['we have none', SECRETS, {}, 'secret.missing'],
  ['ours differs', SECRETS, { AUTONOMA_SHARED_SECRET: 'another-secret' }, 'endpoint.signature'],
  [
    'its two are equal',
    { ...SECRETS, AUTONOMA_SIGNING_SECRET: SECRETS.AUTONOMA_SHARED_SECRET },
    SECRETS,
    'endpoint.same-secrets',
  ],
])('an app that is already up cannot be used when %s', async (_, appEnv, env, code) => {
  const shop = await makeShopProject();
  await shop.startByHand(appEnv);
  const result = await shop.json(['preflight'], { env });
  expect(result).toMatchObject({ exitCode: 2, codes: [code] });
  expect(result.diagnostics[0].fix).toContain('restart');
});

test("a refused signature is the handler's fault when we gave the app its secret", async () => {
  const shop = await makeShopProject({ faults: ['body-parser'] });
  const result = await shop.json(['preflight', 'standard']);
  expect(result).toMatchObject({ exitCode: 1, codes: ['endpoint.signature'], scenarios: [{ ok: false }] });
  expect(result.diagnostics[0].fix).toContain('body parser');
});

test("a crash during up shows the app's log", async () => {
  const shop = await makeShopProject({ faults: ['crash'] });
  const result = await shop.json(['preflight', 'standard']);
  expect(result).toMatchObject({ exitCode: 2, codes: ['endpoint.unreachable', ROWS_LEFT, 'app.exited'] });
  expect(result.diagnostics[2].message).toContain('out of memory');
});
