import { expect, it } from 'vitest';
import { WORK } from '../support/artifacts.ts';
import { hook, makeApp, runAt } from '../support/run.ts';
import { agentWrites } from '../support/upkeep.ts';

it("starts a run with the person's flags and words, and refuses a flag that it does not know", async () => {
  const run = await makeApp();
  const type = (command_args) => hook(run, { hook_event_name: 'UserPromptExpansion', command_args });
  expect((await type('--atuo')).decision).toBe('block');
  expect((await run.states())[0]).toBe('pending');
  await type('--budget 3 mind the tills');
  expect((await run.next()).tasks[0].brief).toContain('- mind the tills');
  expect(run.evidence().steps.tests.budget).toBe(3);
});

it("denies a step's agent until the step before it is approved", async () => {
  const run = await runAt('plan');
  const launch = async (subagent_type, prompt = '') =>
    (await hook(run, { hook_event_name: 'PreToolUse', tool_name: 'Agent', tool_input: { subagent_type, prompt } }))
      .permissionDecision;
  expect(await launch('test-planner:env-factory-generator', 'Task: plan')).toBeUndefined();
  expect(await launch('test-planner:env-factory-generator', 'Task: factory')).toBe('deny');
  expect(await launch('test-planner:test-case-generator')).toBe('deny');
  expect(await launch('general-purpose')).toBeUndefined();
});

it('gives an agent its whole brief for the pointer that `next` prints, and keeps what was added to it', async () => {
  const run = await runAt('knowledge');
  run.write({ '.env': 'PORT=3300\nMAIL_ENABLED=true\nPIN=4711\nJWT_SECRET=hunter2-hunter2\n' });
  const [{ agent, brief }] = (await run.next()).tasks;
  expect(brief).toContain('- .env: PORT=3300, MAIL_ENABLED=true\n');
  const pointer = /<brief.*\n(.*\n.*)\n<\/brief>/.exec(
    (await run.cli(['next'], { env: { CLAUDECODE: '1' } })).stdout,
  )[1];
  const launch = (prompt) =>
    hook(run, { hook_event_name: 'PreToolUse', tool_name: 'Agent', tool_input: { subagent_type: agent, prompt } });
  expect((await launch(`${pointer}\nThe person said: $& yes`)).updatedInput).toEqual({
    subagent_type: agent,
    prompt: `${brief}\nThe person said: $& yes`,
  });
  expect((await launch('Your brief is in /etc/briefs/passwd.md')).updatedInput).toBeUndefined();
});

it('sends back an agent that wrote nothing and asked nothing, once', async () => {
  const run = await runAt('knowledge');
  const stop = (event) =>
    hook(run, {
      hook_event_name: 'SubagentStop',
      agent_type: 'test-planner:kb-generator',
      last_assistant_message: 'All done.',
      ...event,
    });
  expect((await stop()).reason).toContain('autonoma/features.json');
  expect(await stop({ stop_hook_active: true })).toEqual({});
  expect(await stop({ last_assistant_message: 'I read it.\n**Question:** Which app?' })).toEqual({});
  run.write(WORK.knowledge);
  expect(await stop()).toEqual({});
});

it('sends back the orchestrator once for each piece of work, and never while it waits', async () => {
  const run = await runAt('knowledge');
  const stop = async (event) => (await hook(run, { hook_event_name: 'Stop', ...event })).decision;
  expect(await stop({ background_tasks: [{ status: 'running', type: 'subagent' }] })).toBeUndefined();
  expect(await stop({ session_id: 'another' })).toBeUndefined();
  const devServer = { background_tasks: [{ status: 'running', type: 'shell', command: 'npm run dev' }] };
  expect([await stop(devServer), await stop()]).toEqual(['block', undefined]);
  run.write(WORK.knowledge);
  expect(await stop()).toBe('block');
  await run.must('complete', 'knowledge');
  expect(await stop()).toBeUndefined();
});

it('says where the run stands after a compaction', async () => {
  const run = await runAt('audit');
  expect((await hook(run, { hook_event_name: 'SessionStart', source: 'compact' })).additionalContext).toContain(
    'knowledge done, audit active',
  );
  expect(await hook(run, { hook_event_name: 'SessionStart', session_id: 'another' })).toEqual({});
});

it('says where the run stands at a prompt that the person typed in its session', async () => {
  const run = await runAt('audit');
  const type = (prompt, more) => hook(run, { hook_event_name: 'UserPromptSubmit', prompt, ...more });
  expect((await type('And now?')).additionalContext).toContain('knowledge done, audit active');
  expect([await type('And now?', { session_id: 'another' }), await type('<task-notification>')]).toEqual([{}, {}]);
});

it.each([
  [{ answer: '[No preference]' }],
  [{ answer: 'Skipped by the user', annotation: { unanswered: 'skipped' } }],
  [{ answer: 'Approve', afkTimeoutMs: 60_000 }],
])('takes no decision from a question that nobody answered: %j', async ({ answer, annotation, afkTimeoutMs }) => {
  const run = await runAt('knowledge');
  run.write(WORK.knowledge);
  await run.must('complete', 'knowledge');
  const [before, { input }] = [run.evidence(), await run.next()];
  const { question } = input.questions[0];
  const tool_response = { answers: { [question]: answer }, annotations: { [question]: annotation }, afkTimeoutMs };
  const event = { hook_event_name: 'PostToolUse', tool_name: 'AskUserQuestion', tool_input: input, tool_response };
  expect((await hook(run, event)).additionalContext).toContain('chose nothing');
  expect(run.evidence()).toEqual(before);
});

it("lists as edited what the person changed, and not the run's own work", async () => {
  const run = await runAt('scenarios');
  const audit = 'autonoma/entity-audit.md';
  await agentWrites(run, audit, `${run.read(audit)}\nOne more remark.\n`);
  run.edit('autonoma/AUTONOMA.md', '# Greenhouse', '# The greenhouse');
  run.write(WORK.scenarios);
  await run.must('complete', 'scenarios');
  expect((await run.next()).input.questions[0].question).toContain('still valid: autonoma/AUTONOMA.md\n');
});

it('refuses a Claude Code that is too old, wherever it was installed from', async () => {
  const run = await runAt('knowledge');
  const manifest = (version) => ({ name: '@anthropic-ai/claude-code', version });
  run.write({ 'claude/versions/2.1.99': '', 'old/cli.js': '', 'old/package.json': manifest('2.1.168') });
  run.write({ 'new/cli.js': '', 'new/package.json': manifest('2.1.169') });
  const codes = async (file) => (await run.json(['next'], { env: { CLAUDE_CODE_EXECPATH: run.path(file) } })).codes;
  expect([await codes('claude/versions/2.1.99'), await codes('old/cli.js'), await codes('new/cli.js')]).toEqual([
    ['host.too-old'],
    ['host.too-old'],
    [],
  ]);
  expect((await run.json(['run', '--claude', run.path('old/cli.js')])).codes).toEqual(['host.too-old']);
});
