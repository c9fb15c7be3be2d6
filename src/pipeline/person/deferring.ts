// The person is asked three times: about what was learned, about the plan, and about the result.
import { knowledge } from '../../artifacts/read.ts';
import type { Context } from '../context.ts';
import { readLocalState } from '../local-run.ts';
import { isSettled } from '../progress.ts';
import { refresh } from '../refresh.ts';
import { STAGES, type Stage, stageOf } from '../stages/table.ts';
import { agendaOf } from '../standing.ts';
import { approve } from './decisions.ts';

/** The stages that the run has gone past, and that the next question will show. */
export const deferredStages = ({ evidence }: Context): Stage[] =>
  STAGES.filter(({ id }) => evidence.steps[id].approval?.deferred);

function isAskedLater(context: Context, { askedWith }: Stage): boolean {
  // Such an app skips step 3, and so its question.
  const storesNothing = knowledge.read(context).value?.stores_data === false;
  return askedWith !== undefined && !storesNothing && !isSettled(context.evidence, stageOf(askedWith));
}

/** Lets the run go past a stage that a later question covers. Until that is answered, no person has approved it. */
export async function deferApprovals(context: Context): Promise<Context> {
  const [first] = (await agendaOf(context)).due;
  const { reviewEach, paused, followUp } = readLocalState(context.root);
  if (reviewEach || paused || followUp || first?.state !== 'awaiting-approval' || !isAskedLater(context, first.stage))
    return context;
  await approve(context, first.stage, 'auto', { deferred: true });
  return deferApprovals(await refresh(context));
}
