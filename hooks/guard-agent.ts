import { withBrief } from '../src/pipeline/briefs/handing.ts';
import { readEvidence, recordOf } from '../src/pipeline/evidence/read.ts';
import { readLocalState } from '../src/pipeline/local-run.ts';
import { blockerOf, haltReason } from '../src/pipeline/progress.ts';
import { AGENT_PREFIX, CHALLENGER, RULE_LISTER, STAGES, stageName, TOPIC_AGENT } from '../src/pipeline/stages/table.ts';
import { openTopics } from '../src/pipeline/topics/topics.ts';
import { deny, type Handler, inputText, taskIn } from './event.ts';

const SEE_NEXT = 'Run `test-planner next`.';

const refuseOutOfTurn: Handler = async (event, { root }) => {
  const agent = inputText(event, 'subagent_type').slice(AGENT_PREFIX.length);
  const own = STAGES.filter(
    (stage) => stage.agent === agent || (stage.id === 'tests' && [RULE_LISTER, CHALLENGER].includes(agent)),
  );
  if (own.length === 0 && agent !== TOPIC_AGENT) return undefined;
  const evidence = readEvidence(root);
  if (!evidence) return deny('No run has been started. The person starts one with /generate-tests.');
  // One agent plans and then builds, and one writes every topic. Its brief says which it is sent to do.
  const task = taskIn(inputText(event, 'prompt'));
  const stage = (agent === TOPIC_AGENT ? openTopics(evidence) : own).find((one) => one.task === task) ?? own[0];
  if (!stage) return deny('This is no open topic. The person begins one with /generate-adhoc-tests.');
  const record = recordOf(evidence, stage);
  if (record.skipped) return deny(`${stageName(stage)} was skipped. ${SEE_NEXT}`);
  if (haltReason(record))
    return deny(`${stageName(stage)} has stopped, and the person must decide how to go on. ${SEE_NEXT}`);
  const blocker = readLocalState(root).beside === stage.id ? undefined : blockerOf(evidence, stage);
  return blocker && deny(`${stageName(blocker)} is not yet finished and approved. ${SEE_NEXT}`);
};

export const handle: Handler = async (event, project) => {
  const prompt = withBrief(project.root, inputText(event, 'prompt'));
  const updatedInput = { ...event.tool_input, ...(prompt && { prompt }) };
  const refusal = await refuseOutOfTurn({ ...event, tool_input: updatedInput }, project);
  return refusal ?? (prompt ? { updatedInput } : undefined);
};
