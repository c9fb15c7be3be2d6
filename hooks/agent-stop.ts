import { createReadStream } from 'node:fs';
import { createInterface } from 'node:readline';
import { assignmentsFor } from '../src/pipeline/briefs/index.ts';
import { contextOf } from '../src/pipeline/context.ts';
import { ownFiles } from '../src/pipeline/focus/gate.ts';
import { FOCUSED_AGENT, isOpen, pathOf, TASK_PREFIX, topicsOf } from '../src/pipeline/focus/topics.ts';
import { currentStage } from '../src/pipeline/progress.ts';
import { AGENT_PREFIX, REVIEWER } from '../src/pipeline/stages.ts';
import { listFiles, readText } from '../src/project/files.ts';
import type { Decision, Handler } from './event.ts';
import { takeReview } from './take-review.ts';

/** From the brief, which is the first record of the agent's transcript. */
async function taskOf(transcript: string): Promise<string | undefined> {
  const input = createReadStream(transcript);
  try {
    for await (const line of createInterface({ input })) return /Task: ([^\s\\"]+)/.exec(line)?.[1];
    return undefined;
  } catch {
    return undefined;
  } finally {
    input.destroy();
  }
}

const sendBack = (missing: string[]): Decision => ({
  block: `Not written yet: ${missing.join(', ')}. Write it, or end with "Question:" and what you need from the person.`,
});

export const handle: Handler = async (event, place) => {
  if (event.agent_type === `${AGENT_PREFIX}${REVIEWER}`) return takeReview(event, place);
  if (event.stop_hook_active || /^\W*Question\b/im.test(event.last_assistant_message ?? '')) return undefined;
  const context = contextOf(place);
  if (event.agent_type === `${AGENT_PREFIX}${FOCUSED_AGENT}`) {
    const task = await taskOf(event.agent_transcript_path ?? '');
    const topic = topicsOf(context.evidence).find(({ folder }) => `${TASK_PREFIX}${folder}` === task);
    return topic && isOpen(topic) && ownFiles(place.root, topic).length === 0 ? sendBack([pathOf(topic)]) : undefined;
  }
  const stage = currentStage(context.evidence);
  if (!stage || event.agent_type !== `${AGENT_PREFIX}${stage.agent}`) return undefined;
  const assignments = assignmentsFor(context, stage);
  const task = await taskOf(event.agent_transcript_path ?? '');
  const assignment = assignments.length === 1 ? assignments[0] : assignments.find(({ id }) => id === task);
  const isWritten = (output: string): boolean =>
    !!readText(place.root, output).value || listFiles(place.root, output).length > 0;
  const missing = assignment?.outputs.filter((output) => !isWritten(output)) ?? [];
  return missing.length > 0 ? sendBack(missing) : undefined;
};
