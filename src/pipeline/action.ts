import type { Task } from './briefs/index.ts';
import type { ToolInput } from './person/question.ts';
import type { StageId } from './stages.ts';

/** What `next` says to do. */
export type Action =
  | { kind: 'agents'; stage: StageId; tasks: Pick<Task, 'id' | 'agent' | 'brief'>[]; afterwards: string }
  | { kind: 'command'; command: string }
  | { kind: 'question'; topic: string; input: ToolInput }
  | { kind: 'done'; summary: string }
  | { kind: 'stopped'; reason: string };
