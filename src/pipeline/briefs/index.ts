import { type Diagnostic, formatDiagnostic } from '../../../validators/diagnostic.ts';
import { exists } from '../../project/files.ts';
import type { Context } from '../context.ts';
import { isReviewDue } from '../progress.ts';
import { AGENT_PREFIX, type Stage, type StageId } from '../stages.ts';
import { updateLines } from '../update/brief.ts';
import type { Assignment } from './assignment.ts';
import { factoryAssignment, planAssignment } from './factory.ts';
import { lifecycleAssignment } from './lifecycle.ts';
import { reviewAssignment } from './review.ts';
import { section } from './section.ts';
import { auditAssignments, knowledgeAssignments, scenariosAssignments } from './survey.ts';
import { testAssignments } from './tests.ts';

const MOST_FILES = 150;
const MOST_FINDINGS = 60;

const ASSIGNMENTS: Record<StageId, (context: Context) => Assignment | Assignment[]> = {
  knowledge: knowledgeAssignments,
  audit: auditAssignments,
  scenarios: scenariosAssignments,
  plan: planAssignment,
  factory: factoryAssignment,
  lifecycle: lifecycleAssignment,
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

export function brief(
  context: Context,
  stage: Stage,
  { id, goal, facts = [], outputs, read, isReadOnly }: Assignment,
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
      ? [`Already there, perhaps with the person's edits. Change only what your task needs: ${begun.join(', ')}`]
      : []),
    ...(isReadOnly ? [] : [`Check with: test-planner check ${id}`]),
    ...updateLines(context),
    ...section('The person said:', remarks),
    ...section('The gate found:', findings.map(formatDiagnostic), MOST_FINDINGS, 'the check lists them all'),
    ...facts,
    ...section('Read these, and what they import:', files, MOST_FILES, 'follow the imports of these'),
  ].join('\n');
}

export function tasksFor(context: Context, stage: Stage, findings: Diagnostic[]): Task[] {
  const isForReviewer = isReviewDue(context.evidence.steps[stage.id]) && findings.length === 0;
  const all = (isForReviewer ? [reviewAssignment(context)] : assignmentsFor(context, stage)).map((assignment) => ({
    assignment,
    own: findings.filter((finding) => assignment.owns?.(finding) ?? true),
  }));
  const open = all.filter(({ assignment, own }) => !assignment.isComplete || own.length > 0);
  const due = open.length > 0 ? open : all;
  // Batches share their files, so they go one at a time. The last one owns every finding.
  const batch = all.find(({ assignment }) => !assignment.isComplete) ?? all.at(-1);
  return (batch?.assignment.isBatch ? [batch] : due).map(({ assignment, own }) => ({
    id: assignment.id,
    agent: `${AGENT_PREFIX}${assignment.agent ?? stage.agent}`,
    brief: brief(context, stage, assignment, own),
  }));
}
