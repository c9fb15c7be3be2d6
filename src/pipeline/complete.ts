import { type Diagnostic, error, errorsOf } from '../../validators/diagnostic.ts';
import { PATHS } from '../../validators/paths.ts';
import { Refusal } from '../project/errors.ts';
import { withLock } from '../project/lock.ts';
import { recordAuthors } from './authors.ts';
import { batchProgress } from './briefs/batches.ts';
import { assignmentsFor } from './briefs/index.ts';
import type { Context, Place } from './context.ts';
import { digest } from './evidence/digest.ts';
import { changedFiles, type Hashes, hashFiles } from './evidence/hashes.ts';
import { now, updateEvidence } from './evidence/write.ts';
import { GATES } from './gates/index.ts';
import { type GateResult, runGate } from './gates/run-gate.ts';
import { OutOfTime, stopTime } from './gates/time-limit.ts';
import { keepInventoryFresh } from './inventory/index.ts';
import { pendingQuestion } from './person/pending.ts';
import { settle } from './person/settle.ts';
import { haltReason } from './progress.ts';
import { recordEdits } from './refresh.ts';
import { holdForReview } from './results/review.ts';
import { type Stage, stageName, stagesBefore } from './stages.ts';
import { isFinished, type Standing, standingOf } from './standing.ts';

const SEE_NEXT = '`test-planner next` says what to do.';

export function refuse(code: string, message: string, more: Diagnostic[] = []): Refusal {
  return new Refusal([...more, error({ code, file: PATHS.evidence, message, fix: SEE_NEXT })]);
}

function notYet(stage: Stage, { stage: earlier, state, recheck }: Standing): Refusal {
  const broken = errorsOf(recheck?.diagnostics ?? []);
  return refuse('gate.out-of-order', `${stageName(stage)} must wait: ${stageName(earlier)} is ${state}.`, broken);
}

async function requireTurn(context: Context, stage: Stage): Promise<void> {
  for (const earlier of stagesBefore(stage)) {
    const standing = await standingOf(context, earlier);
    if (!isFinished(standing)) throw notYet(stage, standing);
  }
  const record = context.evidence.steps[stage.id];
  if (record.skipped) throw refuse('gate.skipped', `${stageName(stage)} was skipped.`);
  const halt = haltReason(record);
  if (halt) throw refuse('gate.halted', `${halt} The person must decide how to go on: see ${PATHS.failure}.`);
  const question = await pendingQuestion(context);
  if (question?.holdsGate && question.stage.id === stage.id)
    throw refuse('gate.question-pending', 'The person must answer a question first.');
}

/** A finished batch uses no attempt. One that got no further goes to the gate, so that it cannot repeat for ever. */
async function waitForBatches(context: Context, stage: Stage): Promise<void> {
  const { done = 0, total = 0 } = batchProgress(assignmentsFor(context, stage)) ?? {};
  if (done === total || done <= (context.evidence.steps[stage.id].batches ?? 0)) return;
  await updateEvidence(context.root, ({ steps }) => {
    Object.assign(steps[stage.id], { batches: done, findings: [] });
  });
  throw refuse('gate.more-batches', `${done} of ${total} batches are done. No attempt was used.`);
}

async function runInTime(context: Context, stage: Stage): Promise<GateResult> {
  try {
    return await runGate({ ...context, stopAt: stopTime(context.env) }, stage, { live: true });
  } catch (cause) {
    if (!(cause instanceof OutOfTime)) throw cause;
    // Earlier findings would send the agents back.
    await updateEvidence(context.root, ({ steps }) => {
      steps[stage.id].findings = [];
    });
    throw new Refusal([cause.finding]);
  }
}

/** The same failure has the same fingerprint, although its lines move and each seeding has a new id. */
export function fingerprint(diagnostics: Diagnostic[]): string {
  const steady = (message: string): string => message.replace(/[0-9a-f]{8}(-[0-9a-f]{4}){3}-[0-9a-f]{12}/g, '');
  const errors = errorsOf(diagnostics);
  return digest(errors.map(({ code, file, message }) => [code, file, steady(message)].join()).sort()).slice(0, 16);
}

async function record(context: Context, stage: Stage, result: GateResult, files: Hashes): Promise<void> {
  const { outcome, checks, diagnostics } = result;
  const notes = outcome === 'passed' ? (GATES[stage.id].notes?.(context) ?? []) : [];
  const kept = outcome === 'passed' && GATES[stage.id].keeps?.(context);
  await updateEvidence(context.root, ({ steps }) => {
    const own = steps[stage.id];
    own.attempts.push({ at: now(), outcome, ...(outcome === 'failed' && { fingerprint: fingerprint(diagnostics) }) });
    own.checks = checks;
    own.findings = diagnostics;
    if (outcome !== 'passed') return;
    recordAuthors(context.root, own, changedFiles(own.passed?.files ?? {}, files));
    if (own.passed) recordEdits(context, stage, own, changedFiles(own.passed.files, files));
    Object.assign(own, { passed: { at: now(), files }, revising: undefined, outdated: undefined, notes }, kept);
  });
}

export interface Completion extends GateResult {
  /** The gate of step 6 would pass, and is held back for these. */
  waitsFor?: 'reviewer' | 'writers';
}

/** Runs a gate and records the attempt. */
export function complete(place: Place, stage: Stage, { review = false } = {}): Promise<Completion> {
  return withLock(place.root, 'gate', async () => {
    await keepInventoryFresh(place);
    const context = await settle(place);
    await requireTurn(context, stage);
    await waitForBatches(context, stage);
    const gate = GATES[stage.id];
    const held = (await standingOf(context, stage)).state === 'done';
    // Hashed first, so that an edit made while the checks run is not taken for checked.
    const inputs = hashFiles(place.root, gate.inputs(context));
    const result = await runInTime(context, stage);
    // An app that is down today takes nothing from what was proven before.
    if (held && result.outcome === 'blocked') return result;
    const waitsFor = review && stage.id === 'tests' && result.outcome === 'passed' && (await holdForReview(context));
    if (waitsFor) return { ...result, waitsFor };
    if (result.outcome === 'passed') await gate.stamp?.(context, result.checks);
    await record(context, stage, result, { ...inputs, ...hashFiles(place.root, gate.stamped ?? []) });
    await settle(place);
    return result;
  });
}
