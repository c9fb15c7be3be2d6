import { setTimeout as sleep } from 'node:timers/promises';
import type { Finding } from '../../validators/diagnostic.ts';
import { PATHS } from '../../validators/paths.ts';
import { CannotRun } from '../project/errors.ts';
import { isLocked, withLock } from '../project/lock.ts';
import { redact } from '../runtime/redact.ts';
import type { MailSource, Settings as RunSettings } from '../runtime/settings.ts';
import { secondsFrom } from './deadlines.ts';
import { requireLocalOrApproved } from './hosts.ts';
import { firstSilent, portOf } from './http.ts';
import { withInterruption } from './interruption.ts';
import { addUser, endIfStale, launchApp, liveLaunch } from './launch.ts';
import { type LaunchFiles, launchFiles } from './launch-state.ts';
import { openMailSource } from './mail/index.ts';
import { buildAdvice } from './processes/build.ts';
import { earlyExit, waitUntilReady } from './readiness.ts';
import { readSecrets } from './secrets.ts';
import { withheldKeys } from './services/keys.ts';
import { adviceFor } from './services/known.ts';
import { appUrls, type Settings } from './settings.ts';
import { launchKey } from './staleness.ts';
import { addProjectUser, coolDown, keepWarm, readWarmth, warmSeconds } from './warmth.ts';

export const START_SECONDS = 120;
/** Held while a copy of the app uses the app's own ports. It must not be taken for the app. */
export const PORTS_LOCK = 'ports';

export interface RunningApp {
  baseUrl: string;
  endpoint: string;
  apiUrl?: string;
  advice?: RunSettings['advice'];
  sharedSecret?: string;
  mail?: MailSource;
  testIdAttribute?: string;
  /** By this call, or by another that is using the app at the same time. */
  startedByUs: boolean;
  /** Aborts on Ctrl-C and SIGTERM. Work then cleans up and returns; the app stays up until it has. */
  signal: AbortSignal;
  /** AUTONOMA_REQUEST_TIMEOUT, if it is set. */
  requestSeconds?: number;
  /** The result gives what the app has printed since, if we started it. */
  followLog(): () => string[];
}

interface Context {
  env: NodeJS.ProcessEnv;
  progress: (line: string) => void;
  /** For a command that is called again and again. Any other ends what was kept warm. */
  staysWarm?: boolean;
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

/** Runs `work` with the app up. An app that we started ends when its last user has left, unless it stays warm. */
export async function withApp<T>(
  settings: Settings,
  { env, progress, staysWarm }: Context,
  work: (app: RunningApp) => Promise<T>,
): Promise<T> {
  const { root, start, baseUrl, endpoint } = settings;
  if (!baseUrl || !endpoint) throw new CannotRun(NO_ADDRESS);
  requireLocalOrApproved(settings, env);
  const seconds = secondsFrom(env, 'AUTONOMA_START_TIMEOUT') ?? START_SECONDS;
  const requestSeconds = secondsFrom(env, 'AUTONOMA_REQUEST_TIMEOUT');
  const files = launchFiles(root, `app-${portOf(baseUrl)}`);
  const warmFor = staysWarm ? warmSeconds(env) : 0;

  /** Joins the app that we have started before, or starts it. Undefined if it runs without us. */
  async function join(urls: string[], signal: AbortSignal) {
    await endIfStale(files, () => launchKey(settings, env));
    return withLock(root, files.name, async () => {
      let launch = await liveLaunch(files);
      const isReady = Boolean(launch && readWarmth(root)?.app === files.name);
      if (!launch) {
        const silent = await firstSilent(urls);
        if (!silent) return undefined;
        if (!start) throw new CannotRun(appDown(silent));
        signal.throwIfAborted();
        coolDown(root);
        const stays = warmFor
          ? ` (it stays up for ${warmFor} s after the last call, or until \`test-planner stop\`)`
          : '';
        progress(redact(`Starting the app: ${start}${stays}`));
        const withheld = Object.keys(withheldKeys(settings, env));
        if (withheld.length > 0) progress(`It gets a dummy in place of ${withheld.join(', ')}.`);
        launch = launchApp(
          files,
          settings,
          { start, seconds, key: warmFor ? launchKey(settings, env) : undefined },
          env,
        );
      }
      return { sharedSecret: launch.sharedSecret, isReady, leave: addUser(files, launch) };
    });
  }

  return withInterruption(progress, async (signal) => {
    for (let polls = 0; isLocked(root, PORTS_LOCK); polls++) {
      if (polls === 0) progress("Waiting for another command, whose copy of the app has the app's ports");
      signal.throwIfAborted();
      await sleep(200);
    }
    const leaveProject = addProjectUser(root);
    let ours: Awaited<ReturnType<typeof join>>;
    let isSound = false;
    try {
      // First, since an app may look for its mail server as it starts.
      const mail = await openMailSource(settings);
      ours = await join(appUrls(settings), signal);
      // Read only now, so that `redact` also knows the throwaway secrets of a start by someone else.
      const { sharedSecret } = { ...readSecrets(settings, env), ...ours };
      const followLog = ours ? files.followLog : () => () => [];
      if (ours && !ours.isReady) await waitUntilReady(files, appUrls(settings), { seconds, requestSeconds, signal });
      const began = Date.now();
      const value = await work({
        baseUrl,
        apiUrl: settings.apiUrl,
        advice: adviceFor(root),
        endpoint,
        signal,
        requestSeconds,
        sharedSecret,
        mail,
        testIdAttribute: settings.testIdAttribute,
        followLog,
        startedByUs: Boolean(ours),
      });
      isSound = !signal.aborted;
      const advice = isSound && (await buildAdvice(settings, (Date.now() - began) / 1000));
      if (advice) progress(advice);
      return value;
    } catch (cause) {
      throw ours ? await withCrash(cause, files) : cause;
    } finally {
      if (warmFor && isSound) keepWarm(root, files.name, warmFor);
      else coolDown(root);
      await Promise.all([ours?.leave(), leaveProject()]);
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
