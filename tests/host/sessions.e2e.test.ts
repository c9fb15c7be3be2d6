import { existsSync } from 'node:fs';
import { describe, expect, test } from 'vitest';
import { askNext, orchestrator, runAgents, taskOf } from '../../scripts/scripted-model/orchestrator.ts';
import { pointerTo } from '../../src/pipeline/briefs/handing.ts';
import { bash, call, converse, edit, read, say, write } from '../support/host.ts';
import { MODES, makeSite, siteAwaitingApproval } from './site.ts';

const sentBack = (told) => told.filter(({ text }) => text.includes('hook feedback'));

test('a prompt that only mentions the command starts nothing', async () => {
  const site = makeSite();
  const prompts = ['What does /generate-tests do?', 'generate-tests', '/generate-tests-later'];
  const { told } = await converse(site, { prompts });
  expect(told.length).toBeGreaterThanOrEqual(2);
  expect(existsSync(site.path('autonoma'))).toBe(false);
});

test('the model may start a run through the Skill tool, but not switch on --auto', async () => {
  const site = makeSite();
  await converse(site, {
    prompts: ['Write E2E tests.'],
    permit: ({ tool }) => tool === 'Skill',
    *main() {
      yield call('Skill', { skill: 'test-planner:generate-tests', args: '--auto' });
      yield bash('test-planner start');
      yield* orchestrator();
    },
    agent: site.agent,
  });
  expect((await site.states()).knowledge).toBe('awaiting-approval');
});

test('started in a subfolder, Claude Code works on the run at the root', async () => {
  const site = await siteAwaitingApproval();
  site.write({ 'src/app.js': '' });
  const { told } = await converse(site, {
    cwd: site.path('src'),
    prompts: ['/generate-tests'],
    permit: () => true,
    main: [write(site.path('autonoma/scenarios.md'), 'Too early.')],
  });
  expect(told[1].results).toEqual([{ isError: true, text: expect.stringContaining('autonoma/scenarios.md belongs') }]);
  expect(existsSync(site.path('src/autonoma'))).toBe(false);
});

test('in a run, writes that are none of our business start no hook, and for a shell command it says nothing', async () => {
  const site = await siteAwaitingApproval();
  const file = site.path('src/app.js');
  const { hooks, told } = await converse(site, {
    prompts: ['/generate-tests'],
    main: [write(file, 'a'), read(file), edit(file, 'a', 'b'), bash('ls src | wc -l && cat src/app.js')],
  });
  expect(told[4].results).toEqual([{ isError: false, text: '1\nb' }]);
  expect(hooks.filter(({ name }) => name.includes('ToolUse'))).toMatchObject([
    { name: 'PreToolUse:Bash', stdout: '' },
    { name: 'PostToolUse:Bash', stdout: '' },
  ]);
});

test('what a shell command writes is validated at once, also if the command fails', async () => {
  const { told } = await converse(makeSite(), {
    prompts: ['/generate-tests'],
    args: ['--allowedTools', 'Bash'],
    main: [bash('echo junk > autonoma/features.json'), bash('echo junk > autonoma/scenarios.md; false')],
  });
  expect(told[1].text).toContain('autonoma/features.json:1: error [json.syntax]');
  expect(told[2].text).toContain('autonoma/scenarios.md belongs to');
});

// No agent is launched: that needs auto mode's own safety check, which runs on the model's server.
test('in auto mode the hooks allow, ask, deny and record as in any other', async () => {
  const site = await siteAwaitingApproval();
  const { permissions, told } = await converse(site, {
    prompts: ['/generate-tests'],
    args: ['--permission-mode', 'auto'],
    *main() {
      yield bash('test-planner approve knowledge');
      yield write(site.path('autonoma/scenarios.md'), 'Too early.');
      yield call('AskUserQuestion', (yield* askNext()).input);
    },
    answer: ({ options: [{ label }] }) => label,
  });
  expect(permissions.map(({ input }) => input.command)).toEqual(['test-planner approve knowledge']);
  expect(told[2].results).toEqual([{ isError: true, text: expect.stringContaining('autonoma/scenarios.md belongs') }]);
  expect((await site.states()).knowledge).toBe('done');
});

test('a new conversation goes on where the last one stopped, and a resumed one is told where that is', async () => {
  const site = makeSite();
  const options = { prompts: ['/generate-tests --budget 2'], main: orchestrator, agent: site.agent };
  const first = await converse(site, options);
  expect((await site.states()).knowledge).toBe('awaiting-approval');

  const resumed = await converse(site, { prompts: ['Where were we?'], args: ['--resume', first.id] });
  expect(resumed.told[0].text).toContain('test-planner next');

  const { told } = await converse(site, { ...options, answer: ({ options: [{ label }] }) => label });
  const tasks = new Set(told.filter(({ agentId }) => agentId).map(taskOf));
  expect(tasks).toEqual(
    new Set(['tests/rules/convert', 'tests/convert', 'tests/journey', 'review', 'tests/challenges']),
  );
  expect((await site.states()).tests).toBe('done');
});

test('an orchestrator that stops with work ready is sent back once, and another conversation never', async () => {
  const site = makeSite();
  const own = await converse(site, { prompts: ['/generate-tests'], main: [say('All six steps are done.')] });
  expect(sentBack(own.told).map(({ text }) => text)).toEqual([expect.stringContaining('test-planner next')]);

  const other = await converse(site, { prompts: ['What is the time?'] });
  expect(other.told).toHaveLength(1);
});

describe.each(MODES)('with agents in the $mode', ({ background }) => {
  test('an agent that wrote nothing is sent back once, and waiting for it is no early stop', async () => {
    const site = makeSite();
    const { told } = await converse(site, {
      prompts: ['/generate-tests'],
      background,
      *main() {
        const before = yield* askNext();
        yield* runAgents(before.tasks);
        yield bash('true');
      },
      agent: [bash('sleep 1'), say('I wrote everything.'), say('I really did.')],
    });

    const ofAgent = sentBack(told.filter(({ agentId }) => agentId));
    expect(ofAgent.map(({ text }) => text)).toEqual([expect.stringContaining('autonoma/AUTONOMA.md')]);
    const whileWaiting = told.slice(
      0,
      told.findLastIndex(({ agentId }) => agentId),
    );
    expect(sentBack(whileWaiting.filter(({ agentId }) => !agentId))).toEqual([]);
  });

  test('an agent gets a long brief whole, though the main thread has passed on only its path', async () => {
    const site = makeSite();
    const brief = `Task: knowledge\n${'A line of the brief.\n'.repeat(5000)}Its end.`;
    const { told } = await converse(site, {
      prompts: ['/generate-tests'],
      background,
      *main() {
        const [task] = (yield* askNext()).tasks;
        yield* runAgents([{ ...task, brief: pointerTo(site.root, { ...task, brief }) }]);
      },
      agent: [say('Question: may I go on?')],
    });
    expect(told.find(({ agentId }) => agentId).prompt).toContain(brief);
  });

  test('in a run, the person is asked before a database client or a reset, whoever calls it', async () => {
    const site = makeSite();
    const commands = ['sqlite3 app.db .tables', 'npm run db:drop', 'npx prisma db push --force-reset', 'dropdb app'];
    const { permissions } = await converse(site, {
      prompts: ['/generate-tests'],
      args: ['--allowedTools', 'Bash'],
      background,
      *main() {
        yield* runAgents((yield* askNext()).tasks);
        for (const command of commands.slice(1)) yield bash(command);
      },
      agent: [bash(commands[0]), say('Question: may I look at the database?')],
    });
    expect(permissions.map(({ input }) => input.command)).toEqual(commands);
  });
});
