import { closeSync, openSync } from 'node:fs';
import { expect, onTestFinished, test } from 'vitest';
import { startHeartbeat } from '../../src/cli/heartbeat.ts';
import { makeProject } from '../support/project.ts';

test('the heartbeat goes on while the main thread is busy, and names the latest activity once', () => {
  const project = makeProject();
  const fd = openSync(project.path('stderr'), 'w');
  const heartbeat = startHeartbeat({ everyMs: 5, fd });
  onTestFinished(() => heartbeat.terminate().then(() => closeSync(fd)));

  heartbeat.postMessage({ line: 'Reading the app', isShown: false });
  const beats = () =>
    project
      .read('stderr')
      .split('Latest: Reading the app')[1]
      ?.match(/^Still working after \d+ s\.$/gm) ?? [];
  // No timer of this thread can fire in this loop. The deadline only ends a hang.
  for (const deadline = Date.now() + 60_000; beats().length < 2 && Date.now() < deadline; );
  expect(beats().length).toBeGreaterThanOrEqual(2);
});
