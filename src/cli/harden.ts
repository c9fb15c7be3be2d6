import { beginHardening } from '../pipeline/challenges/harden.ts';
import type { Command } from './command.ts';

export const run: Command = async (invocation) => {
  const { flags, env, positionals } = invocation;
  const options = { topic: positionals.join(' '), since: flags.since as string | undefined, auto: flags.auto === true };
  const notice = await beginHardening(invocation, { ...options, session: env.CLAUDE_CODE_SESSION_ID });
  return { text: `${notice}\n\`test-planner next\` says what to do.` };
};
