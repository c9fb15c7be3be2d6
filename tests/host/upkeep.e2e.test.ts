import { expect, test } from 'vitest';
import { orchestrator, taskOf } from '../../scripts/scripted-model/orchestrator.ts';
import { bash, converse, read, say, write } from '../support/host.ts';
import { featuresWith, finishedShop, JOURNEY, route, testAt } from '../support/upkeep.ts';

const NONE = { scenario: 'none' };

test('drift, /update-tests and /generate-adhoc-tests keep a suite up, with agents in the background', async () => {
  const run = await finishedShop();
  expect((await converse(run, { prompts: ['/update-tests'] })).told).toEqual([]);

  run.edit('src/app.js', 'app.listen', `${route('/tills')}app.listen`);
  run.edit(JOURNEY, 'first page', 'staff page');
  const mine = run.read(JOURNEY);
  const WRITES = {
    knowledge: { 'autonoma/features.json': featuresWith('/tills') },
    'tests/shops': {
      [JOURNEY]: testAt('/tills', 2, NONE),
      'autonoma/qa-tests/shops/003.md': testAt('/tills', 3, NONE),
    },
    'topic/shop-list': { 'autonoma/qa-tests/shop-list/004.md': testAt('/', 4, NONE) },
  };
  const { told, permissions, hooks } = await converse(run, {
    prompts: ['/update-tests --dry-run', '/update-tests', '/generate-adhoc-tests'],
    background: true,
    timeoutMs: 600_000,
    *main() {
      expect((yield bash('test-planner update')).results[0].text).toContain('under way');
      expect((yield bash('test-planner drift')).results[0].text).toContain('Added page /tills');
      yield* orchestrator();
      yield* orchestrator();
    },
    *agent(first) {
      for (const [file, text] of Object.entries(WRITES[taskOf(first)])) {
        yield read(run.path(file));
        yield write(run.path(file), text);
      }
      yield say('Written.');
    },
    answer: ({ options }) => options.find(({ label }) => label === 'Keep mine')?.label ?? options[0].label,
  });

  expect([...new Set(told.map(taskOf))].filter(Boolean)).toEqual(Object.keys(WRITES));
  expect(run.read(JOURNEY)).toBe(mine);
  // Neither skill repeats the loop's rules, nor the agent the step language: Claude Code must load them.
  expect(told[0].text).toContain('You direct a Test Planner run');
  expect(told.find((turn) => taskOf(turn) === 'topic/shop-list').text).toContain('A target is');
  expect([permissions, hooks.filter(({ outcome }) => outcome !== 'success')]).toEqual([[], []]);
  expect(run.evidence().steps.tests.personal).toEqual([JOURNEY]);
  await run.must('verify', '--finished');
  await run.must('drift');
}, 900_000);
