// Claude Code ends a command after ten minutes, and the app with it. So a long suite passes its gate in several calls.
import { secondsFrom } from '../../app/deadlines.ts';

/** The rest is for the tests under way, and for cleaning up. */
const SECONDS_IN_CLAUDE_CODE = 360;

/** No verdict, so no waiver covers it. */
export class OutOfTime extends Error {}

export function stopTime(env: NodeJS.ProcessEnv): number | undefined {
  const seconds = secondsFrom(env, 'AUTONOMA_GATE_TIMEOUT') ?? (env.CLAUDECODE ? SECONDS_IN_CLAUDE_CODE : undefined);
  return seconds && performance.timeOrigin + seconds * 1000;
}
