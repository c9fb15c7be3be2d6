import { beginUpdate } from '../pipeline/update/begin.ts';
import type { Command } from './command.ts';

export const run: Command = async (invocation) => {
  const { flags, env } = invocation;
  const session = env.CLAUDE_CODE_SESSION_ID;
  const options = { dryRun: flags['dry-run'] === true, auto: flags.auto === true, session, byPerson: !session };
  const { state, drift, steps = [], edited = [], text } = await beginUpdate(invocation, options);
  const goOn = state === 'begun' || state === 'resumed' ? '\n`test-planner next` says what to do.' : '';
  return {
    fields: { state, ...drift, steps: steps.map(({ step, does }) => ({ step, does })), edited },
    text: text + goOn,
  };
};
