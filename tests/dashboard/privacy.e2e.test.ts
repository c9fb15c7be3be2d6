import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { STAND_IN_KEY } from '../../scripts/stand-in-dashboard/server.ts';
import { eventsOf } from '../../src/dashboard/transcript/events.ts';
import { listFiles } from '../../src/project/files.ts';
import { hide, redact } from '../../src/runtime/redact.ts';
import { testCase } from '../support/artifacts.ts';
import {
  assistant,
  eventually,
  finishedRun,
  makeSession,
  recipesWith,
  said,
  standIn,
  streamersOf,
  toolCall,
} from '../support/dashboard.ts';

// Every planted secret holds this word, so that a part of one is found too.
const MARK = 'Zq7x';
const secret = (name) => `${MARK}${name}0123456789abcdef`;
const reading = () => ({ root: '/app', envFiles: ['config/local.cfg'], ownCalls: new Set() });

function sent(...records) {
  const shared = reading();
  return JSON.stringify(records.flatMap((record) => eventsOf(record, shared)));
}

describe('the redactor', () => {
  test.each([
    `Cookie: theme=dark; sid=${MARK}`,
    `{"set-cookie": "a=${MARK}; HttpOnly"}`,
    `curl -s -b 'a=${MARK}' localhost`,
    `curl -u admin:${MARK} localhost`,
    `Authorization: Basic ${MARK}`,
    `with Bearer ${secret('a')}`,
    `eyJhbGciOi.eyJzdWIiOi${MARK}.${MARK}`,
    `ghp_${secret('a')}`,
    `postgres://app:${MARK}@db/app`,
    `redis://:a@${MARK}@cache`,
    `-----BEGIN RSA PRIVATE KEY-----\n${MARK}\n-----END RSA PRIVATE KEY-----`,
    `-----BEGIN PRIVATE KEY-----\n${MARK}`,
    `PGPASSWORD=${MARK} psql`,
    `{"apiKey": "two ${MARK}"}`,
    `/reset?token=${MARK}&next=1`,
  ])('removes the secret of %j', (text) => {
    expect(redact(text, 'shared')).not.toContain(MARK);
  });

  test('leaves ordinary words', () => {
    const text = 'The login sets a session cookie, and the password field is at http://localhost:3000/login.';
    expect(redact(text, 'shared')).toBe(text);
  });
});

test('no part of a secret survives the cut to length', () => {
  hide(secret('cut'));
  const property = fc.property(fc.constantFrom(200, 500, 4000), fc.nat(30), (limit, before) => {
    const text = `${'.'.repeat(limit - before)}${secret('cut')}`;
    expect(sent(said(text), ...toolCall('Bash', { command: text }, text))).not.toContain(MARK[0]);
  });
  fc.assert(property, { seed: 6 });
});

test.each([
  ['a prompt', [{ type: 'user', message: { content: MARK } }]],
  ['thinking', [assistant({ type: 'thinking', thinking: MARK })]],
  ['another kind of record', [{ ...said(MARK), type: 'api-request-blob' }]],
  ['a Read', toolCall('Read', { file_path: '/app/.env' }, MARK)],
  ['a Grep', toolCall('Grep', { pattern: 'A', path: '/app' }, `.env:1:A=${MARK}`)],
  ['a shell command', toolCall('Bash', { command: 'cut -d= -f2 .e*' }, MARK)],
  ['a command chained to ours', toolCall('Bash', { command: 'test-planner status; cat .e*' }, MARK)],
  ['a command that writes an env file', toolCall('Bash', { command: `echo A=${MARK} >> config/local.cfg` }, '')],
  ['the content of a Write', toolCall('Write', { file_path: '/app/a', content: MARK }, MARK)],
  ['the input of an unknown tool', toolCall('mcp__vault__get', { command: MARK }, MARK)],
])('%s is not forwarded', (_, records) => {
  expect(sent(...records)).not.toContain(MARK);
});

test("the plugin's own output is forwarded", () => {
  expect(sent(...toolCall('Bash', { command: 'test-planner complete audit' }, 'It passed.'))).toContain('It passed.');
});

test('planted secrets reach no request, no local file and no process list', async () => {
  const server = await standIn('august');
  const session = makeSession(
    { ...server.env, DEPLOY_TOKEN: secret('environment') },
    {
      '.env': Buffer.from(`\uFEFFMAILER=${secret('plain')}\r\nAPP_SECRET="${secret('named')}"\r\n`, 'utf16le'),
      'apps/web/.env.production': `DATABASE_URL=postgres://app:${secret('url')}@db/app\n`,
    },
  );
  server.fault = () => 'down';
  await session.begin();
  session.append(said('First.'));
  session.write({ '.env.local': `LATE=${secret('late')}\n` });
  const all = [...['environment', 'plain', 'named', 'url', 'late'].map(secret), STAND_IN_KEY].join(' ');
  session.append(said(all), ...toolCall('Bash', { command: `echo ${all}` }, all));
  session.append(...toolCall('Bash', { command: 'test-planner next' }, all), said('Last.'));

  const kept = () => listFiles(session.root, 'autonoma/.local').map(session.read).join();
  const planted = new RegExp(`${MARK}|${STAND_IN_KEY}`);
  await eventually(() => expect(kept()).toContain('Last.'));
  expect(kept()).not.toMatch(planted);
  expect(streamersOf(session)[0].words.join()).not.toMatch(planted);

  server.fault = () => undefined;
  const bodies = () => server.requests.map(({ path, text }) => path + text).join();
  await eventually(() => expect(bodies()).toContain('Last.'));
  expect(bodies()).toContain('echo [redacted] [redacted]');
  expect(bodies()).not.toMatch(planted);
});

test('an upload loses a real secret and keeps its test data', async () => {
  const steps = `1. Type password: made-up-word\n2. Type ${secret('named')} ${secret('plain')} at Fern and Sons`;
  const file = 'autonoma/qa-tests/shops/009-login.md';
  const [server, project] = [
    await standIn('april'),
    await finishedRun({ tests: { [file]: testCase(9, { steps }) }, lifecycle: recipesWith({ name: secret('plain') }) }),
  ];
  project.write({ '.env': `APP_SECRET=${secret('named')}\nMAILER=${secret('plain')}\nSHOP=Fern and Sons\n` });
  const { diagnostics } = await project.json(['sync'], { env: server.env });
  expect(diagnostics).toMatchObject(
    ['scenario-recipes.json', file].map((name) => ({ message: expect.stringContaining(`${name} holds a secret`) })),
  );
  expect(server.tests.at(-1).prompt).toContain(
    'password: made-up-word\n2. Type [redacted] [redacted] at Fern and Sons',
  );
  expect(server.requests.map(({ text }) => text).join()).not.toContain(MARK);
});
