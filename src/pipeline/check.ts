import { CannotRun } from '../project/errors.ts';
import { assignmentsFor } from './briefs/index.ts';
import { contextOf, type Place } from './context.ts';
import { type GateResult, runGate } from './gates/run-gate.ts';
import { checkInTime } from './gates/time-limit.ts';
import { keepInventoryFresh } from './inventory/index.ts';
import { repairCounts } from './refresh.ts';
import type { Stage } from './stages.ts';

/** Runs a gate and records nothing, so that an agent can try its work as often as it likes. */
export async function check(place: Place, stage: Stage, task?: string): Promise<GateResult> {
  await keepInventoryFresh(place);
  const context = contextOf(place);
  await repairCounts(place.root);
  const assignments = task === undefined ? [] : assignmentsFor(context, stage);
  const assignment = assignments.find(({ id }) => id === task?.normalize('NFC'));
  if (task !== undefined && !assignment) {
    const fix = `Give one of: ${assignments.map(({ id }) => id).join(', ')}.`;
    throw new CannotRun({ code: 'usage', file: '', message: `There is no task "${task}".`, fix });
  }
  const result = await checkInTime({ ...context, concerns: assignment?.owns }, (timed) =>
    runGate(timed, stage, { live: true }),
  );
  return { ...result, diagnostics: result.diagnostics.filter((finding) => assignment?.owns?.(finding) ?? true) };
}
