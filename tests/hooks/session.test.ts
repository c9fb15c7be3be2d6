import { expect, it } from 'vitest';
import { WORK } from '../support/artifacts.ts';
import { hook, makeApp, runAt } from '../support/run.ts';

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
  expect(await stop({ background_tasks: [{ status: 'running' }] })).toBeUndefined();
  expect(await stop({ session_id: 'another' })).toBeUndefined();
  expect([await stop(), await stop()]).toEqual(['block', undefined]);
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
