import { complete } from '../pipeline/complete.ts';
import { recordOf, requireEvidence } from '../pipeline/evidence/read.ts';
import { attemptsUsed, haltNotice, MAX_ATTEMPTS } from '../pipeline/progress.ts';
import { stageName } from '../pipeline/stages/table.ts';
import type { Command } from './command.ts';
import { gateOutcome, taskNamed } from './gate-outcome.ts';

const WAITS = {
  tests: 'has its rules.',
  reviewer: 'would pass its gate. The review comes first.',
  writers: 'would pass its gate. What the reviewer found and what survived go to the writers first.',
};

export const run: Command = async (invocation) => {
  const stage = taskNamed(invocation.root, invocation.positionals[0] ?? '');
  const result = await complete(invocation, stage, { review: invocation.flags.review === true });
  const record = recordOf(requireEvidence(invocation.root), stage);
  const halt = haltNotice(stage, record);
  const conclusion = {
    passed: result.waitsFor ? [WAITS[result.waitsFor], result.budget].filter(Boolean).join(' ') : 'passed its gate.',
    blocked: 'could not be checked because of the environment. No attempt was used.',
    failed: halt ? `has stopped. ${halt}` : `did not pass: ${attemptsUsed(record)} of ${MAX_ATTEMPTS} attempts used.`,
  }[result.outcome];
  return gateOutcome(stage, result, `${stageName(stage)} ${conclusion} Run \`test-planner next\`.`);
};
