import { expect, test } from 'vitest';
import { sequenceOf } from '../../scripts/stand-in-dashboard/server.ts';
import { checklist } from '../../scripts/stand-in-dashboard/store.ts';
import { dueItems } from '../../src/dashboard/due.ts';
import { readEvidence } from '../../src/pipeline/evidence/read.ts';
import { WORK } from '../support/artifacts.ts';
import { eventually, finishedRun, standIn, stepEvents, streamerEnds, WHOLE_SEQUENCE } from '../support/dashboard.ts';
import { runAt } from '../support/run.ts';

const failed = { at: '', outcome: 'failed', fingerprint: 'same' };

test.each([
  ['a step that waits for approval', ({ audit }) => delete audit.approval, 'step.completed:2'],
  [
    'a plan that waits for approval',
    ({ plan, factory }) => delete plan.approval && delete factory.passed,
    'step.started:4',
  ],
  ['recipes that wait for approval', ({ lifecycle }) => delete lifecycle.approval, 'step.completed:5'],
  ['tests that have not passed', ({ tests }) => delete tests.passed, 'step.started:6'],
  [
    'tests with a suspected bug that wait for the person',
    ({ tests }) => Object.assign(tests, { approval: undefined, suspectedBugs: [{}] }),
    'step.started:6',
  ],
  [
    'a stopped step',
    ({ audit }) => Object.assign(audit, { passed: undefined, attempts: [failed, failed, failed] }),
    'halted:audit:3',
  ],
])('nothing is due beyond %s', async (_, change, last) => {
  const evidence = readEvidence((await finishedRun()).root);
  change(evidence.steps);
  expect(dueItems(evidence).at(-1).key).toBe(last);
});

test('recipes that were only waived are not due', async () => {
  const evidence = readEvidence((await finishedRun()).root);
  evidence.steps.lifecycle.checks = [{ code: 'lifecycle.up', status: 'failed', waived: true }];
  expect(dueItems(evidence).map(({ kind }) => kind)).not.toContain('recipes');
});

test('after the real gates, a command sends what an earlier process never queued, and then the rest', async () => {
  const [server, run] = [await standIn('august'), await runAt('tests')];
  await run.cli(['next'], { env: server.env });
  await eventually(() => expect(sequenceOf(server)).toContain('step.started:5'));
  expect(sequenceOf(server)).toEqual([...stepEvents(0, 1, 2, 3, 4), 'scenario-recipe-versions', 'step.started:5']);

  run.write(WORK.tests);
  await run.cli(['complete', 'tests'], { env: server.env, reject: true });
  await eventually(() => expect(sequenceOf(server)).toEqual(WHOLE_SEQUENCE));
  expect(Object.values(checklist(server))).not.toContain(false);
  expect(server.tests).toHaveLength(Object.keys(WORK.tests).length);
  expect(server.setups[0].commitSha).toMatch(/^[0-9a-f]{40}$/);
  await streamerEnds(run);
});
