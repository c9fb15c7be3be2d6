import { digest } from '../src/pipeline/evidence/hashes.ts';
import { readLocalState, updateLocalState } from '../src/pipeline/local-run.ts';
import type { Handler } from './event.ts';

/** Sends the run's own session back once for each piece of work, so that the person can still talk of other things. */
export const handle: Handler = async (event, project) => {
  // A dev server in the background never ends, and is nothing to wait for.
  const isWaiting = event.background_tasks?.some(
    ({ status, type, command = '' }) => status === 'running' && (type === 'subagent' || /^test-planner /.test(command)),
  );
  const { session, nudged } = readLocalState(project.root);
  if (event.stop_hook_active || isWaiting || session !== event.session_id) return undefined;
  const { nextAction } = await import('../src/pipeline/next.ts');
  const action = await nextAction(project);
  // From here on, what this session does is no business of ours.
  if (action.kind === 'done' || action.kind === 'stopped') await updateLocalState(project.root, { session: undefined });
  if (action.kind !== 'agents' && action.kind !== 'command') return undefined;
  const work = digest(action.kind === 'agents' ? action.tasks.map(({ id }) => id) : action.command);
  if (work === nudged) return undefined;
  await updateLocalState(project.root, { nudged: work });
  return {
    block: 'The Test Planner run has work ready. Run `test-planner next`, unless you are waiting for the person.',
  };
};
