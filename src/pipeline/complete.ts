import { type Diagnostic, error, errorsOf, warning } from '../../validators/diagnostic.ts';
import { PATHS } from '../../validators/paths.ts';
import { Refusal } from '../project/errors.ts';
import { withLock } from '../project/lock.ts';
import { batchProgress } from './briefs/assignment.ts';
import { isChallengerDue, PATCHES_CHECK } from './challenges/round.ts';
import { requireOpenTopic } from './check.ts';
import { OutOfTime } from './checks/check.ts';
import { type Context, contextOf, type Project } from './context.ts';
import { digest, type Hashes, hashFiles } from './evidence/hashes.ts';
import { recordOf } from './evidence/read.ts';
import { steady } from './evidence/waivers.ts';
import { now, updateEvidence, updateRecord } from './evidence/write.ts';
import { keepInventoryFresh } from './inventory/index.ts';
import { pendingQuestion } from './person/pending.ts';
import { settle } from './person/settle.ts';
import { haltNotice } from './progress.ts';
import { acceptFiles } from './refresh.ts';
import { holdForReview } from './results/review.ts';
import { isListingRules, RULES_CHECK } from './rules/listing.ts';
import { type GateResult, runGate } from './run-gate.ts';
import { definitionOf } from './stages/index.ts';
import { type Stage, stageName, stagesBefore } from './stages/table.ts';
import { firstUnfinished, standingOf } from './standing.ts';
import { budgetLine } from './suite.ts';
import { textOf } from './words.ts';

const SEE_NEXT = '`test-planner next` says what to do.';

export function refuse(code: string, message: string, more: Diagnostic[] = []): Refusal {
  return new Refusal([...more, error({ code, file: PATHS.evidence, message, fix: SEE_NEXT })]);
}

async function requireTurn(context: Context, stage: Stage): Promise<void> {
  const needed = await firstUnfinished(context, stagesBefore(stage));
  if (needed) {
    const message = `${stageName(stage)} must wait: ${stageName(needed.stage)} is ${needed.state}.`;
    throw refuse('gate.out-of-order', message, errorsOf(needed.recheck?.diagnostics ?? []));
  }
  const record = recordOf(context.evidence, stage);
  if (record.skipped) throw refuse('gate.skipped', `${stageName(stage)} was skipped.`);
  const halt = haltNotice(stage, record);
  if (halt) throw refuse('gate.halted', `${halt} The person must decide how to go on.`);
  const question = stage.topic ? undefined : await pendingQuestion(context);
  if (question?.holdsGate !== stage.id) return;
  const how =
    question.topic === 'app' ? '' : ` From a terminal, they agree with \`test-planner approve ${question.topic}\`.`;
  throw refuse(
    'gate.question-pending',
    `The person must answer this first: ${question.lines.map(textOf).join(' ')}${how}`,
  );
}

/** A finished batch uses no attempt. One that got no further goes to the gate, so that it cannot repeat for ever. */
async function waitForBatches(context: Context, stage: Stage): Promise<void> {
  const { done, total } = batchProgress(definitionOf(context, stage).assignments(context));
  if (done === total || done <= (recordOf(context.evidence, stage).batches ?? 0)) return;
  await updateRecord(context.root, stage, (record) => Object.assign(record, { batches: done, findings: [] }));
  const message = `${done} of ${total} batches are done. No attempt was used.`;
  throw new Refusal([warning({ code: 'gate.more-batches', message, fix: SEE_NEXT })]);
}

async function runInTime(context: Context, stage: Stage): Promise<GateResult> {
  try {
    return await runGate(context, stage, { live: true });
  } catch (cause) {
    if (!(cause instanceof OutOfTime)) throw cause;
    // Earlier findings would send the agents back.
    await updateRecord(context.root, stage, (record) => Object.assign(record, { findings: [] }));
    throw new Refusal(cause.diagnostics.slice(-1));
  }
}

/** The same failure has the same fingerprint, although its lines move. */
function fingerprint(diagnostics: Diagnostic[]): string {
  const errors = errorsOf(diagnostics);
  return digest(errors.map(({ code, file, message }) => [code, file, steady(message)].join()).sort()).slice(0, 16);
}

const isPass = ({ outcome }: { outcome: string }): boolean => outcome === 'passed';

function recordAttempt(context: Context, stage: Stage, result: GateResult, files: Hashes): Promise<void> {
  const { outcome, checks, diagnostics } = result;
  const { notes, keep } = definitionOf(context, stage);
  return updateEvidence(context.root, async (evidence) => {
    const record = recordOf(evidence, stage);
    const failed = outcome === 'failed';
    record.attempts.push({ at: now(), outcome, ...(failed && { fingerprint: fingerprint(diagnostics) }) });
    Object.assign(record, {
      checks,
      findings: diagnostics,
      refused: failed && stage.topic ? digest(files) : undefined,
    });
    if (outcome !== 'passed') return;
    if (!stage.topic) acceptFiles(context, stage, record, files);
    // Step 6 passes again for each new test. That leaves no trace here, where two branches would collide.
    const earlier = stage.task === 'tests' ? record.passed : undefined;
    if (earlier) record.attempts.splice(record.attempts.slice(0, -1).findLastIndex(isPass) + 1 || Infinity);
    // A topic that was named again keeps the tests of its earlier rounds.
    record.passed = { at: earlier?.at ?? now(), files: { ...stage.topic?.passed?.files, ...files } };
    Object.assign(record, { revising: undefined, outdated: undefined, notes: notes?.(context) ?? [] });
    await keep?.(contextOf(context, evidence), record, files);
  });
}

/** The rules and the patches of step 6 are each accepted once, before the work that follows from them. */
async function acceptPart(context: Context, stage: Stage): Promise<Completion | undefined> {
  const isListing = stage.task === 'tests' && isListingRules(context);
  const isPlanting = stage.task === 'tests' && isChallengerDue(context);
  if (!isListing && !isPlanting) return undefined;
  const result = await runGate(context, stage, { live: true, only: [isListing ? RULES_CHECK : PATCHES_CHECK] });
  if (result.outcome !== 'passed') return recordAttempt(context, stage, result, {}).then(() => result);
  const accepted = isListing ? { rulesListed: true } : { planted: true };
  await updateRecord(context.root, stage, (record) => Object.assign(record, accepted, { findings: [] }));
  Object.assign(context.evidence.steps.tests, accepted, { findings: [] });
  return isListing ? { ...result, waitsFor: 'tests', budget: budgetLine(context) } : undefined;
}

export interface Completion extends GateResult {
  /** The gate of step 6 would pass, and is held back for these. */
  waitsFor?: 'tests' | 'reviewer' | 'writers';
  /** Once the rules are listed: what their tests will cost. */
  budget?: string;
}

/** Runs a gate and records the attempt. Each topic has a lock of its own, so that several can run at once. */
export function complete(project: Project, named: Stage, { review = false } = {}): Promise<Completion> {
  return withLock(project.root, named.topic ? `topic-${digest(named.task).slice(0, 16)}` : 'gate', async () => {
    await keepInventoryFresh(project);
    const context = await settle(project);
    // Whoever held the lock may have finished the topic.
    const stage = named.topic ? requireOpenTopic(context.evidence, named.task) : named;
    await requireTurn(context, stage);
    await waitForBatches(context, stage);
    const part = await acceptPart(context, stage);
    if (part) return part;
    const { inputs, stamp, stamped = [] } = definitionOf(context, stage);
    const wasDone = (await standingOf(context, stage)).state === 'done';
    // Hashed first, so that an edit made while the checks run is not taken for checked.
    const files = hashFiles(project.root, inputs(context));
    // The checks and the stamp share one context, and so one start of the app.
    const result = await runInTime(context, stage);
    // An app that is down today takes nothing from what was proven before.
    if (wasDone && result.outcome === 'blocked') return result;
    const waitsFor =
      review &&
      stage.task === 'tests' &&
      result.outcome === 'passed' &&
      (await holdForReview(context, result.diagnostics));
    if (waitsFor) return { ...result, waitsFor };
    if (result.outcome === 'passed') await stamp?.(context, result.checks);
    await recordAttempt(context, stage, result, { ...files, ...hashFiles(project.root, stamped) });
    await settle(project);
    return result;
  });
}
