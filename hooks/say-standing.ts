import { readLocalState } from '../src/pipeline/local-run.ts';
import type { Handler } from './event.ts';

/** After a compaction, and at a prompt. */
export const handle: Handler = async (event, { root, env }) => {
  if (readLocalState(root).session !== event.session_id) return undefined;
  const { readStatus } = await import('../src/pipeline/status.ts');
  const { finished, steps } = await readStatus(root, env);
  if (finished) return undefined;
  const states = steps.map(({ id, state }) => `${id} ${state}`).join(', ');
  return {
    context: `A Test Planner run is under way: ${states}.\nTo go on with it, run \`test-planner next\` and do what it says, again and again.`,
  };
};
