import { readEvidence } from '../src/pipeline/evidence/read.ts';
import { blockerOf, haltReason } from '../src/pipeline/progress.ts';
import { AGENT_PREFIX, STAGES, stageName } from '../src/pipeline/stages.ts';
import { deny, type Handler, inputText } from './event.ts';

const SEE_NEXT = 'Run `test-planner next`.';

export const handle: Handler = async (event, { root }) => {
  const stages = STAGES.filter(({ agent }) => `${AGENT_PREFIX}${agent}` === inputText(event, 'subagent_type'));
  // One agent plans and then builds. Its brief says which of the two it is sent to do.
  const task = /^Task: (\w+)/m.exec(inputText(event, 'prompt'))?.[1];
  const stage = stages.find(({ id }) => id === task) ?? stages[0];
  if (!stage) return undefined;
  const evidence = readEvidence(root);
  if (!evidence) return deny('No run has been started. The person starts one with /generate-tests.');
  const record = evidence.steps[stage.id];
  if (record.skipped) return deny(`${stageName(stage)} was skipped. ${SEE_NEXT}`);
  if (haltReason(record))
    return deny(`${stageName(stage)} has stopped, and the person must decide how to go on. ${SEE_NEXT}`);
  const blocker = blockerOf(evidence, stage);
  return blocker && deny(`${stageName(blocker)} is not yet finished and approved. ${SEE_NEXT}`);
};
