import { writeSync } from 'node:fs';
import { parentPort, workerData } from 'node:worker_threads';

const began = Date.now();
let latest = '';

const timer = setInterval(() => {
  const seconds = Math.round((Date.now() - began) / 1000);
  // `process.stderr` would wait for the main thread.
  writeSync(workerData.fd, `Still working after ${seconds} s.${latest && ` Latest: ${latest}`}\n`);
  latest = '';
}, workerData.everyMs);

parentPort?.on('message', ({ line, isShown }: { line: string; isShown: boolean }) => {
  // What was shown need not be said again.
  latest = isShown ? '' : line.trim();
  if (isShown) timer.refresh();
});
