import { section } from '../briefs/section.ts';
import type { Context } from '../context.ts';
import { updateOf } from './protection.ts';

const GOAL =
  'This is an update. Change only what the findings call for, and leave the rest as it is. ' +
  'Where the app changed on purpose, follow it, and remove what describes or tests a part that is gone.';

export function updateLines({ evidence }: Context): string[] {
  const update = updateOf(evidence);
  if (!update) return [];
  return [
    '',
    GOAL,
    ...section('The app has changed:', update.changes, 40, '`test-planner drift`'),
    ...section('The person said of this update:', update.remark ? [update.remark] : []),
    ...section('The person keeps these as they are, whatever the gate finds:', update.kept),
  ];
}
