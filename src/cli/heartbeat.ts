// Keeps a command from falling silent. It has a thread of its own, because a scan would hold up a timer for its length.
import { Worker } from 'node:worker_threads';
import { pluginPath } from '../project/plugin.ts';

/** After each `everyMs` in which nothing was shown, the thread says on stderr what it was last sent. */
export function startHeartbeat({ everyMs = 8000, fd = 2 } = {}): Worker {
  const thread = new Worker(pluginPath('dist/heartbeat.cjs'), { workerData: { everyMs, fd } });
  // The command goes on without it, as when stderr is closed, and never waits for it.
  thread.on('error', () => {}).unref();
  return thread;
}
