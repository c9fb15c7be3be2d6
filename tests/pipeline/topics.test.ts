import { posix } from 'node:path';
import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { plainWords } from '../../hooks/shell.ts';
import { sealOf } from '../../src/pipeline/evidence/hashes.ts';
import { beginFocus } from '../../src/pipeline/topics/begin.ts';
import { folderFor } from '../../src/pipeline/topics/topics.ts';
import { testCase } from '../support/artifacts.ts';
import { hook, makeApp } from '../support/run.ts';
import { IN_SESSION, typeCommand } from '../support/upkeep.ts';

const codes = async (run, ...args) => (await run.json(args, IN_SESSION)).codes;

it.each([
  ['Check-out & refunds!', 'check-out-refunds'],
  ['../../etc/passwd', 'etc-passwd'],
  ['C:\\a.b', 'c-a-b'],
  ['注文 キャンセル', '注文-キャンセル'],
  ['Cafe\u0301', 'café'],
  ['NUL', 'nul-topic'],
  ['Journey', 'journey-topic'],
])('the topic %s has the folder %s', (topic, folder) => {
  expect(folderFor(topic)).toBe(folder);
});

it('gives any topic one short folder that a command can name, and keeps long or wordless topics apart', () => {
  fc.assert(
    fc.property(fc.string({ unit: 'binary', maxLength: 200 }), (topic) => {
      const folder = folderFor(topic);
      expect(posix.basename(posix.join('/', folder))).toBe(folder);
      expect(Buffer.byteLength(folder)).toBeLessThan(255);
      expect(plainWords(`test-planner complete topic/${folder}`)).toHaveLength(3);
    }),
    { seed: 7 },
  );
  expect(new Set(['🛒', '💳', `${'a'.repeat(60)}b`, `${'a'.repeat(60)}c`].map(folderFor)).size).toBe(4);
});

it('begins with step 1 where no evidence holds, and lets the agent wait', async () => {
  const run = await makeApp();
  await typeCommand(run, 'generate-adhoc-tests', 'shops');
  expect((await run.next(IN_SESSION)).stage).toBe('knowledge');
  expect(await codes(run, 'complete', 'topic/shops')).toEqual(['gate.out-of-order']);
  const tool_input = { subagent_type: 'test-planner:focused-test-case-generator', prompt: 'Task: topic/shops' };
  expect((await hook(run, { hook_event_name: 'PreToolUse', tool_name: 'Agent', tool_input })).permissionDecision).toBe(
    'deny',
  );
});

describe("a topic on the dashboard's scenarios", () => {
  const FILE = 'autonoma/qa-tests/staff/a.md';

  async function begun(...names) {
    const run = await makeApp();
    const remote = { existing: { tests: [], scenarios: ['busy'] } };
    await beginFocus({ root: run.root, ...IN_SESSION }, names, { remote });
    return run;
  }

  it('stops like a step, and goes on or is dropped as the person says', async () => {
    const run = await begun('staff', 'tills');
    run.write({ [FILE]: testCase(1) });
    const failThrice = async () => {
      for (const _ of [1, 2, 3])
        expect(await codes(run, 'complete', 'topic/staff')).toEqual(['tests.unknown-scenario']);
    };
    await failThrice();
    expect(await codes(run, 'complete', 'topic/staff')).toEqual(['gate.halted']);
    const { topic, input } = await run.next(IN_SESSION);
    expect([topic, input.questions[0].options.map(({ label }) => label)]).toEqual(['failure', ['Try again', 'Abort']]);
    await run.must('approve', 'retry');
    expect(await run.next(IN_SESSION)).toEqual({ kind: 'command', command: 'test-planner complete topic/staff' });

    await failThrice();
    await run.answer('Use the busy shop', IN_SESSION);
    const briefs = (await run.next(IN_SESSION)).tasks.map(({ brief }) => brief.includes('Use the busy shop'));
    expect(briefs).toEqual([true, false]);

    await failThrice();
    await run.answer('Abort', IN_SESSION);
    expect((await run.next(IN_SESSION)).tasks.map(({ id }) => id)).toEqual(['topic/tills']);
  });

  it('keeps the tests of an earlier round, and refuses a title twice', async () => {
    const run = await begun('staff');
    run.write({ [FILE]: testCase(1, { scenario: 'busy' }) });
    await run.must('complete', 'topic/staff');
    expect(await codes(run, 'complete', 'topic/staff')).toEqual(['usage']);

    await beginFocus({ root: run.root, ...IN_SESSION }, ['staff'], {
      remote: { existing: { tests: [], scenarios: ['busy'] } },
    });
    const second = 'autonoma/qa-tests/staff/0.md';
    run.write({ [second]: testCase(2, { scenario: 'busy' }).replace('(2)', '(1)') });
    expect((await run.json(['check', 'topic/staff'])).diagnostics).toMatchObject([
      { code: 'tests.duplicate', file: second },
    ]);
    run.edit(second, '(1)', '(2)');
    await run.must('complete', 'topic/staff');
    expect(Object.keys(run.evidence().steps.tests.topics.staff.passed.files)).toEqual([FILE, second]);
  });

  it('goes on from the record that version 2.0.0 left after a refusal', async () => {
    const run = await begun('staff');
    const evidence = { ...JSON.parse(run.read('autonoma/evidence.json')), version: 1 };
    const finding = {
      severity: 'error',
      code: 'tests.none',
      file: 'autonoma/qa-tests/staff',
      line: 1,
      message: 'None.',
      fix: '',
    };
    const staff = {
      name: 'staff',
      before: [],
      remoteScenarios: ['busy'],
      checks: [],
      attempts: [{ at: evidence.startedAt, outcome: 'failed', fingerprint: 'f' }],
      findings: [finding],
      remarks: ['Mind the owner'],
      results: [],
      suspectedBugs: [],
      changedExpectations: [],
    };
    const tests = { topics: { staff } };
    evidence.steps.tests = { ...tests, seal: sealOf(evidence.runId, 'tests', tests) };
    run.write({ 'autonoma/evidence.json': evidence });

    expect((await run.next(IN_SESSION)).tasks[0].brief).toMatch(/Mind the owner.*tests\.none/s);
    run.write({ [FILE]: testCase(1, { scenario: 'busy' }) });
    await run.must('complete', 'topic/staff');
    expect((await run.next(IN_SESSION)).summary).toContain('1 test: 1 not-run');
  });
});
