import { type Diagnostic, formatDiagnostic } from '../../../validators/diagnostic.ts';
import { exists } from '../../project/files.ts';
import type { Context } from '../context.ts';
import { AGENT_PREFIX, type Stage, type StageId } from '../stages.ts';
import type { Assignment } from './assignment.ts';
import { factoryAssignment, planAssignment } from './factory.ts';
import * as steps from './steps.ts';
import { testAssignments } from './tests.ts';

const MOST_FILES = 150;
const MOST_FINDINGS = 60;

const ASSIGNMENTS: Record<StageId, (context: Context) => Assignment | Assignment[]> = {
  knowledge: steps.knowledgeAssignment,
  audit: steps.auditAssignment,
  scenarios: steps.scenariosAssignment,
  plan: planAssignment,
  factory: factoryAssignment,
  lifecycle: steps.lifecycleAssignment,
  tests: testAssignments,
};

export interface Task {
  id: string;
  agent: string;
  brief: string;
}

export function assignmentsFor(context: Context, stage: Stage): Assignment[] {
  return [ASSIGNMENTS[stage.id](context)].flat();
}

function section(title: string, items: string[], most: number, rest: string): string[] {
  const more = items.length > most ? [`- and ${items.length - most} more: ${rest}`] : [];
  return items.length > 0 ? ['', title, ...items.slice(0, most).map((item) => `- ${item}`), ...more] : [];
}

function brief(
  context: Context,
  stage: Stage,
  { id, goal, outputs, read }: Assignment,
  findings: Diagnostic[],
): string {
  const { remarks } = context.evidence.steps[stage.id];
  const files = [...new Set(read)].filter((file) => exists(context.root, file));
  const begun = outputs.filter((file) => exists(context.root, file));
  return [
    `Task: ${id}`,
    `Project: ${context.root}`,
    ...goal,
    ...(outputs.length > 0 ? [`Write: ${outputs.join(', ')}`] : []),
    ...(begun.length > 0
      ? [`Already there, perhaps with the person's edits. Read it and keep what is right: ${begun.join(', ')}`]
      : []),
    `Check with: test-planner check ${id}`,
    ...section('The person said:', remarks, Number.POSITIVE_INFINITY, ''),
    ...section('The gate found:', findings.map(formatDiagnostic), MOST_FINDINGS, 'the check lists them all'),
    ...section('Read:', files, MOST_FILES, 'follow the imports of these'),
  ].join('\n');
}

export function tasksFor(context: Context, stage: Stage, findings: Diagnostic[]): Task[] {
  const all = assignmentsFor(context, stage).map((assignment) => ({
    assignment,
    own: findings.filter(({ file }) => assignment.owns?.(file) ?? true),
  }));
  const open = all.filter(({ assignment, own }) => !assignment.isComplete || own.length > 0);
  return (open.length > 0 ? open : all).map(({ assignment, own }) => ({
    id: assignment.id,
    agent: `${AGENT_PREFIX}${stage.agent}`,
    brief: brief(context, stage, assignment, own),
  }));
}
