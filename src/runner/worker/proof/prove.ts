import { errorMessage } from '../../../project/errors.ts';
import type { TestJob } from '../../plan.ts';
import type { Verdict } from '../../types.ts';
import type { Code, Stage } from '../stage.ts';
import { type Honest, verdict } from './honest.ts';
import { loseWrites } from './lost-writes.ts';
import { omit } from './omission.ts';

/** Runs a test that has passed again, under each fault and on fresh data. */
export async function prove(stage: Stage, job: TestJob, code: Code, honest: Honest): Promise<Verdict> {
  try {
    const first = await omit(stage, job, code, honest);
    if (first.proof !== 'proven') return first;
    const second = await loseWrites(stage, job, code, honest);
    return second.proof === 'proven' ? verdict('proven', first.proofReason, second.proofReason) : second;
  } catch (cause) {
    return verdict(
      'inconclusive',
      `A fault could not be set up: ${errorMessage(cause).split('\n')[0]}.`,
      'Run it again.',
    );
  }
}
