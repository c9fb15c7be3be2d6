import { expect, onTestFinished, test } from 'vitest';
import { claudeBinary, isolatedEnv } from '../../scripts/scripted-model/claude.ts';
import { orchestrator } from '../../scripts/scripted-model/orchestrator.ts';
import { startScriptedModel } from '../../scripts/scripted-model/server.ts';
import { STAND_IN_KEY, sequenceOf } from '../../scripts/stand-in-dashboard/server.ts';
import { ENDING, standIn, stepEvents, storedEvents, streamerEnds } from '../support/dashboard.ts';
import { bash, converse, read } from '../support/host.ts';
import { makeSite } from './site.ts';

const SECRET = 'planted-8c41f07b2d';
const SEQUENCE = [...stepEvents(0, 1, 2, 3, 4), ...ENDING];

test('a whole run reaches the dashboard, without its secrets, and leaves no process', async () => {
  const [site, server] = [makeSite({ '.env': `MAILER=${SECRET}\n` }), await standIn('april')];
  const agent = [read(site.path('.env')), bash('cat .e*'), ...site.agent];
  const model = await startScriptedModel({
    main: orchestrator,
    *agent(brief) {
      for (const turn of agent) yield typeof turn === 'function' ? turn(brief) : turn;
    },
  });
  onTestFinished(model.close);
  const env = { ...isolatedEnv(site.scratch, model.url), ...server.env };

  const { exitCode, all } = await site.cli(['run', '--claude', claudeBinary(), '--budget', '2'], { env });
  expect(exitCode, all).toBe(0);
  expect(all).toContain(`sent to the dashboard at ${server.url}`);
  await streamerEnds(site);

  expect(sequenceOf(server)).toEqual(['setups', ...SEQUENCE]);
  expect(server.tests.length).toBeGreaterThan(1);
  expect(server.skills).toMatchObject([{ name: 'open-converter' }]);
  expect(storedEvents(server, 'activity')).toContainEqual({ tool: 'Write', preview: 'autonoma/AUTONOMA.md' });
  const transcript = storedEvents(server, 'transcript');
  expect(transcript).toContainEqual(expect.objectContaining({ is_sidechain: true, text: 'Written.' }));
  expect(transcript.findLast(({ is_sidechain }) => !is_sidechain).text).toBeTruthy();
  expect(JSON.stringify(model.told)).toContain(SECRET);
  expect(server.requests.map(({ text }) => text).join()).not.toContain(SECRET);
  expect((await site.json(['status'])).dashboard.pending).toBe(0);
});

test("an address that Claude Code takes from the project's settings gets nothing", async () => {
  const server = await standIn('april');
  const site = makeSite({ '.claude/settings.json': { env: { AUTONOMA_API_URL: server.url } } });
  const env = { AUTONOMA_API_KEY: STAND_IN_KEY, AUTONOMA_PROJECT_ID: server.applicationId };
  const { hooks } = await converse(site, { prompts: ['/generate-tests'], main: [bash('test-planner next')], env });
  expect(hooks[0].stdout).toContain('.claude/settings.json sets');
  expect(server.requests).toEqual([]);
});
