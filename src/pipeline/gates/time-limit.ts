// Claude Code ends a command after ten minutes, and the app with it. So a long suite passes its gate in several calls.
import { type Diagnostic, error } from '../../../validators/diagnostic.ts';
import { PATHS } from '../../../validators/paths.ts';
import { secondsFrom } from '../../app/deadlines.ts';
import { Refusal } from '../../project/errors.ts';
import type { Context } from '../context.ts';

/** The rest is for the tests under way, and for cleaning up. */
const SECONDS_IN_CLAUDE_CODE = 360;

/** No verdict, so no waiver covers it. */
export class OutOfTime extends Error {
  constructor(
    message: string,
    readonly errorsSoFar: Diagnostic[],
  ) {
    super(message);
  }

  get finding(): Diagnostic {
    const [message, fix] = [
      `${this.message} No attempt was used.`,
      'Run the same command again. It goes on from here.',
    ];
    return error({ code: 'gate.more-tests', file: PATHS.tests, message, fix });
  }
}

export function stopTime(env: NodeJS.ProcessEnv): number | undefined {
  const seconds = secondsFrom(env, 'AUTONOMA_GATE_TIMEOUT') ?? (env.CLAUDECODE ? SECONDS_IN_CLAUDE_CODE : undefined);
  return seconds && performance.timeOrigin + seconds * 1000;
}

/** For a writer's own check, which also tells what there is to mend already. */
export async function checkInTime<T>(context: Context, run: (context: Context) => Promise<T>): Promise<T> {
  try {
    return await run({ ...context, stopAt: stopTime(context.env) });
  } catch (cause) {
    throw cause instanceof OutOfTime ? new Refusal([...cause.errorsSoFar, cause.finding]) : cause;
  }
}
