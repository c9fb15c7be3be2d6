import { expect, it } from 'vitest';
import { testCase } from '../support/artifacts.ts';
import { eventually, standIn, streamerEnds } from '../support/dashboard.ts';
import { hook, makeApp } from '../support/run.ts';
import { agentWrites, finishedShop, IN_SESSION, SHOP_TEST, testAt, typeCommand } from '../support/upkeep.ts';

const NONE = { scenario: 'none' };
const writes = (run, name, text) => agentWrites(run, `autonoma/qa-tests/${name}`, text, 'focused-test-case-generator');
const codes = async (run, ...args) => (await run.json(args, IN_SESSION)).codes;

it('writes several topics at once through the gate, with no copy of a test, and leaves the evidence whole', async () => {
  const run = await finishedShop();
  await typeCommand(run, 'generate-adhoc-tests', 'Accounts / staff; shops');
  expect((await run.next(IN_SESSION)).tasks.map(({ id }) => id)).toEqual(['topic/accounts-staff', 'topic/shops']);
  const other = { env: { CLAUDE_CODE_SESSION_ID: 'another' } };
  await run.cli(['focus'], other);
  expect((await run.next(other)).input.questions[0].options[0]).toMatchObject({
    label: 'Shop list',
    description: '2 tests.',
  });

  expect(await writes(run, 'shops/001.md', testAt('/', 9, NONE))).toContain('not yours');
  expect(await writes(run, 'journey/009.md', testAt('/', 9, NONE))).toContain('not yours');
  expect(await codes(run, 'check', 'topic/shops')).toContain('tests.none');
  await writes(run, 'shops/broken.md', testAt('/', 8, { ...NONE, steps: '1. assert: the "Tills" heading is visible' }));
  await writes(run, 'accounts-staff/a.md', run.read(SHOP_TEST).replace('are listed', 'show'));
  expect(await codes(run, 'complete', 'topic/accounts-staff')).toEqual(['tests.duplicate']);
  await writes(run, 'accounts-staff/a.md', testAt('/staff', 7, NONE));
  expect(await codes(run, 'complete', 'topic/accounts-staff')).toEqual([]);
  expect(await codes(run, 'complete', 'topic/shops')).toEqual(['tests.failed']);
  expect((await run.next(IN_SESSION)).tasks).toMatchObject([{ brief: expect.stringContaining('tests.failed') }]);

  await writes(
    run,
    'shops/broken.md',
    run.read('autonoma/qa-tests/shops/broken.md').replace('flow:', 'suspected_bug: No tills.\nflow:'),
  );
  expect(await run.next(IN_SESSION)).toEqual({ kind: 'command', command: 'test-planner complete topic/shops' });
  expect((await run.json(['complete', 'topic/shops'], IN_SESSION)).exitCode).toBe(0);
  await run.answer('Approve', IN_SESSION);
  expect((await run.next(IN_SESSION)).summary).toMatch(/1 passed. Proofs: 1 proven.*Suspected bug, confirmed/s);
  expect(await codes(run, 'verify', '--finished')).toEqual([]);
  expect(await codes(run, 'validate')).toEqual([]);
  expect(run.read('autonoma/qa-tests/INDEX.md')).toContain('total_tests: 4');
  expect(run.read('autonoma/qa-tests/accounts-staff/INDEX.md')).toContain('](a.md)');
}, 600_000);

it("writes against the dashboard's scenarios where only it has recipes, and marks the tests as not run", async () => {
  const [run, server] = [await makeApp(), await standIn('august')];
  server.scenarios.push({ name: 'busy', isDisabled: false, hasActiveRecipe: true });
  server.tests.push({ name: '004-list-staff.md', folder: 'staff', prompt: testCase(1).split('---\n')[2] });
  expect((await typeCommand(run, 'generate-adhoc-tests', 'staff', server.env)).systemMessage).toContain('not be run');
  expect((await run.next(IN_SESSION)).tasks[0].brief).toMatch(/only on the dashboard: busy.*004-list-staff/s);

  await writes(run, 'staff/a.md', testCase(1));
  expect(await codes(run, 'check', 'topic/staff')).toEqual(['tests.unknown-scenario', 'tests.duplicate']);
  await writes(run, 'staff/a.md', testCase(2, { scenario: 'busy' }));
  await run.must('complete', 'topic/staff');
  expect((await run.next(IN_SESSION)).summary).toMatch(/1 test: 1 not-run.*Not run: tests\.run/s);
  expect(run.read('autonoma/qa-tests/staff/INDEX.md')).toContain('have not been run');
  expect(run.count('start')).toBe(0);
  await run.cli(['sync'], { env: server.env });
  await eventually(() => expect(server.tests.map(({ name }) => name)).toContain('a.md'));
  await hook(run, { hook_event_name: 'Stop' }, { ...server.env, ...IN_SESSION.env });
  await streamerEnds(run);

  run.edit('autonoma/qa-tests/staff/a.md', 'high', 'low');
  expect(await codes(run, 'verify')).toContain('evidence.stale');
}, 600_000);
