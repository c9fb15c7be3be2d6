import { checkTopic, completeTopic } from '../pipeline/focus/complete.ts';
import { stageOf } from '../pipeline/stages.ts';
import type { Invocation, Outcome } from './command.ts';
import { gateOutcome } from './gate-outcome.ts';

const VERDICTS = {
  passed: 'passes the checks that could run',
  failed: 'does not pass its checks yet',
  blocked: 'could not be checked because of the environment',
};

export async function topicGate(invocation: Invocation, task: string, { records = false } = {}): Promise<Outcome> {
  const result = await (records ? completeTopic : checkTopic)(invocation, task);
  const verdict = `${task} ${VERDICTS[result.outcome]}.${records ? ' Run `test-planner next`.' : ''}`;
  return gateOutcome(stageOf('tests'), result, verdict);
}
