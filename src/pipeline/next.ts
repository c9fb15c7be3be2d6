import { errorsOf, hasErrors } from '../../validators/diagnostic.ts';
import { PATHS } from '../../validators/paths.ts';
import { claudeTooOld } from '../project/claude-code.ts';
import { CannotRun } from '../project/errors.ts';
import { exists } from '../project/files.ts';
import { lastSweep } from '../sweep/last.ts';
import { batchProgress } from './briefs/assignment.ts';
import { type Task, tasksFor } from './briefs/index.ts';
import { isChallengerDue } from './challenges/round.ts';
import type { Context, Project } from './context.ts';
import { recordOf } from './evidence/read.ts';
import { inventoryOf, keepInventoryFresh } from './inventory/index.ts';
import { readLocalState, updateLocalState } from './local-run.ts';
import { deferApprovals, deferredStages } from './person/deferring.ts';
import { pendingQuestion } from './person/pending.ts';
import { keepWhole, type ToolInput, toolInput } from './person/question.ts';
import { settle } from './person/settle.ts';
import { isReviewDue } from './progress.ts';
import { isListingRules } from './rules/listing.ts';
import { type GateResult, runGate } from './run-gate.ts';
import { definitionOf } from './stages/index.ts';
import { type Stage, type StageId, stageOf } from './stages/table.ts';
import { agendaOf, type Standing } from './standing.ts';
import { statusOf } from './status.ts';
import { topicLines } from './summary.ts';
import { topicsIn } from './topics/focus.ts';
import { hasUntriedTests } from './topics/topics.ts';
import { keptFilesStop } from './update/edited-files.ts';
import { textOf } from './words.ts';

/** What `next` says to do. */
export type Action =
  | { kind: 'agents'; stage: StageId; tasks: Task[]; afterwards: string; first?: string }
  | { kind: 'command'; command: string }
  | { kind: 'question'; topic: string; input: ToolInput }
  | { kind: 'done'; summary: string }
  | { kind: 'stopped'; reason: string };

function gateCommand({ evidence }: Context, { task }: Stage): string {
  return `test-planner complete ${task}${task === 'tests' && !evidence.steps.tests.passed ? ' --review' : ''}`;
}

/** Work that is already on disk, after a resume or an edit, goes to the gate without an agent. Step 5 leaves none. */
function isReadyForGate(context: Context, stage: Stage, { outcome, checks }: GateResult): boolean {
  if (stage.topic) return hasUntriedTests(context.root, definitionOf(context, stage).inputs(context), stage.topic);
  // A part that its agents have delivered goes to its own check.
  if (stage.id === 'tests' && (isListingRules(context) || isChallengerDue(context))) {
    const { findings } = context.evidence.steps.tests;
    return (
      !hasErrors(findings) &&
      !!definitionOf(context, stage)
        .due?.(context, [])
        .every(({ isComplete }) => isComplete)
    );
  }
  if (outcome !== 'passed') return false;
  const record = recordOf(context.evidence, stage);
  const latest = record.attempts.at(-1)?.outcome;
  // The writers may change neither the app nor the machine, so they cannot mend what blocked the gate.
  if (stage.id === 'tests' && latest === 'blocked') return true;
  if (isReviewDue(record) || hasErrors(record.findings) || record.revising) return false;
  const justWaived = record.waivers.length > 0 && latest === 'reset';
  if (record.passed || justWaived) return true;
  const { done, total } = batchProgress(definitionOf(context, stage).assignments(context));
  return done === total && (record.imported === true || checks.some(({ status }) => status === 'passed'));
}

/** The audit reads only the app's source, so its agent need not wait for step 1. Its gate still does. */
async function auditBeside(context: Context): Promise<Task[]> {
  const { root } = context;
  if (readLocalState(root).reviewEach || inventoryOf(context).models.length === 0 || exists(root, PATHS.audit))
    return [];
  await updateLocalState(root, { beside: 'audit' });
  return tasksFor(context, stageOf('audit'), []);
}

/** Several stages are due only where they are topics, whose agents work side by side. */
async function workOn(context: Context, due: Standing[], first: Stage): Promise<Action> {
  const tasks: Task[] = [];
  for (const { stage, recheck } of due) {
    const now = recheck ?? (await runGate(context, stage, { live: false }));
    if (isReadyForGate(context, stage, now)) return { kind: 'command', command: gateCommand(context, stage) };
    const { attempts, imported, findings } = recordOf(context.evidence, stage);
    const isBegun = attempts.length > 0 || imported;
    tasks.push(...tasksFor(context, stage, errorsOf(hasErrors(findings) ? findings : isBegun ? now.diagnostics : [])));
  }
  const { attempts, batches } = context.evidence.steps.knowledge;
  const isOpening = first.id === 'knowledge' && attempts.length === 0;
  if (isOpening) tasks.push(...(await auditBeside(context)));
  const sweep = isOpening && !batches && !lastSweep(context.root) && { first: 'test-planner sweep' };
  return { kind: 'agents', stage: first.id, tasks, afterwards: gateCommand(context, first), ...sweep };
}

/** The one thing to do now. */
export async function nextAction(project: Project): Promise<Action> {
  // Its hooks would not run, so no answer would ever be recorded.
  const tooOld = claudeTooOld(project.env.CLAUDE_CODE_EXECPATH);
  if (tooOld) throw new CannotRun(tooOld);
  await keepInventoryFresh(project);
  const context = await deferApprovals(await settle(project));
  const { due, focus } = await agendaOf(context);
  const [first] = due;
  if (!first && !focus && deferredStages(context).length === 0)
    return { kind: 'done', summary: (await statusOf(context)).text };
  if (readLocalState(project.root).paused)
    return { kind: 'stopped', reason: 'The person has stopped the run. /generate-tests goes on from here.' };
  const question = await pendingQuestion(context);
  if (question) {
    keepWhole(project.root, question.lines);
    return { kind: 'question', topic: question.topic, input: toolInput(question) };
  }
  if (!first) {
    const lines = topicsIn(context.evidence, focus).flatMap(topicLines).map(textOf);
    return { kind: 'done', summary: lines.join('\n') || 'No topic was finished.' };
  }
  const reason = keptFilesStop(context, first);
  return reason ? { kind: 'stopped', reason } : workOn(context, due, first.stage);
}
