import { readExisting } from '../src/dashboard/existing.ts';
import { beginFocus, splitTopics } from '../src/pipeline/focus/begin.ts';
import { readArguments } from './command-arguments.ts';
import type { Handler } from './event.ts';

const USAGE = 'The command is: /generate-adhoc-tests [--auto] [topic; another topic]';

/** The one hook that waits for the dashboard, briefly: a key in the plugin's settings reaches hooks and no command. */
export const handle: Handler = async (event, { root, env }) => {
  const given = readArguments(event, ['auto']);
  if (!given) return { block: USAGE };
  const place = { root, env: { ...env, CLAUDE_CODE_SESSION_ID: event.session_id } };
  const options = { auto: given.flags.includes('auto'), remote: await readExisting(root, env) };
  return { notice: (await beginFocus(place, splitTopics(given.text), options)).join('\n') };
};
