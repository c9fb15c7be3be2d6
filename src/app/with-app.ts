import { setTimeout as sleep } from 'node:timers/promises';
import type { Finding } from '../../validators/diagnostic.ts';
import { PATHS } from '../../validators/paths.ts';
import { CannotRun } from '../project/errors.ts';
import { withLock } from '../project/lock.ts';
import { secondsFrom } from './deadlines.ts';
import { requireLocalOrApproved } from './hosts.ts';
import { firstSilent, portOf } from './http.ts';
import { withInterruption } from './interruption.ts';
import { addUser, launchApp, liveLaunch } from './launch.ts';
import { type LaunchFiles, launchFiles } from './launch-state.ts';
import { earlyExit, waitUntilReady } from './readiness.ts';
import { redact } from './redact.ts';
import { readSecrets } from './secrets.ts';
import type { Settings } from './settings.ts';

const START_SECONDS = 120;

export interface RunningApp {
  baseUrl: string;
  endpoint: string;
  sharedSecret?: string;
  /** By this call, or by another that is using the app at the same time. */
  startedByUs: boolean;
  /** Aborts on Ctrl-C and SIGTERM. Work then cleans up and returns; the app stays up until it has. */
  signal: AbortSignal;
  /** AUTONOMA_REQUEST_TIMEOUT, if it is set. */
  requestSeconds?: number;
}

interface Context {
  env: NodeJS.ProcessEnv;
  progress: (line: string) => void;
}

export const NO_ADDRESS: Finding = {
  code: 'app.no-address',
  file: PATHS.config,
  message: 'Nothing says where the app runs.',
  fix: 'Set "baseUrl" (such as http://localhost:3000) and "start" in this file, or set AUTONOMA_BASE_URL.',
};

export const appDown = (origin: string): Finding => ({
  code: 'app.down',
  file: PATHS.config,
  message: `The app is not running: nothing accepts a connection at ${origin}, and there is no command to start it.`,
  fix: 'Start the app, or set "start" in this file. If it is running, correct "baseUrl" or "endpoint".',
});

/** Runs `work` with the app up. An app that we started ends when its last user, in any process, has left. */
export async function withApp<T>(
  settings: Settings,
  { env, progress }: Context,
  work: (app: RunningApp) => Promise<T>,
): Promise<T> {
  const { root, start, baseUrl, endpoint } = settings;
  if (!baseUrl || !endpoint) throw new CannotRun(NO_ADDRESS);
  requireLocalOrApproved(settings, env);
  const seconds = secondsFrom(env, 'AUTONOMA_START_TIMEOUT') ?? START_SECONDS;
  const requestSeconds = secondsFrom(env, 'AUTONOMA_REQUEST_TIMEOUT');
  const files = launchFiles(root, `app-${portOf(baseUrl)}`);

  return withInterruption(progress, async (signal) => {
    const ours = await withLock(root, files.name, async () => {
      let launch = await liveLaunch(files);
      if (!launch) {
        const silent = await firstSilent([baseUrl, endpoint]);
        if (!silent) return undefined;
        if (!start) throw new CannotRun(appDown(silent));
        signal.throwIfAborted();
        progress(redact(`Starting the app: ${start}`));
        launch = launchApp(files, settings, start, env);
      }
      return { sharedSecret: launch.sharedSecret, leave: addUser(files, launch) };
    });
    const app = { baseUrl, endpoint, signal, requestSeconds };
    try {
      // Read only now, so that `redact` also knows the throwaway secrets of a start by someone else.
      const { sharedSecret } = readSecrets(settings, env);
      if (!ours) return await work({ ...app, sharedSecret, startedByUs: false });
      await waitUntilReady(files, [baseUrl, endpoint], { seconds, requestSeconds, signal });
      return await work({ ...app, sharedSecret: ours.sharedSecret, startedByUs: true }).catch(async (cause) => {
        throw await withCrash(cause, files);
      });
    } finally {
      await ours?.leave();
    }
  });
}

/** A lost connection is often a crash, and then the app's log holds the real cause. */
async function withCrash(cause: unknown, files: LaunchFiles): Promise<unknown> {
  const isLost = ({ code }: { code: string }): boolean => code === 'endpoint.unreachable';
  if (!(cause instanceof CannotRun && cause.diagnostics.some(isLost))) return cause;
  for (let poll = 0; poll < 20; poll++) {
    const exit = earlyExit(files);
    if (exit) return new CannotRun([...cause.diagnostics, ...exit.diagnostics]);
    await sleep(50);
  }
  return cause;
}
