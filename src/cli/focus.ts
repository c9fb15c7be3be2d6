import { readExisting } from '../dashboard/existing.ts';
import { beginFocus, splitTopics } from '../pipeline/topics/begin.ts';
import { readFocus } from '../pipeline/topics/focus.ts';
import type { Command } from './command.ts';

export const run: Command = async (invocation) => {
  const { root, env, positionals, flags } = invocation;
  const topics = splitTopics(positionals.join(' '));
  const remote = await readExisting(root, env);
  const lines = await beginFocus(invocation, topics, { auto: flags.auto === true, remote });
  const text = [...lines, '`test-planner next` says what to do.'].join('\n');
  return { fields: { folders: readFocus(invocation)?.folders }, text };
};
