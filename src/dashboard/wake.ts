import { spawn } from 'node:child_process';
import { join } from 'node:path';
import { setTimeout as sleep } from 'node:timers/promises';
import { PATHS } from '../../validators/paths.ts';
import { localPath } from '../app/local-state.ts';
import { exists } from '../project/files.ts';
import { liveMarks } from '../project/lock.ts';
import { readDashboard } from './settings.ts';

export const STREAMER_LOCK = 'streamer';

/** A young generation of the default size would double the memory that a long transcript takes. */
const NODE_FLAGS = ['--max-semi-space-size=2'];

const MOST_WAIT_SECONDS = 20;

export const isStreaming = (root: string): boolean => liveMarks(localPath(root, `locks/${STREAMER_LOCK}`)).length > 0;

/** Starts the streamer, where a dashboard is configured and none runs. It never waits and never fails. */
export function wakeStreamer(root: string, env: NodeJS.ProcessEnv): void {
  try {
    if (!readDashboard(root, env).dashboard || !exists(root, PATHS.evidence) || isStreaming(root)) return;
    // This file runs as part of a script in dist/.
    const args = [...NODE_FLAGS, join(__dirname, 'streamer.cjs'), root];
    spawn(process.execPath, args, { cwd: __dirname, env, detached: true, stdio: 'ignore', windowsHide: true })
      .on('error', () => undefined)
      .unref();
  } catch {
    // What is due stays due, and `status` shows it.
  }
}

/** For a command whose own work is done. It sleeps first, since a streamer that was just woken holds no lock yet. */
export async function awaitStreamer(root: string, isWorthIt: () => boolean): Promise<void> {
  for (let seconds = 0; seconds < MOST_WAIT_SECONDS && isWorthIt(); seconds++) {
    await sleep(1000);
    if (!isStreaming(root)) return;
  }
}
