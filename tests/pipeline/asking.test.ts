import { expect, it } from 'vitest';
import { route } from '../../hooks/routes.ts';
import { writeLocal } from '../../src/app/local-state.ts';
import { writeRefusal } from '../../src/pipeline/write-rights.ts';
import { WORK } from '../support/artifacts.ts';
import { cleanEnv } from '../support/project.ts';
import { makeApp } from '../support/run.ts';

const SCHEMA = { 'db/schema.sql': 'CREATE TABLE shops (id integer primary key);' };
const questionOf = async (run) => (await run.next()).input.questions[0];
const approvals = (run, ...ids) => ids.map((id) => run.evidence().steps[id].approval?.by);

async function learned(...flags) {
  const run = await makeApp({ browser: false });
  await run.must('start', ...flags);
  for (const id of ['knowledge', 'audit', 'scenarios']) {
    expect(await run.next()).toMatchObject({ kind: 'agents', stage: id });
    run.write(WORK[id]);
    await run.must('complete', id);
  }
  return run;
}

it('begins with the sweep, and lets the audit work beside step 1 unless each step is reviewed', async () => {
  for (const [flags, ids] of [
    [['--review-each'], ['knowledge']],
    [[], ['knowledge', 'audit']],
  ]) {
    const run = await makeApp({ browser: false, files: SCHEMA });
    await run.must('start', ...flags);
    const { first, tasks } = await run.next();
    expect([first, tasks.map(({ id }) => id)]).toEqual(['test-planner sweep', ids]);
    const tool_input = { subagent_type: 'test-planner:entity-audit-generator' };
    const launch = await route(
      { hook_event_name: 'PreToolUse', tool_name: 'Agent', tool_input, cwd: run.root },
      cleanEnv(),
    );
    const isRefused = [
      JSON.stringify(launch ?? '').includes('deny'),
      Boolean(writeRefusal(run.root, 'autonoma/entity-audit.md')),
    ];
    expect(isRefused).toEqual([ids.length === 1, ids.length === 1]);
    expect((await run.json(['complete', 'audit'])).codes).toContain('gate.out-of-order');
  }
});

it("asks once about steps 1 to 3, and only the answer makes their approvals the person's", async () => {
  const run = await learned();
  writeLocal(run.root, 'sweep.json', ['Swept 3 pages']);
  expect((await questionOf(run)).question).toMatch(
    /^Swept 3 pages\nStep 1 .*\nStep 2 .*\nStep 3 .*Approve steps 1 to 3\?/s,
  );
  expect(approvals(run, 'knowledge', 'audit', 'scenarios')).toEqual(['auto', 'auto', undefined]);
  await run.answer('Step 1: billing is core');
  expect(await run.next()).toMatchObject({
    stage: 'knowledge',
    tasks: [{ brief: expect.stringContaining('billing is core') }],
  });
  await run.must('complete', 'knowledge');
  await run.answer('Approve');
  expect(approvals(run, 'knowledge', 'audit', 'scenarios')).toEqual(['person', 'person', 'person']);

  run.write(WORK.plan);
  await run.must('complete', 'plan');
  expect((await questionOf(run)).question).toContain('Approve Step 4 (Factory plan)?');
  await run.answer('Approve');
  expect((await run.next()).tasks[0].brief).toMatch(/the handler imports it from \.\.?\//);
});

it('writes a suite for an app that must not change, says what it cannot promise, and can add the endpoint later', async () => {
  const run = await learned();
  await run.answer('Approve');
  run.write(WORK.plan);
  await run.must('complete', 'plan');
  await run.answer('Leave my app unchanged');
  await run.answer('Allow');
  expect((await run.next()).tasks[0].brief).toContain('first signs up');
  expect((await run.next({ env: { AUTONOMA_USER: 'ada' } })).tasks[0].brief).toContain('{{account_user}}');
  expect(await run.must('status')).toContain('what the tests create stays');
  await run.must('approve', 'skip', '--changes', 'Add the endpoint');
  expect((await questionOf(run)).question).toContain('Approve Step 4 (Factory plan)?');
});
