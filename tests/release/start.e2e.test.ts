import { readdirSync, readFileSync, readlinkSync, rmSync } from 'node:fs';
import { dirname } from 'node:path';
import { execa } from 'execa';
import { afterAll, expect, test } from 'vitest';
import { readEvidence } from '../../src/pipeline/evidence/read.ts';
import { expectWholeRun, standIn } from '../support/dashboard.ts';
import { PLUGIN_ROOT } from '../support/project.ts';
import { testTutorial } from './tutorial.ts';
import { testUpkeep } from './upkeep.ts';

const A_WHOLE_RUN = 45 * 60_000;

function processesIn(root) {
  return readdirSync('/proc').flatMap((pid) => {
    try {
      const command = readFileSync(`/proc/${pid}/cmdline`, 'utf8');
      return command.includes(root) || readlinkSync(`/proc/${pid}/cwd`).startsWith(root) ? [command] : [];
    } catch {
      return [];
    }
  });
}

let root = '';
afterAll(() => root && rmSync(dirname(root), { recursive: true, force: true }));

test('`npm start` takes the example to a green, proven suite, past two refusals', {
  timeout: A_WHOLE_RUN,
}, async () => {
  const server = await standIn('august');
  const { all, exitCode } = await execa('npm', ['start', '--', '--stand-in', server.url], {
    cwd: PLUGIN_ROOT,
    all: true,
    reject: false,
  });
  root = /^The app is in (.+)$/m.exec(all)?.[1];
  expect(exitCode, all).toBe(0);

  expect(all).toContain('This is a replay');
  expect(all).not.toContain('no further take');
  expect(all).toMatch(/\[factory\.direct-write\] The factory of labels/);
  expect(all).toMatch(/\[lifecycle\.\S+\].*workspace_settings/);
  expect(all.trimEnd().split('\n').at(-1)).toContain('report.html');

  const { steps } = readEvidence(root);
  expect(steps.factory.attempts.map(({ outcome }) => outcome)).toEqual(['failed', 'passed']);
  const open = Object.values(steps).flatMap(({ checks }) => checks.filter(({ status }) => status !== 'passed'));
  // The judge is a model, and a replay has none.
  expect(open.map(({ code, status }) => [code, status])).toEqual([['factory.fidelity', 'not-run']]);
  expect(steps.tests.results).toHaveLength(12);
  const unproven = steps.tests.results.filter(({ result, proof }) => result !== 'passed' || proof !== 'proven');
  expect(unproven.map(({ result }) => result)).toEqual(['suspected-bug']);
  expect(all).toContain('The suite caught 1 of 2 planted bugs before it was shown them, and catches 2 now');
  await expectWholeRun(server, root);
  expect(processesIn(root)).toEqual([]);
});

const finishedRoot = () => root || expect.unreachable('These tests need the run of the first one.');
testTutorial(finishedRoot);
testUpkeep(finishedRoot);
