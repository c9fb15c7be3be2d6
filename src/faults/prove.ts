import { asStepFailure } from '../runtime/failure.ts';
import { withRefusalsAllowed, withSilentRefusalsAllowed } from './allowed.ts';
import { withChangedValues } from './changed-value.ts';
import { runControl } from './control.ts';
import { RUN_AGAIN, START, type Subject, type Trial } from './fault.ts';
import { fixedDates } from './fixed-date.ts';
import { withLostWrites } from './lost-write.ts';
import { firstAction, withoutActions } from './no-actions.ts';
import { withoutData } from './no-data.ts';
import { openOrder } from './open-order.ts';
import { writesIn } from './traffic/writes.ts';
import { type Verdict, verdictOf } from './verdict.ts';

async function tryFaults(subject: Subject, unjudged: (detail: string) => Verdict): Promise<Verdict> {
  const { script } = subject;
  const control = await runControl(subject);
  if ('step' in control) return unjudged(`With no fault, it failed once at \`${control.step}\`: ${control.message}`);

  const writes = writesIn(control);
  const values = await withChangedValues(subject, control, writes);
  const lost = await withLostWrites(subject, control, writes, values.readBack);
  const trials: Trial[] = [
    ...lost.trials,
    ...values.trials.flatMap(([write, trial]) => (lost.real.has(write) ? trial : [])),
  ];
  const refusals = await withRefusalsAllowed(subject, control);
  if (firstAction(script) === START) {
    // A page that refuses someone shows none of their data.
    const trial = refusals.length === 0 ? await withoutData(subject, control.lease.values) : undefined;
    if (trial?.outcome === 'survived') refusals.push(...(await withSilentRefusalsAllowed(subject, control)));
    if (trial && refusals.length === 0) trials.push(trial);
  } else {
    const trial = await withoutActions(subject, lost.needsActions);
    // A test that shows a refusal by its lack of effect passes without its actions, and rightly so.
    if (
      trial.outcome === 'caught' ||
      !refusals.some(({ outcome, index }) => outcome === 'caught' && index >= trial.index)
    ) {
      trials.push(trial);
    }
  }
  const hazards = [...control.hazards, ...fixedDates(subject), ...(await openOrder(subject))];
  return verdictOf(script, [...trials, ...refusals], hazards);
}

/** Runs a test that has passed again: once as it is, and then under each fault that applies. */
export function prove(subject: Subject): Promise<Verdict> {
  const index = firstAction(subject.script);
  const kind = index === START ? 'no-data' : 'no-actions';
  const unjudged = (detail: string): Verdict =>
    verdictOf(subject.script, [{ kind, index, outcome: 'unjudged', detail, advice: RUN_AGAIN }]);
  return tryFaults(subject, unjudged).catch((cause) =>
    unjudged(`A fault could not be set up: ${asStepFailure(cause).message}`),
  );
}
