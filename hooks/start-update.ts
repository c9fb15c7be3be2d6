import { beginUpdate } from '../src/pipeline/update/begin.ts';
import { readArguments } from './command-arguments.ts';
import type { Handler } from './event.ts';

const USAGE = 'The command is: /update-tests [--dry-run] [--auto] [remarks]';

/** A plan, or the news that nothing has changed, needs no model. */
export const handle: Handler = async (event, place) => {
  const given = readArguments(event, ['dry-run', 'auto']);
  if (!given) return { block: USAGE };
  const { state, text } = await beginUpdate(place, {
    dryRun: given.flags.includes('dry-run'),
    auto: given.flags.includes('auto'),
    remark: given.text,
    session: event.session_id,
    byPerson: true,
  });
  return state === 'current' || state === 'planned' ? { block: text } : { notice: text };
};
