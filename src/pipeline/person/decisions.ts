// What a person can decide. A question's answers and the `approve` and `waive` commands both come here.
import type { Diagnostic } from '../../../validators/diagnostic.ts';
import { freezeAudit } from '../checks/baseline.ts';
import { type Context, usableSettings } from '../context.ts';
import { recordOf } from '../evidence/read.ts';
import type { Consent, StageRecord } from '../evidence/schema.ts';
import { findingId, gistOf } from '../evidence/waivers.ts';
import { now, updateEvidence, updateRecord } from '../evidence/write.ts';
import { updateLocalState } from '../local-run.ts';
import { currentStage } from '../progress.ts';
import { DATA_STAGES, type Stage, stagesBefore } from '../stages/table.ts';
import { scopeOf } from '../standing.ts';

/** The remark that stands for "redo the step". */
export const AFRESH = 'Do this step again from the beginning, and do not build on the last try.';

/** `unshown` are the tests whose suspected bugs a shortened question left out. */
export function approve(
  context: Context,
  stage: Stage,
  by: Consent['by'],
  { unshown = [], ...how }: { unshown?: string[]; deferred?: true } = {},
): Promise<void> {
  return updateEvidence(context.root, (evidence) => {
    for (const { id } of how.deferred || stage.topic ? [] : stagesBefore(stage)) {
      const { approval } = evidence.steps[id];
      if (approval?.deferred) Object.assign(approval, { by, at: now(), deferred: undefined });
    }
    recordOf(evidence, stage).approval = { by, at: now(), scope: scopeOf(context, stage), ...how };
    for (const bug of recordOf(evidence, stage).suspectedBugs ?? [])
      bug.wasNotShown = unshown.includes(bug.file) || undefined;
    if (stage.id === 'audit') evidence.steps.audit.baseline = freezeAudit(context);
    // The summary that was approved has shown them.
    if (by === 'person') for (const { id } of [...stagesBefore(stage), stage]) evidence.steps[id].edits = [];
  });
}

/** Gives the stage new attempts, after `change`. */
function reset({ root }: Context, stage: Stage, change: (record: StageRecord) => void): Promise<unknown> {
  return updateRecord(root, stage, (record) => {
    change(record);
    record.attempts.push({ at: now(), outcome: 'reset' });
  });
}

export function requestChanges(context: Context, stage: Stage, remark = AFRESH): Promise<unknown> {
  return reset(context, stage, (record) => {
    record.remarks.push(remark);
    Object.assign(record, { passed: undefined, approval: undefined, revising: true });
  });
}

export function retry(context: Context, stage: Stage, remark?: string): Promise<unknown> {
  return reset(context, stage, (record) => {
    // With no advice for its agent, a topic's gate looks again first.
    if (remark) record.remarks.push(remark);
    else record.refused = undefined;
  });
}

/** Each of `named` is the code of a check or of a kind of finding, or is one finding. */
export function waive(
  context: Context,
  stage: Stage,
  named: (string | Diagnostic)[],
  reason: string,
): Promise<unknown> {
  const subjects = named.map((one) =>
    typeof one === 'string' ? { code: one } : { code: findingId(one), finding: gistOf(one).slice(0, 200) },
  );
  const added = new Map(subjects.map((subject) => [subject.code, { ...subject, reason, at: now() }]));
  return reset(context, stage, (record) => {
    record.waivers = [...record.waivers.filter(({ code }) => !added.has(code)), ...added.values()];
    // Beside one finding, the others stand. Otherwise the gate is run again next, and says what is left.
    const isWider = named.some((one) => typeof one === 'string');
    record.findings = isWider ? [] : record.findings.filter((finding) => !added.has(findingId(finding)));
    record.revising = undefined;
    if (record.passed && record.attempts.at(-1)?.outcome !== 'passed') record.passed.files = {};
  });
}

export function skipDataSteps({ root }: Context, by: Consent['by']): Promise<void> {
  return updateEvidence(root, ({ steps }) => {
    for (const id of DATA_STAGES) steps[id].skipped = { by, at: now() };
  });
}

export function keepDataSteps({ root }: Context): Promise<void> {
  return updateEvidence(root, ({ steps }) => {
    for (const id of DATA_STAGES) steps[id].skipped = undefined;
    steps.audit.skipDeclined = true;
  });
}

export function approveStart(context: Context): Promise<void> {
  return updateLocalState(context.root, { start: usableSettings(context)?.start });
}

export function addRemark(root: string, remark: string): Promise<void> {
  return updateEvidence(root, (evidence) => {
    const stage = currentStage(evidence);
    if (stage) evidence.steps[stage.id].remarks.push(remark);
  });
}

export const lowerBudget = (root: string, budget: number): Promise<unknown> =>
  updateEvidence(root, ({ steps }) => Object.assign(steps.tests, { budget }));
