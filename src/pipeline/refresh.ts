import { PATHS } from '../../validators/paths.ts';
import { repairOnDisk } from '../artifacts/repair.ts';
import { keepAppSnapshot } from './app-changes.ts';
import { recordAuthors } from './authors.ts';
import { type Context, contextOf, type Place } from './context.ts';
import { digest } from './evidence/digest.ts';
import { requireEvidence } from './evidence/read.ts';
import type { StageRecord } from './evidence/schema.ts';
import { updateEvidence } from './evidence/write.ts';
import { GATES } from './gates/index.ts';
import { writeMarkers } from './markers.ts';
import { keepOriginals } from './originals.ts';
import { currentStage, isUnmended } from './progress.ts';
import { STAGES, type Stage } from './stages.ts';
import { hashStage, standingOf } from './standing.ts';
import { advanceUpdate, undoDeletions } from './update/advance.ts';

export async function repairCounts(root: string): Promise<void> {
  for (const file of [PATHS.knowledge, PATHS.features, PATHS.audit, PATHS.scenarios]) await repairOnDisk(root, file);
}

export function scopeOf(context: Context, stage: Stage): string | undefined {
  const { scope } = GATES[stage.id];
  return scope && digest(scope(context));
}

/** An approval outlives an edit, unless the edit goes beyond what was approved. */
export function recordEdits(context: Context, stage: Stage, record: StageRecord, changed: string[]): void {
  const { stamped = [] } = GATES[stage.id];
  if (record.approval)
    record.edits = [...new Set([...record.edits, ...changed.filter((file) => !stamped.includes(file))])];
  if (record.approval && record.approval.scope !== scopeOf(context, stage)) record.approval = undefined;
}

async function acceptHonestEdit(context: Context, stage: Stage): Promise<void> {
  const record = context.evidence.steps[stage.id];
  const gate = GATES[stage.id];
  const { state, changed, recheck } = await standingOf(context, stage);
  if (state !== 'stale' || !record.passed || recheck?.outcome !== 'passed' || gate.rerunOnEdit || isUnmended(record))
    return;
  record.checks = record.checks.map((old) => recheck.checks.find(({ code }) => code === old.code) ?? old);
  if (gate.stamped) await gate.stamp?.(context, record.checks);
  record.passed.files = hashStage(context, stage);
  recordAuthors(context.root, record, changed);
  recordEdits(context, stage, record, changed);
}

/** Runs the static checks of every stage that has passed, and takes in the edits that still pass them. */
export async function refresh(place: Place): Promise<Context> {
  requireEvidence(place.root);
  await repairCounts(place.root);
  const evidence = await updateEvidence(place.root, async (locked) => {
    const context = contextOf(place, locked);
    undoDeletions(context);
    for (const stage of STAGES) await acceptHonestEdit(context, stage);
    await advanceUpdate(context);
  });
  const context = contextOf(place, evidence);
  if (currentStage(evidence)?.id === 'plan') {
    keepAppSnapshot(place.root);
    keepOriginals(context);
  }
  writeMarkers(context);
  return context;
}
