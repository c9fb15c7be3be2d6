import { hasErrors } from '../../validators/diagnostic.ts';
import { repairCounts } from '../artifacts/repair.ts';
import { keepAppAsItIs } from './app-changes.ts';
import { isAsAnAgentLeftIt, isAuthored, recordAuthors } from './authors.ts';
import { type Context, contextOf, type Project } from './context.ts';
import { changedFiles, type Hashes } from './evidence/hashes.ts';
import { requireEvidence } from './evidence/read.ts';
import type { StageRecord } from './evidence/schema.ts';
import { updateEvidence } from './evidence/write.ts';
import { writeMarkers } from './markers.ts';
import { currentStage } from './progress.ts';
import { definitionOf } from './stages/index.ts';
import { STAGES, type Stage } from './stages/table.ts';
import { hashStage, scopeOf, standingOf } from './standing.ts';
import { refreshIndexes } from './test-index.ts';
import { advanceUpdate } from './update/advance.ts';
import { restoreDeleted } from './update/protection.ts';

/** Takes in the files that a gate has accepted. An approval outlives an edit, unless that goes beyond what was approved. */
export function acceptFiles(context: Context, stage: Stage, record: StageRecord, files: Hashes): void {
  const changed = changedFiles(record.passed?.files ?? {}, files);
  recordAuthors(context.root, record, changed);
  if (!record.passed || !record.approval) return;
  const { stamped = [] } = definitionOf(context, stage);
  // The app's files pass no hook of ours, and the agents of later steps work on them.
  const isTheirs = (file: string): boolean =>
    !stamped.includes(file) &&
    (isAuthored(file) ? !isAsAnAgentLeftIt(context.root, file) : !currentStage(context.evidence));
  record.edits = [...new Set([...record.edits, ...changed.filter(isTheirs)])];
  if (record.approval.scope !== scopeOf(context, stage)) record.approval = undefined;
}

async function acceptValidEdit(context: Context, stage: Stage): Promise<void> {
  const record = context.evidence.steps[stage.id];
  if (!record.passed || definitionOf(context, stage).stamped) return;
  const { state, recheck, findings } = await standingOf(context, stage);
  if (state !== 'stale' || hasErrors(findings)) return;
  record.checks = record.checks.map((old) => recheck?.checks.find(({ code }) => code === old.code) ?? old);
  const files = hashStage(context, stage);
  acceptFiles(context, stage, record, files);
  record.passed.files = files;
}

/** Runs the static checks of every stage that has passed, and takes in the edits that still pass them. */
export async function refresh(project: Project): Promise<Context> {
  requireEvidence(project.root);
  await repairCounts(project.root);
  const context = await updateEvidence(project.root, async (evidence) => {
    restoreDeleted(project.root, evidence);
    const locked = contextOf(project, evidence);
    for (const stage of STAGES) await acceptValidEdit(locked, stage);
    await advanceUpdate(locked);
    return locked;
  });
  if (currentStage(context.evidence)?.id === 'plan') keepAppAsItIs(context);
  writeMarkers(context);
  refreshIndexes(context);
  return context;
}
