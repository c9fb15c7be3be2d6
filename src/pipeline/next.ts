import { errorsOf } from '../../validators/diagnostic.ts';
import type { Action } from './action.ts';
import { batchProgress } from './briefs/batches.ts';
import { assignmentsFor, tasksFor } from './briefs/index.ts';
import type { Context, Place } from './context.ts';
import { workOnTopics } from './focus/next.ts';
import { focusAtWork } from './focus/turn.ts';
import { runGate } from './gates/run-gate.ts';
import { keepInventoryFresh } from './inventory/index.ts';
import { readLocalState } from './local-run.ts';
import { keepWhole } from './person/fit.ts';
import { pendingQuestion } from './person/pending.ts';
import { toolInput } from './person/question.ts';
import { settle } from './person/settle.ts';
import { isReviewDue, isUnmended } from './progress.ts';
import { firstUnfinished, type Standing } from './standing.ts';
import { readStatus } from './status.ts';
import { keptFilesStop } from './update/edited-files.ts';

async function workOn(context: Context, { stage, recheck }: Standing): Promise<Action> {
  const record = context.evidence.steps[stage.id];
  const command = `test-planner complete ${stage.id}${stage.id === 'tests' && !record.passed ? ' --review' : ''}`;
  const now = recheck ?? (await runGate(context, stage, { live: false }));
  // The writers may change neither the app nor the machine, so they cannot mend what blocked the gate.
  if (stage.id === 'tests' && now.outcome === 'passed' && record.attempts.at(-1)?.outcome === 'blocked')
    return { kind: 'command', command };
  const justWaived = record.waivers.length > 0 && record.attempts.at(-1)?.outcome === 'reset';
  // Work that is already on disk, after a resume or an edit, goes to the gate without an agent. Step 5 leaves none.
  const isOnDisk =
    record.passed !== undefined ||
    justWaived ||
    record.imported ||
    now.checks.some(({ status }) => status === 'passed');
  const { done, total } = (!record.passed && !justWaived && batchProgress(assignmentsFor(context, stage))) || {};
  if (
    now.outcome === 'passed' &&
    isOnDisk &&
    done === total &&
    !isReviewDue(record) &&
    !isUnmended(record) &&
    !record.revising
  )
    return { kind: 'command', command };
  const isBegun = record.attempts.length > 0 || record.imported;
  const findings = errorsOf(isUnmended(record) ? record.findings : isBegun ? now.diagnostics : []);
  const tasks = tasksFor(context, stage, findings).map(({ id, agent, brief }) => ({ id, agent, brief }));
  return { kind: 'agents', stage: stage.id, tasks, afterwards: command };
}

/** The one thing to do now. */
export async function nextAction(place: Place): Promise<Action> {
  await keepInventoryFresh(place);
  const context = await settle(place);
  const standing = await firstUnfinished(context);
  const focus = await focusAtWork(context);
  if (!standing && !focus) return { kind: 'done', summary: (await readStatus(place.root, place.env)).text };
  if (readLocalState(place.root).paused)
    return { kind: 'stopped', reason: 'The person has stopped the run. /generate-tests goes on from here.' };
  const question = await pendingQuestion(context);
  if (question) {
    keepWhole(place.root, question.text);
    return { kind: 'question', topic: question.topic, input: toolInput(question) };
  }
  if (focus || !standing) return workOnTopics(context, focus?.topics ?? []);
  const reason = keptFilesStop(context, standing);
  return reason ? { kind: 'stopped', reason } : workOn(context, standing);
}
