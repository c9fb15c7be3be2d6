import { PATHS } from '../../validators/paths.ts';
import { complete } from '../pipeline/complete.ts';
import { requireEvidence } from '../pipeline/evidence/read.ts';
import { TASK_PREFIX } from '../pipeline/focus/topics.ts';
import { attemptsUsed, haltReason, MAX_ATTEMPTS } from '../pipeline/progress.ts';
import { stageName } from '../pipeline/stages.ts';
import type { Command } from './command.ts';
import { gateOutcome, stageNamed } from './gate-outcome.ts';
import { topicGate } from './topic-gate.ts';

const WAITS = {
  reviewer: 'would pass its gate. The review comes first.',
  writers: "would pass its gate. The reviewer's findings go to the writers first.",
};

export const run: Command = async (invocation) => {
  const task = invocation.positionals[0] ?? '';
  if (task.startsWith(TASK_PREFIX)) return topicGate(invocation, task, { records: true });
  const stage = stageNamed(task, 'complete');
  const result = await complete(invocation, stage, { review: invocation.flags.review === true });
  const record = requireEvidence(invocation.root).steps[stage.id];
  const halt = haltReason(record);
  const verdict = {
    passed: result.waitsFor ? WAITS[result.waitsFor] : 'passed its gate.',
    blocked: 'could not be checked because of the environment. No attempt was used.',
    failed: halt
      ? `has stopped. ${halt} See ${PATHS.failure}.`
      : `did not pass: ${attemptsUsed(record)} of ${MAX_ATTEMPTS} attempts used.`,
  }[result.outcome];
  return gateOutcome(stage, result, `${stageName(stage)} ${verdict} Run \`test-planner next\`.`);
};
