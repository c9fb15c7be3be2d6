import { appendFileSync, rmSync } from 'node:fs';
import { expect, test } from 'vitest';
import { sequenceOf } from '../../scripts/stand-in-dashboard/server.ts';
import { updateLocalState } from '../../src/pipeline/local-run.ts';
import {
  eventually,
  makeSession,
  said,
  standIn,
  storedEvents,
  streamerEnds,
  streamersOf,
  toolCall,
} from '../support/dashboard.ts';

const texts = (server) => storedEvents(server, 'transcript').flatMap(({ text }) => text ?? []);
const arrives = (server, expected) => eventually(() => expect(texts(server)).toEqual(expected));

async function setUp(more = {}) {
  const server = await standIn('april');
  return { server, session: makeSession({ ...server.env, ...more }) };
}

test("it follows the run's stretch of the conversation and its agents, and ends when the session lets go", async () => {
  const { server, session } = await setUp();
  session.append(said('Before the run.'));
  expect((await session.begin()).systemMessage).toContain(`sent to the dashboard at ${server.url}`);
  session.append(said('One.'), ...toolCall('Read', { file_path: session.path('src/a.js') }, 'a\nb'));
  session.appendAsAgent({ ...said('Two.'), isSidechain: true });
  await arrives(server, ['One.', 'Two.']);
  expect(storedEvents(server, 'activity')).toEqual([{ tool: 'Read', preview: 'src/a.js' }]);
  expect(storedEvents(server, 'transcript').slice(2)).toMatchObject([
    { role: 'tool_result', results: [{ preview: '2 lines' }] },
    { is_sidechain: true },
  ]);

  session.append(said('Closing words.'));
  await updateLocalState(session.root, { session: undefined });
  await session.fire({ hook_event_name: 'Stop' });
  session.append(said('After the run.'));
  await streamerEnds(session);
  expect(texts(server)).toEqual(['One.', 'Two.', 'Closing words.']);
});

test('killed inside a line and a character, it is revived once and goes on from its place', async () => {
  const { server, session } = await setUp();
  await session.begin();
  const line = Buffer.from(`${JSON.stringify(said('Café 🌱'))}\n`);
  const middle = line.indexOf('🌱') + 2;
  session.append(said('One.'));
  appendFileSync(session.transcript, line.subarray(0, middle));
  await arrives(server, ['One.']);
  await eventually(async () => expect((await session.json(['status'])).dashboard.pending).toBe(0));
  process.kill(streamersOf(session)[0].pid, 'SIGKILL');
  await streamerEnds(session);

  await session.revive({ session_id: 'another-session' });
  expect(streamersOf(session)).toEqual([]);
  appendFileSync(session.transcript, line.subarray(middle));
  const answers = await Promise.all([session.revive(), session.revive(), session.revive()]);
  expect(answers.map(({ permissionDecision }) => permissionDecision)).toEqual(['allow', 'allow', 'allow']);
  await arrives(server, ['One.', 'Café 🌱']);
  await eventually(() => expect(streamersOf(session)).toHaveLength(1));
  expect(sequenceOf(server)).toEqual(['setups', 'step.started:0']);
});

test('with the transcript off only the steps are sent, and an idle streamer ends', async () => {
  const { server, session } = await setUp({ AUTONOMA_TRANSCRIPT: 'off', AUTONOMA_STREAMER_IDLE: '1' });
  expect((await session.begin()).systemMessage).toContain('The transcript is not sent.');
  session.append(said('One.'), ...toolCall('Bash', { command: 'ls' }, ''));
  await eventually(() => expect(sequenceOf(server)).toContain('step.started:0'));
  await streamerEnds(session);
  expect(server.requests).toHaveLength(2);
});

test('an event at which the server keeps failing does not hold up the rest', async () => {
  const { server, session } = await setUp();
  server.fault = ({ text }) => (text.includes('Bad.') ? { status: 500, body: {} } : undefined);
  await session.begin();
  session.append(said('Bad.'), said('Good.'));
  await arrives(server, ['Good.']);
});

test("a restart ends the old run's streamer, and so does the loss of the run", async () => {
  const { server, session } = await setUp();
  await session.begin();
  await eventually(() => expect(sequenceOf(server)).toHaveLength(2));
  const [old] = streamersOf(session);
  await session.begin('--restart');
  await eventually(() =>
    expect(streamersOf(session)).toMatchObject([{ pid: expect.toSatisfy((pid) => pid !== old.pid) }]),
  );
  await eventually(() => expect(server.setups.map(({ events }) => events.length)).toEqual([1, 1]));
  rmSync(session.path('autonoma/evidence.json'));
  await streamerEnds(session);
});

test("a key in the plugin's settings serves the streamer, and sync waits for it", async () => {
  const server = await standIn('april');
  const session = makeSession({
    CLAUDE_PLUGIN_OPTION_API_URL: server.url,
    CLAUDE_PLUGIN_OPTION_API_KEY: server.env.AUTONOMA_API_KEY,
    CLAUDE_PLUGIN_OPTION_APPLICATION_ID: server.applicationId,
  });
  server.fault = () => ({ status: 401, body: {} });
  await session.begin();
  await eventually(() => expect(server.requests).toHaveLength(1));
  await streamerEnds(session);
  expect(await session.json(['sync'])).toMatchObject({ exitCode: 2, pending: 1 });

  server.fault = () => undefined;
  await session.revive({ session_id: 'another-session', tool_input: { command: 'test-planner sync' } });
  await eventually(() => expect(sequenceOf(server)).toContain('step.started:0'));
  expect(await session.json(['sync'])).toMatchObject({ exitCode: 0, pending: 0 });
});
