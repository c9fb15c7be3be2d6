// An update goes through the stages of a run. This keeps their approvals in step with it.
import { errorsOf, hasErrors } from '../../../validators/diagnostic.ts';
import { PATHS } from '../../../validators/paths.ts';
import type { Context } from '../context.ts';
import { firstUnfinished, type Standing } from '../standing.ts';
import { updateOf } from './protection.ts';

export const needsAgent = ({ state, findings }: Standing): boolean =>
  state === 'active' || (state === 'stale' && hasErrors(findings));

/** Call it on evidence that is locked. */
export async function advanceUpdate(context: Context): Promise<void> {
  const { steps } = context.evidence;
  const update = updateOf(context.evidence);
  if (!update) return;
  const standing = await firstUnfinished(context);
  if (!standing) {
    steps.tests.update = undefined;
    return;
  }
  if (!needsAgent(standing)) return;
  const { id } = standing.stage;
  if (id === 'tests') {
    // A test that the gate refuses may be mended, although drift did not foresee it.
    const refused = errorsOf(standing.findings).filter(({ file }) => file.startsWith(PATHS.tests));
    update.tests = [...new Set([...update.tests, ...refused.map(({ file }) => file.normalize('NFC'))])];
    return;
  }
  // What an agent redoes is approved anew, and no agent touches the app on the strength of an old approval.
  steps[id].approval = undefined;
  const { approval } = steps.plan;
  if (standing.stage.live && approval && approval.at < update.at) steps.plan.approval = undefined;
}
