// Step 6 from its rules to its score, and /harden-tests after it.
import { expect, test } from 'vitest';
import { route } from '../../../hooks/routes.ts';
import { knowledgeFiles, makeSite, testCase } from '../../host/site.ts';
import { freePort } from '../../support/endpoint.ts';
import { cleanEnv } from '../../support/project.ts';

const SERVER = new URL('../../host/site-server.mjs', import.meta.url).pathname;
const RULES = '- to-feet: A metre is 3.281 feet. (index.html:2)\n- titled: The page says what it is. (index.html:1)\n';
const planted = (name, bug, heading) => ({
  [`autonoma/challenges/${name}.patch`]: `Rule: convert/titled\nBug: ${bug}\n--- a/index.html\n+++ b/index.html\n@@ -1 +1 @@\n-<h1>Converter</h1>\n+${heading}\n`,
});

test('a bug that survives goes to a writer, and the score says what was caught before that', async () => {
  const port = await freePort();
  const config = { start: `node "${SERVER}" ${port}`, baseUrl: `http://127.0.0.1:${port}` };
  const site = makeSite({ ...knowledgeFiles(), 'autonoma/config.json': config });
  const call = (...args) => site.json(args, { env: { AUTONOMA_STEP_TIMEOUT: '1' } });
  const tasks = async () => (await call('next')).action.tasks;
  const complete = () => call('complete', 'tests', '--review');
  await call('start', '--auto');
  await call('complete', 'knowledge');
  await call('next');
  site.write({ 'autonoma/rules/convert.md': RULES });
  await complete();
  const [TEST, claiming] = [
    'autonoma/qa-tests/convert/one.md',
    testCase('one').replace('[to-feet]', '[to-feet, titled]'),
  ];
  site.write({
    [TEST]: claiming,
    'autonoma/qa-tests/journey/one.md': testCase('journey'),
    'verdict.txt': 'No findings.',
  });
  await complete();
  expect((await tasks()).map(({ id }) => id)).toEqual(['review', 'tests/challenges']);

  const peek = {
    hook_event_name: 'PreToolUse',
    agent_type: 'test-planner:challenger',
    cwd: site.root,
    tool_name: 'Read',
  };
  expect((await route({ ...peek, tool_input: { file_path: site.path(TEST) } }, cleanEnv())).permission.decision).toBe(
    'deny',
  );
  await call('review', site.path('verdict.txt'));
  expect((await complete()).codes).toEqual(['challenge.none']);
  site.write(planted('renamed', 'The heading is wrong.', '<h1>Calendar</h1>'));
  await complete();
  const [writer] = await tasks();
  expect([writer.id, writer.brief]).toEqual([
    'tests/convert',
    expect.stringContaining('It breaks "titled": The page says what it is.'),
  ]);
  const checked = async () =>
    (await call('check', 'tests/convert')).diagnostics.map(({ severity, code }) => `${severity} ${code}`);
  expect(await checked()).toEqual(['error tests.bug-survived']);
  const PATCH = 'autonoma/challenges/renamed.patch';
  const text = site.read(PATCH);
  site.write({ [PATCH]: `Unguarded: No step sees it.\n${text}` });
  expect(await checked()).toEqual(['warning tests.bug-survived']);
  site.write({ [PATCH]: text });

  site.write({ [TEST]: `${claiming}4. assert: the "Converter" heading is visible\n` });
  expect((await site.cli(['check', 'tests/convert'], { env: { AUTONOMA_STEP_TIMEOUT: '1' } })).stdout).toContain(
    'passed   tests.challenges',
  );
  expect((await complete()).exitCode).toBe(0);
  const summary = async () => (await call('next')).action.summary;
  expect(await summary()).toMatch(
    /The suite caught 0 of 1 planted bug before it was shown them, and catches 1 now.\s+Its tests guard 2 of 2 rules/,
  );

  await call('harden', 'the heading', '--auto');
  expect(await tasks()).toMatchObject([
    { id: 'tests/challenges', brief: expect.stringContaining('that concern: the heading') },
  ]);
  const unseen = planted('comment', 'It has a comment.', '<h1>Converter</h1><!-- -->');
  site.write({ ...planted('gone', 'The heading is gone.', '<p></p>'), ...unseen });
  expect((await complete()).codes).toEqual(['tests.bug-survived']);
  site.write(
    Object.fromEntries(
      Object.entries(unseen).map(([file, text]) => [file, `Dropped: Nobody sees a comment.\n${text}`]),
    ),
  );
  expect((await complete()).exitCode).toBe(0);
  expect(await summary()).toContain(
    'caught 1 of 2 planted bugs before it was shown them, and catches 2 now. Another 1 changed nothing',
  );
  expect(site.read('autonoma/.local/report.html')).toMatch(/Planted bugs.*Missed at first, and caught now/s);
});
