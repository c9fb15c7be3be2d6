import { hasErrors } from '../../validators/diagnostic.ts';
import { listPatches } from '../pipeline/challenges/patches.ts';
import { CHALLENGES_CHECK } from '../pipeline/challenges/round.ts';
import { check } from '../pipeline/check.ts';
import { TOPIC_PREFIX } from '../pipeline/stages/table.ts';
import type { Command } from './command.ts';
import { gateOutcome, taskNamed } from './gate-outcome.ts';

export const run: Command = async (invocation) => {
  const task = invocation.positionals[0] ?? '';
  const isPart = task.includes('/') && !task.startsWith(TOPIC_PREFIX);
  const stage = taskNamed(invocation.root, isPart ? (task.split('/')[0] ?? '') : task);
  const result = await check(invocation, stage, isPart ? task : undefined);
  if (isPart) {
    // The checks' results are those of the whole stage, so only this part's findings count.
    const ok = !hasErrors(result.diagnostics);
    const text = ok ? `${task} passes its checks.` : `${task} does not pass its checks yet.`;
    // But a writer who was sent a planted bug must know whether it was tried again.
    const checks = result.checks.filter(
      ({ code }) => code === CHALLENGES_CHECK && listPatches(invocation.root).length > 0,
    );
    return { ...gateOutcome(stage, { ...result, checks }, text), ok, fields: { step: stage.id } };
  }
  const allRan = result.checks.every(({ status }) => status !== 'not-run');
  const passes = allRan ? 'The work passes its checks.' : 'The work passes the checks that could run.';
  return gateOutcome(stage, result, result.outcome === 'passed' ? passes : 'The work does not pass its checks yet.');
};
