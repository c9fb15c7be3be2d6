import { setTimeout as sleep } from 'node:timers/promises';
import { PATHS } from '../../validators/paths.ts';
import { CannotRun, errorCode } from '../project/errors.ts';
import { projectPath } from '../project/files.ts';
import { isRunning } from '../project/processes.ts';
import { redact } from '../runtime/redact.ts';
import { type Answer, jsonObject, send } from './http.ts';
import type { LaunchFiles } from './launch-state.ts';

/** Long enough for a first compile. A server that stays silent for longer is left to the real request to judge. */
const PROBE_SECONDS = 20;
const NOT_THERE_YET = ['ECONNREFUSED', 'ECONNRESET', 'EPIPE', 'UND_ERR_SOCKET', 'UND_ERR_CONNECT_TIMEOUT'];

/** A dev server's proxy answers 5xx with little or no text while the backend behind it is starting. */
export function isProxyFailure({ status, text, isHtml }: Answer): boolean {
  const json = jsonObject(text);
  if (status < 500 || status === 501 || typeof json?.code === 'string') return false;
  return status === 500 ? !isHtml && !json : true;
}

async function whyNotReady(url: string, seconds: number, signal: AbortSignal): Promise<string | undefined> {
  try {
    const answer = await send(url, { seconds, signal });
    const page = answer.isHtml ? ' with an HTML error page' : '';
    return isProxyFailure(answer) ? `${url} answers ${answer.status}${page}` : undefined;
  } catch (cause) {
    signal.throwIfAborted();
    return NOT_THERE_YET.includes(errorCode(cause) ?? '') ? `nothing answers at ${new URL(url).origin}` : undefined;
  }
}

const quote = (log: string): string => (log ? ` The end of its log:\n${log}\n` : ' It printed nothing.');

/** The fault to report if the app that we started has ended. */
export function earlyExit(files: LaunchFiles): CannotRun | undefined {
  const supervisor = files.read()?.supervisor;
  const isSupervised = supervisor !== undefined && isRunning(supervisor);
  // Read again: a supervisor writes down why it ends just before it does.
  const launch = files.read();
  if (!launch?.exit && (isSupervised || launch?.supervisor !== supervisor)) return undefined;
  const { how, log } = launch?.exit ?? { how: 'lost the process that watched it', log: files.logTail() };
  const ofProcess = launch?.exit?.ofProcess;
  const what = ofProcess ? `The app's process ${ofProcess}` : `The app's start command, \`${launch?.start}\`, ${how}`;
  return new CannotRun({
    code: 'app.exited',
    file: PATHS.config,
    message: redact(`${what}.${quote(log)}`),
    fix: `Make it work by hand${ofProcess ? '' : ', as a command that keeps running'}. The whole log is ${projectPath(files.root, files.log)}.`,
  });
}

interface Waiting {
  seconds: number;
  requestSeconds?: number;
  signal: AbortSignal;
}

export async function waitUntilReady(files: LaunchFiles, urls: string[], waiting: Waiting): Promise<void> {
  const { seconds, requestSeconds = PROBE_SECONDS, signal } = waiting;
  // Each of several processes has a deadline of its own, which their starter keeps.
  for (; files.read()?.lineup && !files.read()?.isUp; await sleep(50)) {
    signal.throwIfAborted();
    const exit = earlyExit(files);
    if (exit) throw exit;
  }
  const deadline = Date.now() + seconds * 1000;
  for (const url of urls) {
    for (let pause = 50; ; pause = Math.min(pause + 10, 250)) {
      const reason = await whyNotReady(url, Math.min(PROBE_SECONDS, requestSeconds, seconds), signal);
      const exit = earlyExit(files);
      if (exit) throw exit;
      if (!reason) break;
      if (Date.now() > deadline) {
        throw new CannotRun({
          code: 'app.start-timeout',
          file: PATHS.config,
          message: `The app was not ready after ${seconds} s: ${reason}.${quote(files.logTail())}`,
          fix: 'Check that "baseUrl" and "endpoint" name the ports that "start" opens. For a slow start, raise AUTONOMA_START_TIMEOUT (seconds).',
        });
      }
      await sleep(pause);
    }
  }
}
