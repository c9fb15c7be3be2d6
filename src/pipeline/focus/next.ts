import type { Action } from '../action.ts';
import type { Context } from '../context.ts';
import { digest } from '../evidence/digest.ts';
import { hashFiles } from '../evidence/hashes.ts';
import { topicTask } from './brief.ts';
import { ownFiles } from './gate.ts';
import { topicLines } from './lines.ts';
import { isOpen, TASK_PREFIX, type Topic } from './topics.ts';

const commandFor = ({ folder }: Topic): string => `test-planner complete ${TASK_PREFIX}${folder}`;

/** It has tests on disk, and they are not the very ones that its gate refused. */
function isReady({ root }: Context, topic: Topic): boolean {
  const files = ownFiles(root, topic);
  return files.length > 0 && digest(hashFiles(root, files)) !== topic.refused;
}

export function workOnTopics(context: Context, topics: Topic[]): Action {
  const open = topics.filter(isOpen);
  const [first] = open;
  if (!first) return { kind: 'done', summary: topics.flatMap(topicLines).join('\n') || 'No topic was finished.' };
  const ready = open.find((topic) => isReady(context, topic));
  if (ready) return { kind: 'command', command: commandFor(ready) };
  const tasks = open.map((topic) => topicTask(context, topic));
  return { kind: 'agents', stage: 'tests', tasks, afterwards: commandFor(first) };
}
