import { expect, test } from 'vitest';
import { runAgents, taskOf } from '../../scripts/scripted-model/orchestrator.ts';
import { bash, converse, say, write } from '../support/host.ts';
import { makeProject } from '../support/project.ts';

const bare = { plugin: undefined, prompts: ['Go.'], permit: () => true };

test("a session sees none of the caller's variables, and its proxy passes nothing on", async () => {
  process.env.CALLERS_VARIABLE = 'private';
  const project = makeProject();
  const { told, refused } = await converse(project, {
    ...bare,
    main: [bash('env'), bash('curl --silent --noproxy "" --proxy "$HTTPS_PROXY" https://localhost:1/')],
  });
  expect(told[1].text).toContain(`HOME=${project.scratch}`);
  expect(told[1].text).not.toContain('CALLERS_VARIABLE');
  expect(told[2].results[0].isError).toBe(true);
  expect(refused).toEqual(['localhost:1']);
});

test('a fault in the script fails the session', async () => {
  const main = [() => expect.fail('The script is wrong.')];
  await expect(converse(makeProject(), { ...bare, main })).rejects.toThrow('The script is wrong.');
});

test.each([false, true])('each agent has its own thread and is waited for (background: %s)', async (background) => {
  const project = makeProject();
  const tasks = ['a', 'b', 'c'].map((id) => ({ id, agent: 'general-purpose', brief: `Task: ${id}` }));
  const { told } = await converse(project, {
    ...bare,
    background,
    *main() {
      yield* runAgents(tasks);
      yield bash('ls');
    },
    agent: [bash('sleep 0.3'), (seen) => write(project.path(taskOf(seen)), 'x'), say('Written.')],
  });
  const main = told.filter(({ agentId }) => !agentId);
  expect(main.at(-1).results[0].text).toBe('a\nb\nc');
  expect(main.some(({ text }) => text.includes('Async agent launched'))).toBe(background);
});
