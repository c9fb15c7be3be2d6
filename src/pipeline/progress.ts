// What the evidence says on its own, without reading an artifact. The write hook can afford no more.
import { hasErrors } from '../../validators/diagnostic.ts';
import { PATHS } from '../../validators/paths.ts';
import type { Evidence } from './evidence/read.ts';
import type { StageRecord } from './evidence/schema.ts';
import { STAGES, type Stage, stagesBefore } from './stages/table.ts';

export const MAX_ATTEMPTS = 5;
const MAX_REPEATS = 3;

/** The last step needs an approval only where it leaves the person something to judge. */
export function isApproved(stage: Stage, record: StageRecord): boolean {
  const needsNone = stage.id === 'tests' && !record.suspectedBugs?.length && !record.changedExpectations?.length;
  return record.passed !== undefined && (record.approval !== undefined || needsNone);
}

export function isSettled({ steps }: Evidence, stage: Stage): boolean {
  return steps[stage.id].skipped !== undefined || isApproved(stage, steps[stage.id]);
}

export function currentStage(evidence: Evidence): Stage | undefined {
  return STAGES.find((stage) => !isSettled(evidence, stage));
}

/** The earliest stage that must still be finished before this one may begin. */
export function blockerOf(evidence: Evidence, stage: Stage): Stage | undefined {
  return stagesBefore(stage).find((earlier) => !isSettled(evidence, earlier));
}

/** The attempts since the gate last passed, or since a person said to try again. */
function streak({ attempts }: StageRecord): StageRecord['attempts'] {
  return attempts.slice(attempts.findLastIndex(({ outcome }) => outcome === 'passed' || outcome === 'reset') + 1);
}

export function attemptsUsed(record: StageRecord): number {
  return streak(record).filter(({ outcome }) => outcome === 'failed').length;
}

export function isReviewDue(record: StageRecord): boolean {
  return record.review?.status === 'asked' && !record.passed && !record.revising && !hasErrors(record.findings);
}

/** Why the gate may not be tried again until a person decides. */
export function haltReason(record: StageRecord): string | undefined {
  const failures = streak(record).filter(({ outcome }) => outcome === 'failed');
  if (failures.length >= MAX_ATTEMPTS) return `The gate failed ${MAX_ATTEMPTS} times.`;
  const latest = failures.slice(-MAX_REPEATS);
  const isRepeat = latest.length === MAX_REPEATS && new Set(latest.map(({ fingerprint }) => fingerprint)).size === 1;
  return isRepeat ? `The gate failed in the same way ${MAX_REPEATS} times running.` : undefined;
}

/** The environment uses up no attempt, but agents are not sent at it for ever: the person is asked. */
function isStuckOnEnvironment(record: StageRecord): boolean {
  const latest = streak(record).slice(-MAX_REPEATS);
  return latest.length === MAX_REPEATS && latest.every(({ outcome }) => outcome === 'blocked');
}

export const hasStopped = (record: StageRecord): boolean => !!haltReason(record) || isStuckOnEnvironment(record);

/** `haltReason`, and where the findings are. A topic has no such file. */
export function haltNotice({ topic }: Stage, record: StageRecord): string | undefined {
  const reason = haltReason(record);
  return reason && !topic ? `${reason} ${PATHS.failure} has all findings.` : reason;
}

export const blockingCodes = ({ checks }: Pick<StageRecord, 'checks'>): string[] =>
  checks.filter(({ blocking }) => blocking).map(({ code }) => code);

/** Recipes are called validated only if none of step 5's checks is among these, waived or not. */
export const unprovenSeeding = ({ checks }: Pick<StageRecord, 'checks'>): StageRecord['checks'] =>
  checks.filter(({ code, status }) => /^lifecycle\.(up|counts|down)$/.test(code) && status !== 'passed');
