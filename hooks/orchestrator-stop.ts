import { readLocalState, updateLocalState } from '../src/pipeline/local-run.ts';
import type { Handler } from './event.ts';

/** Sends the run's own session back once for each piece of work, so that the person can still talk of other things. */
export const handle: Handler = async (event, place) => {
  const agentsRun = event.background_tasks?.some(({ status }) => status === 'running');
  const { session, nudged } = readLocalState(place.root);
  if (event.stop_hook_active || agentsRun || session !== event.session_id) return undefined;
  const [{ nextAction }, { digest }] = await Promise.all([
    import('../src/pipeline/next.ts'),
    import('../src/pipeline/evidence/digest.ts'),
  ]);
  const action = await nextAction(place);
  // From here on, what this session does is no business of ours.
  if (action.kind === 'done' || action.kind === 'stopped') await updateLocalState(place.root, { session: undefined });
  if (action.kind !== 'agents' && action.kind !== 'command') return undefined;
  const work = digest(action.kind === 'agents' ? action.tasks.map(({ id }) => id) : action.command);
  if (work === nudged) return undefined;
  await updateLocalState(place.root, { nudged: work });
  return {
    block: 'The Test Planner run has work ready. Run `test-planner next`, unless you are waiting for the person.',
  };
};
