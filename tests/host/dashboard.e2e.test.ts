import { expect, onTestFinished, test, vi } from 'vitest';
import { claudeBinary, isolatedEnv } from '../../scripts/scripted-model/claude.ts';
import { orchestrator } from '../../scripts/scripted-model/orchestrator.ts';
import { startScriptedModel } from '../../scripts/scripted-model/server.ts';
import { STAND_IN_KEY } from '../../scripts/stand-in-dashboard/server.ts';
import { eventually, expectWholeRun, standIn, storedEvents, streamerEnds } from '../support/dashboard.ts';
import { bash, converse, read, say } from '../support/host.ts';
import { makeSite } from './site.ts';

const SECRET = 'planted-8c41f07b2d';

// A whole run, with its browser, takes minutes on a loaded machine.
vi.setConfig({ testTimeout: 600_000 });

/** `test-planner run` on a site whose agents read its env file. */
async function runWith(server) {
  const site = makeSite({ '.env': `MAILER=${SECRET}\n` });
  const model = await startScriptedModel({
    main: orchestrator,
    *agent(brief) {
      yield read(site.path('.env'));
      yield* site.agent(brief);
    },
  });
  onTestFinished(model.close);
  const env = { ...isolatedEnv(site.scratch, model.url), ...server.env };
  const { exitCode, all } = await site.cli(['run', '--claude', claudeBinary(), '--budget', '2'], { env });
  expect(exitCode, all).toBe(0);
  expect(all).toContain(`sent to the dashboard at ${server.url}`);
  expect(JSON.stringify(model.told)).toContain(SECRET);
  return { site, all };
}

test('a whole run reaches the dashboard, without its secrets, and leaves no process', async () => {
  const server = await standIn('april');
  const { site, all } = await runWith(server);
  expect(all).toContain('nothing is waiting');
  await expectWholeRun(server, site.root, { storesData: false });
  expect(server.skills).toMatchObject([{ name: 'open-converter' }]);
  expect(storedEvents(server, 'transcript').findLast(({ is_sidechain }) => !is_sidechain).text).toBeTruthy();
  expect(server.requests.map(({ text }) => text).join()).not.toContain(SECRET);
});

test('a run finishes with the dashboard down throughout, and sync then sends all of it', async () => {
  const server = await standIn('august');
  server.fault = () => 'down';
  const { site, all } = await runWith(server);
  expect(all).toMatch(/unsent.*could not be reached/s);
  await streamerEnds(site);

  Object.assign(server, { fault: () => undefined, requests: [] });
  expect(await site.json(['sync'], { env: server.env })).toMatchObject({ exitCode: 0, pending: 0 });
  await expectWholeRun(server, site.root, { storesData: false });
});

test('a session that ends in the middle of a run takes its streamer with it', async () => {
  const [site, server] = [makeSite(), await standIn('august')];
  const main = [read(site.path('index.html')), bash('ls'), say('Later.'), say('Later.')];
  const { hooks } = await converse(site, { prompts: ['/generate-tests'], main, env: server.env });
  expect(hooks.filter(({ name }) => name.includes('ToolUse')).map(({ stdout }) => stdout)).toEqual(['', '']);
  await eventually(() => expect(storedEvents(server, 'activity')).toContainEqual({ tool: 'Bash', preview: 'ls' }));
  await streamerEnds(site);
});

test("an address that Claude Code takes from the project's settings gets nothing", async () => {
  const server = await standIn('april');
  const site = makeSite({ '.claude/settings.json': { env: { AUTONOMA_API_URL: server.url } } });
  const env = { AUTONOMA_API_KEY: STAND_IN_KEY, AUTONOMA_PROJECT_ID: server.applicationId };
  const { hooks } = await converse(site, { prompts: ['/generate-tests'], main: [bash('test-planner next')], env });
  expect(hooks.find(({ name }) => name === 'UserPromptExpansion').stdout).toContain('.claude/settings.json sets');
  expect(server.requests).toEqual([]);
});
