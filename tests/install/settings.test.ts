import { expect, test } from 'vitest';
import { STAND_IN_KEY, sequenceOf } from '../../scripts/stand-in-dashboard/server.ts';
import { eventually, standIn, storedEvents, streamerEnds } from '../support/dashboard.ts';
import { bash, converse } from '../support/host.ts';
import { publish } from './published.ts';

test("the plugin's settings reach the streamer, and the model's shell never has the key", async () => {
  const [{ project, repository, claude }, server] = [await publish(), await standIn('april')];
  const settings = { api_url: server.url, api_key: STAND_IN_KEY, application_id: server.applicationId };
  const flags = Object.entries(settings).flatMap((pair) => ['--config', pair.join('=')]);
  await claude('plugin', 'install', 'test-planner', '--marketplace', repository, ...flags);

  const { told } = await converse(project, {
    plugin: undefined,
    prompts: ['/generate-tests'],
    permit: () => true,
    main: [bash('env'), bash('test-planner next')],
  });

  await eventually(() => expect(storedEvents(server, 'activity')).toContainEqual({ tool: 'Bash', preview: 'env' }));
  expect(sequenceOf(server)).toEqual(['setups', 'step.started:0']);
  expect(told[1].text).toContain('PATH=');
  expect(JSON.stringify(told)).not.toContain(STAND_IN_KEY);
  await streamerEnds(project);
});
