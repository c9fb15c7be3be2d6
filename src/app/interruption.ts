import { setMaxListeners } from 'node:events';
import { CannotRun } from '../project/errors.ts';

const SIGNALS = ['SIGINT', 'SIGTERM', 'SIGHUP'] as const;
/** npm and npx pass on a Ctrl-C that the terminal has already delivered. */
const ECHO_MS = 1000;

/** Turns Ctrl-C into an abort, so that `work` can clean up. A second Ctrl-C quits at once. */
export async function withInterruption<T>(
  progress: (line: string) => void,
  work: (signal: AbortSignal) => Promise<T>,
): Promise<T> {
  const controller = new AbortController();
  setMaxListeners(0, controller.signal);
  let firstAt: number | undefined;
  const onSignal = (name: NodeJS.Signals): void => {
    if (firstAt !== undefined) {
      if (name === 'SIGINT' && Date.now() - firstAt > ECHO_MS) process.exit(130);
      return;
    }
    firstAt = Date.now();
    const message = `The command was interrupted by ${name} before it had finished.`;
    controller.abort(new CannotRun({ code: 'app.interrupted', file: '', message, fix: 'Run it again.' }));
    if (name !== 'SIGHUP') progress('Cleaning up. Ctrl-C again quits at once, and may leave test data behind.');
  };
  for (const name of SIGNALS) process.on(name, onSignal);
  try {
    const result = await work(controller.signal);
    controller.signal.throwIfAborted();
    return result;
  } finally {
    for (const name of SIGNALS) process.off(name, onSignal);
  }
}
