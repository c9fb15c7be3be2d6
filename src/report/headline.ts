// The report in two sentences, for the top of the page and for the terminal.
import { stageName, stageOf } from '../pipeline/stages/table.ts';
import { isFinished, type State } from '../pipeline/standing.ts';
import { count } from '../pipeline/words.ts';
import type { Facts } from './facts/index.ts';
import { checksNotRun } from './facts/steps.ts';
import { type Result, withResult } from './facts/tests.ts';

const UNFINISHED: Partial<Record<State, string>> = {
  'awaiting-approval': 'is waiting for approval',
  stale: 'has changed since it was checked',
  failed: 'has stopped the run',
};

export function testsLine({ tests, worth }: Facts): string {
  if (tests.length === 0) return 'No tests yet.';
  const part = (result: Result, words: (amount: number) => string): string[] => {
    const { length } = withResult(tests, result);
    return length > 0 ? [words(length)] : [];
  };
  const parts = [
    `${withResult(tests, 'passed').length} of ${count(tests.length, 'test')} passed`,
    ...part('suspected-bug', (amount) => count(amount, 'suspected bug')),
    ...part('failed', (amount) => `${amount} failed`),
    ...part('flaky', (amount) => `${amount} flaky`),
    ...part('not-runnable', (amount) => `${amount} not runnable`),
    ...part('not-run', (amount) => `${amount} not run`),
  ];
  return [...worth, `${parts.join(', ')}.`].join(' ');
}

export function runLine({ startedAt, steps }: Facts): string {
  if (!startedAt) return 'No run has been started here, so no gate has checked these files.';
  const open = steps.find((step) => !isFinished(step));
  const [notRun, waivers] = [checksNotRun(steps).length, steps.flatMap(({ waivers }) => waivers).length];
  return [
    open ? `${stageName(stageOf(open.id))} ${UNFINISHED[open.state] ?? 'is under way'}.` : 'The run is finished.',
    ...(notRun > 0 ? [`${count(notRun, 'check')} did not run.`] : []),
    ...(waivers > 0 ? [`It has ${count(waivers, 'waiver')}.`] : []),
  ].join(' ');
}
