import { readEvidence } from '../src/pipeline/evidence/read.ts';
import { FOCUSED_AGENT, isOpen, TASK_PREFIX, topicsOf } from '../src/pipeline/focus/topics.ts';
import { blockerOf, haltReason } from '../src/pipeline/progress.ts';
import { AGENT_PREFIX, STAGES, type Stage, stageName, stageOf } from '../src/pipeline/stages.ts';
import { type Decision, deny, type Handler, inputText } from './event.ts';

const SEE_NEXT = 'Run `test-planner next`.';

const mustWaitFor = (stage: Stage): Decision =>
  deny(`${stageName(stage)} is not yet finished and approved. ${SEE_NEXT}`);

function guardFocusedAgent(root: string, brief: string): Decision | undefined {
  const evidence = readEvidence(root);
  const task = /^Task: (\S+)/m.exec(brief)?.[1];
  const topic = evidence && topicsOf(evidence).find(({ folder }) => `${TASK_PREFIX}${folder}` === task);
  if (!topic || !isOpen(topic)) return deny('This is no open topic. The person begins one with /generate-adhoc-tests.');
  const blocker = topic.remoteScenarios ? undefined : blockerOf(evidence, stageOf('tests'));
  return blocker && mustWaitFor(blocker);
}

export const handle: Handler = async (event, { root }) => {
  if (inputText(event, 'subagent_type') === `${AGENT_PREFIX}${FOCUSED_AGENT}`)
    return guardFocusedAgent(root, inputText(event, 'prompt'));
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
  return blocker && mustWaitFor(blocker);
};
