import { readFileSync } from 'node:fs';
import { contextOf } from '../src/pipeline/context.ts';
import { currentStage } from '../src/pipeline/progress.ts';
import { parseReview, REVIEW_FORM, recordReview } from '../src/pipeline/results/review.ts';
import { definitionOf } from '../src/pipeline/stages/index.ts';
import { AGENT_PREFIX, REVIEWER } from '../src/pipeline/stages/table.ts';
import { openTopics, ownFiles } from '../src/pipeline/topics/topics.ts';
import { unlessItFails } from '../src/project/errors.ts';
import { listFiles, readText } from '../src/project/files.ts';
import { type Handler, taskIn } from './event.ts';

const takeReview: Handler = async (event, { root }) => {
  const findings = parseReview(event.last_assistant_message ?? '');
  if (findings) await recordReview(root, findings);
  return findings || event.stop_hook_active ? undefined : { block: REVIEW_FORM };
};

export const handle: Handler = async (event, project) => {
  const { root } = project;
  if (event.agent_type === `${AGENT_PREFIX}${REVIEWER}`) return takeReview(event, project);
  if (event.stop_hook_active || /^\W*Question\b/im.test(event.last_assistant_message ?? '')) return undefined;
  const context = contextOf(project);
  // The brief is the first record of the agent's transcript.
  const transcript = unlessItFails(() => readFileSync(event.agent_transcript_path ?? '', 'utf8'));
  const task = taskIn(transcript?.split('\n', 1)[0] ?? '');
  const stage = openTopics(context.evidence).find((topic) => topic.task === task) ?? currentStage(context.evidence);
  if (!stage) return undefined;
  const assignments = definitionOf(context, stage)
    .assignments(context)
    .filter(({ agent = stage.agent }) => event.agent_type === `${AGENT_PREFIX}${agent}`);
  const assignment = assignments.length === 1 ? assignments[0] : assignments.find(({ id }) => id === task);
  const filesIn = (folder: string): string[] => (stage.topic ? ownFiles(root, stage.topic) : listFiles(root, folder));
  const missing = assignment?.outputs.filter((output) => !readText(root, output).value && filesIn(output).length === 0);
  if (!missing?.length) return undefined;
  return {
    block: `Not written yet: ${missing.join(', ')}. Write it, or end with "Question:" and what you need from the person.`,
  };
};
