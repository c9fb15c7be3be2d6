import type { Context } from '../context.ts';
import { emptyRecord } from '../evidence/read.ts';
import type { StageRecord } from '../evidence/schema.ts';
import { firstUnfinished } from '../standing.ts';
import { type Focus, readFocus } from './session.ts';
import { type Topic, topicsOf } from './topics.ts';

/** So that the rules about attempts apply to a topic as they do to a stage. */
export const asStage = (topic: Topic): StageRecord => ({ ...emptyRecord(), ...topic });

/** Steps 1 to 5 come first, unless the data is the dashboard's. */
export async function isPrepared(
  context: Context,
  { remoteScenarios }: Pick<Focus, 'remoteScenarios'>,
): Promise<boolean> {
  return remoteScenarios !== undefined || ((await firstUnfinished(context))?.stage.id ?? 'tests') === 'tests';
}

/** This conversation's topics, once it is their turn. */
export async function focusAtWork(context: Context): Promise<(Focus & { topics: Topic[] }) | undefined> {
  const focus = readFocus(context);
  if (!focus || !(await isPrepared(context, focus))) return undefined;
  return { ...focus, topics: topicsOf(context.evidence).filter(({ folder }) => focus.folders.includes(folder)) };
}
