import { type Diagnostic, formatDiagnostic } from '../../../validators/diagnostic.ts';
import { exists } from '../../project/files.ts';
import type { Context } from '../context.ts';
import { recordOf } from '../evidence/read.ts';
import type { Update } from '../evidence/schema.ts';
import { briefWithoutEndpoint } from '../no-endpoint.ts';
import { definitionOf } from '../stages/index.ts';
import { AGENT_PREFIX, type Stage } from '../stages/table.ts';
import { updateOf } from '../update/protection.ts';
import { type Assignment, section } from './assignment.ts';
import { quoted } from './quoting.ts';

const MOST_FILES = 150;
const MOST_FINDINGS = 60;

const UPDATE_GOAL =
  'This is an update. Change only what the findings call for, and leave the rest as it is. ' +
  'Where the app changed on purpose, follow it, and remove what describes or tests a part that is gone.';

export interface Task {
  id: string;
  agent: string;
  brief: string;
}

const updateLines = ({ changes, remark, kept }: Update): string[] => [
  '',
  UPDATE_GOAL,
  ...section('The app has changed:', changes, 40, '`test-planner drift`'),
  ...section('The person said of this update:', remark ? [remark] : []),
  ...section('The person keeps these as they are, whatever the gate finds:', kept),
];

function brief(context: Context, stage: Stage, assignment: Assignment, findings: Diagnostic[]): string {
  const { id, goal, facts = [], outputs, read, checks } = assignment;
  const update = updateOf(context.evidence, stage);
  const files = [...new Set(read)].filter((file) => exists(context.root, file));
  const { lines, rest } = assignment.quotes ? quoted(context, files) : { lines: [], rest: files };
  const begun = outputs.filter((file) => exists(context.root, file));
  return [
    `Task: ${id}`,
    `Project: ${context.root}`,
    ...goal,
    ...(outputs.length > 0 ? [`Write: ${outputs.join(', ')}`] : []),
    ...(begun.length > 0
      ? [`Already there, perhaps with the person's edits. Change only what your task needs: ${begun.join(', ')}`]
      : []),
    ...(checks?.length === 0 ? [] : [`Check with: test-planner check ${id}`]),
    ...(update ? updateLines(update) : []),
    ...section('The person said:', recordOf(context.evidence, stage).remarks),
    ...section('The gate found:', findings.map(formatDiagnostic), MOST_FINDINGS, 'the check lists them all'),
    ...facts,
    ...(stage.id === 'tests' ? briefWithoutEndpoint(context) : []),
    ...section('Read these, and what they import:', rest, MOST_FILES, 'follow the imports of these'),
    ...lines,
  ].join('\n');
}

export function tasksFor(context: Context, stage: Stage, findings: Diagnostic[]): Task[] {
  const { assignments, due = assignments } = definitionOf(context, stage);
  const all = due(context, findings);
  const findingsOf = ({ owns }: Assignment): Diagnostic[] => (owns ? findings.filter(owns) : findings);
  const open = all.filter((assignment) => !assignment.isComplete || findingsOf(assignment).length > 0);
  // Batches share their files, so they go one at a time. The last one owns every finding.
  const batch = all.find(({ isComplete }) => !isComplete) ?? all.at(-1);
  return (batch?.isBatch ? [batch] : open.length > 0 ? open : all).map((assignment) => ({
    id: assignment.id,
    agent: `${AGENT_PREFIX}${assignment.agent ?? stage.agent}`,
    brief: brief(context, stage, assignment, findingsOf(assignment)),
  }));
}
