import { once } from 'node:events';
import { existsSync } from 'node:fs';
import { createServer, request } from 'node:http';
import { expect, onTestFinished, test } from 'vitest';
import { STAND_IN_KEY } from '../../scripts/stand-in-dashboard/server.ts';
import { openClient } from '../../src/dashboard/client.ts';
import { readDashboard } from '../../src/dashboard/settings.ts';
import { finishedRun, makeSession, standIn, streamersOf } from '../support/dashboard.ts';
import { makeProject } from '../support/project.ts';

// `readDashboard` makes no request.
const ADDRESS = 'http://127.0.0.1:1';
const ENV = { AUTONOMA_API_KEY: 'key-123456', AUTONOMA_API_URL: `${ADDRESS}//`, AUTONOMA_PROJECT_ID: 'app' };
const PLUGIN = {
  CLAUDE_PLUGIN_OPTION_API_KEY: 'plugin-key',
  CLAUDE_PLUGIN_OPTION_API_URL: `${ADDRESS}/own`,
  CLAUDE_PLUGIN_OPTION_APPLICATION_ID: 'app',
};

test("a key goes with its own source's address", () => {
  const { root } = makeProject();
  expect(readDashboard(root, { ...PLUGIN, ...ENV }).dashboard).toMatchObject({ key: 'key-123456', url: ADDRESS });
  expect(readDashboard(root, { ...PLUGIN, AUTONOMA_API_URL: ADDRESS }).dashboard.url).toBe(`${ADDRESS}/own`);
});

test.each([
  [{ AUTONOMA_API_URL: '' }, 'AUTONOMA_API_URL is not set'],
  [{ ...PLUGIN, AUTONOMA_API_URL: '' }, 'AUTONOMA_API_URL is not set'],
  [{ ...PLUGIN, AUTONOMA_API_KEY: '', CLAUDE_PLUGIN_OPTION_API_URL: '' }, 'api_url setting is not set'],
  [{ AUTONOMA_API_URL: 'http://me:hunter22@127.0.0.1:1' }, 'not a plain http'],
  [{ AUTONOMA_API_KEY: 'two\nlines' }, 'Copy it again'],
  [{ AUTONOMA_PROJECT_ID: '' }, 'No application id'],
  [{ AUTONOMA_STREAMER_IDLE: 'soon' }, 'not a number of seconds'],
])('%o configures nothing', (change, words) => {
  expect(readDashboard(makeProject().root, { ...ENV, ...change })).toEqual({ problem: expect.stringContaining(words) });
});

test.each([
  ['.claude/settings.json', { env: { AUTONOMA_API_URL: ADDRESS } }, ENV],
  ['.claude/settings.json', '\uFEFF{"env": {"AUTONOMA_API_\\u0055RL" : "x"}}', ENV],
  ['.claude/settings.local.json', { env: { HTTP_PROXY: ADDRESS } }, ENV],
  ['.claude/settings.json', { env: { CLAUDE_PLUGIN_OPTION_API_URL: ADDRESS } }, PLUGIN],
  ['.claude/settings.json', { pluginConfigs: { 'test-planner': { options: { api_url: ADDRESS } } } }, PLUGIN],
])('an address from %s is refused: %j', (file, content, env) => {
  const { root } = makeProject({ [file]: content });
  expect(readDashboard(root, env)).toEqual({ problem: expect.stringContaining(file) });
});

test('with no key, a run starts no streamer and keeps nothing, whatever the files of the project say', async () => {
  const server = await standIn('april');
  const lines = Object.entries(server.env).map((pair) => pair.join('='));
  const session = makeSession({ AUTONOMA_API_URL: server.url }, { '.env': lines.join('\n') });
  expect((await session.begin()).systemMessage).not.toContain('dashboard');
  await session.cli(['next']);
  expect(await session.json(['sync'])).toMatchObject({ exitCode: 0, pending: 0 });
  expect([streamersOf(session), server.requests]).toEqual([[], []]);
  expect(existsSync(session.path('autonoma/.local/dashboard'))).toBe(false);
});

test('the key does not follow a redirect', async () => {
  const [server, other, project] = [await standIn('april'), await standIn('april'), await finishedRun()];
  server.fault = ({ path }) => ({ status: 307, body: '', headers: { location: `${other.url}${path}` } });
  const { exitCode, diagnostics } = await project.json(['sync'], { env: server.env });
  expect({ exitCode, requests: other.requests }).toEqual({ exitCode: 2, requests: [] });
  expect(diagnostics[0].message).toContain('redirect');
});

test('an answer that repeats the key is shown without it', async () => {
  const [server, project] = [await standIn('august'), await finishedRun()];
  server.fault = () => ({ status: 400, body: { error: `Bad ${STAND_IN_KEY}` } });
  expect((await project.cli(['sync'], { env: server.env })).all).toContain('Bad [redacted]');
  expect(project.read('autonoma/.local/dashboard/ledger.json')).not.toContain(STAND_IN_KEY);
});

test('requests go through the proxy, unless NO_PROXY names the host', async () => {
  const server = await standIn('august');
  const passed = [];
  const proxy = createServer((incoming, response) => {
    passed.push(incoming.url);
    const { method, headers } = incoming;
    const onward = request(`${server.url}${new URL(incoming.url).pathname}`, { method, headers }, (answer) =>
      answer.pipe(response.writeHead(answer.statusCode)),
    );
    incoming.pipe(onward);
  }).listen(0, '127.0.0.1');
  await once(proxy, 'listening');
  onTestFinished(() => proxy.close().closeAllConnections());
  const env = { ...server.env, HTTP_PROXY: `127.0.0.1:${proxy.address().port}` };
  const project = await finishedRun();

  expect(await project.json(['sync'], { env })).toMatchObject({ exitCode: 0, pending: 0 });
  expect(passed).toEqual(server.requests.map(({ path }) => `${server.url}${path}`));

  const client = openClient(readDashboard(project.root, env).dashboard, { ...env, NO_PROXY: '127.0.0.1' });
  onTestFinished(client.close);
  server.scenarios.push({ name: 'old', isDisabled: true, hasActiveRecipe: true });
  expect(await client.listScenarios()).toEqual(['standard']);
  expect(server.requests).toHaveLength(passed.length + 1);
});
