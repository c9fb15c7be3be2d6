import { setTimeout as pause } from 'node:timers/promises';
import { expect, test } from 'vitest';
import { turnsOf } from '../../src/engine/turns.ts';
import { makeProject } from '../support/project.ts';

const gets = (taking) => Promise.race([taking.then(() => true), pause(300, false)]);

function jobs(...alone) {
  const { root } = makeProject();
  return alone.map((isAlone) => turnsOf(root, isAlone, new AbortController().signal));
}

test('a job that watches the tables waits until no other acts, and holds the others up until it goes on', async () => {
  const [watcher, other] = jobs(false, false);
  await Promise.all([watcher.take('anew'), other.take('anew')]);
  const watching = watcher.take('undisturbed');
  expect(await gets(watching)).toBe(false);
  await other.take('aside');
  await watching;
  const acting = other.take('acting');
  expect(await gets(acting)).toBe(false);
  await watcher.take('acting');
  await acting;
});

test("a test that must be alone never meets the data of a job that has stepped aside, nor blocks that job's way back", async () => {
  const [proving, lone] = jobs(false, true);
  await proving.take('anew');
  await proving.take('aside');
  const beginning = lone.take('anew');
  expect(await gets(beginning)).toBe(false);
  await proving.take('undisturbed');
  proving.end();
  await beginning;
});
