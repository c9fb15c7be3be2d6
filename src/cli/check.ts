import { hasErrors } from '../../validators/diagnostic.ts';
import { check } from '../pipeline/check.ts';
import { TASK_PREFIX } from '../pipeline/focus/topics.ts';
import type { Command } from './command.ts';
import { gateOutcome, stageNamed, worthPrinting } from './gate-outcome.ts';
import { topicGate } from './topic-gate.ts';

export const run: Command = async (invocation) => {
  const task = invocation.positionals[0] ?? '';
  if (task.startsWith(TASK_PREFIX)) return topicGate(invocation, task);
  const stage = stageNamed(task.split('/')[0] ?? '', 'check');
  const result = await check(invocation, stage, task.includes('/') ? task : undefined);
  if (task.includes('/')) {
    const text = hasErrors(result.diagnostics) ? `${task} does not pass its checks yet.` : `${task} passes its checks.`;
    const { shown, rest } = worthPrinting(result.diagnostics);
    return {
      diagnostics: result.diagnostics,
      shown,
      couldNotRun: result.outcome === 'blocked',
      fields: { step: stage.id },
      text: [...rest, text].join('\n'),
    };
  }
  const allRan = result.checks.every(({ status }) => status !== 'not-run');
  const passes = allRan ? 'The work passes its checks.' : 'The work passes the checks that could run.';
  return gateOutcome(stage, result, result.outcome === 'passed' ? passes : 'The work does not pass its checks yet.');
};
