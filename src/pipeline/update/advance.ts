// An update goes through the stages of a run. This keeps their approvals in step with it.
import { PATHS } from '../../../validators/paths.ts';
import type { Context } from '../context.ts';
import { isUnmended } from '../progress.ts';
import { firstUnfinished, type Standing } from '../standing.ts';
import { restoreDeleted } from './copies.ts';
import { updateOf } from './protection.ts';

export function needsAgent({ evidence }: Context, { stage, state, recheck }: Standing): boolean {
  const isBroken = recheck?.outcome !== 'passed' || isUnmended(evidence.steps[stage.id]);
  return state === 'active' || (state === 'stale' && isBroken);
}

/** Call it on evidence that is locked, before anything reads the artifacts. */
export function undoDeletions(context: Context): void {
  const update = updateOf(context.evidence);
  if (update) restoreDeleted(context, update);
}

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
  if (!needsAgent(context, standing)) return;
  const { id } = standing.stage;
  if (id === 'tests') {
    // A test that the gate refuses may be mended, although drift did not foresee it.
    const findings = [...steps.tests.findings, ...(standing.recheck?.diagnostics ?? [])];
    const refused = findings.filter(({ severity, file }) => severity === 'error' && file.startsWith(PATHS.tests));
    update.tests = [...new Set([...update.tests, ...refused.map(({ file }) => file.normalize('NFC'))])];
    return;
  }
  // What an agent redoes is approved anew, and no agent touches the app on the strength of an old approval.
  steps[id].approval = undefined;
  const { approval } = steps.plan;
  if (standing.stage.live && approval && approval.at < update.at) steps.plan.approval = undefined;
}
