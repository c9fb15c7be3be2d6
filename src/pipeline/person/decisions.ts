// What a person can decide. A question's answers and the `approve` and `waive` commands both come here.
import { usableSettings } from '../artifacts.ts';
import type { Context } from '../context.ts';
import type { Consent, StageRecord } from '../evidence/schema.ts';
import { now, updateEvidence } from '../evidence/write.ts';
import { freezeAudit } from '../gates/baseline.ts';
import { updateLocalState } from '../local-run.ts';
import { currentStage } from '../progress.ts';
import { scopeOf } from '../refresh.ts';
import { STAGES, type Stage, stagesBefore } from '../stages.ts';

export const AFRESH = 'Do this step again from the beginning, and do not build on the last try.';

type By = Consent['by'];

async function change(context: Context, stage: Stage, edit: (record: StageRecord) => void): Promise<void> {
  await updateEvidence(context.root, ({ steps }) => edit(steps[stage.id]));
}

export async function approve(context: Context, stage: Stage, by: By): Promise<void> {
  await updateEvidence(context.root, ({ steps }) => {
    steps[stage.id].approval = { by, at: now(), scope: scopeOf(context, stage) };
    if (stage.id === 'audit') steps.audit.baseline = freezeAudit(context);
    // The summary that was approved has shown them.
    if (by === 'person') for (const { id } of [...stagesBefore(stage), stage]) steps[id].edits = [];
  });
}

export function requestChanges(context: Context, stage: Stage, remark: string): Promise<void> {
  return change(context, stage, (record) => {
    record.remarks.push(remark);
    record.attempts.push({ at: now(), outcome: 'reset' });
    Object.assign(record, { passed: undefined, approval: undefined, revising: true });
  });
}

export function retry(context: Context, stage: Stage, remark?: string): Promise<void> {
  return change(context, stage, (record) => {
    if (remark) record.remarks.push(remark);
    record.attempts.push({ at: now(), outcome: 'reset' });
  });
}

export async function redo(context: Context, stage: Stage): Promise<void> {
  await requestChanges(context, stage, AFRESH);
}

export function waive(context: Context, stage: Stage, codes: string[], reason: string): Promise<void> {
  return change(context, stage, (record) => {
    record.waivers = [
      ...record.waivers.filter(({ code }) => !codes.includes(code)),
      ...codes.map((code) => ({ code, reason, at: now() })),
    ];
    // The gate is run again next, and says what is left.
    record.findings = [];
    record.revising = undefined;
    if (record.passed && record.attempts.at(-1)?.outcome !== 'passed') record.passed.files = {};
    record.attempts.push({ at: now(), outcome: 'reset' });
  });
}

export async function skipDataSteps(context: Context, by: By): Promise<void> {
  await updateEvidence(context.root, ({ steps }) => {
    for (const { id } of STAGES.filter(({ needsData }) => needsData)) steps[id].skipped = { by, at: now() };
  });
}

export async function keepDataSteps(context: Context): Promise<void> {
  await updateEvidence(context.root, ({ steps }) => {
    for (const { id } of STAGES) steps[id].skipped = undefined;
    steps.audit.skipDeclined = true;
  });
}

export function approveStart(context: Context): Promise<void> {
  return updateLocalState(context.root, { start: usableSettings(context)?.start });
}

export async function addRemark(root: string, remark: string): Promise<void> {
  await updateEvidence(root, (evidence) => {
    const stage = currentStage(evidence);
    if (stage) evidence.steps[stage.id].remarks.push(remark);
  });
}

export async function lowerBudget(root: string, budget: number): Promise<void> {
  await updateEvidence(root, ({ steps }) => {
    steps.tests.budget = budget;
  });
}
