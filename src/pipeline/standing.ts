// Where each stage stands: what the evidence says, held against what is on disk now.
import { type Diagnostic, hasErrors } from '../../validators/diagnostic.ts';
import { memo } from '../project/once.ts';
import { type Context, oncePerContext } from './context.ts';
import { changedFiles, digest, type Hashes, hashFiles } from './evidence/hashes.ts';
import { recordOf } from './evidence/read.ts';
import { blockerOf, haltReason, isApproved } from './progress.ts';
import { type GateResult, runGate } from './run-gate.ts';
import { definitionOf } from './stages/index.ts';
import { STAGES, type Stage, type StageId, stageOf, stagesBefore, topicNeeds, topicStage } from './stages/table.ts';
import { type Focus, readFocus, topicsIn } from './topics/focus.ts';

export type State = 'pending' | 'active' | 'awaiting-approval' | 'done' | 'stale' | 'failed' | 'skipped';

export interface Standing {
  stage: Stage;
  state: State;
  /** Since the gate passed. */
  changed: string[];
  /** The static checks, run again. Only for a stage that has passed. */
  recheck?: GateResult;
  /** Those of the latest attempt, and those of the recheck. */
  findings: Diagnostic[];
}

export function hashStage(context: Context, stage: Stage): Hashes {
  const { inputs, stamped = [] } = definitionOf(context, stage);
  return hashFiles(context.root, [...inputs(context), ...stamped]);
}

export function scopeOf(context: Context, stage: Stage): string | undefined {
  const { scope } = definitionOf(context, stage);
  return scope && digest(scope(context));
}

const rechecks = oncePerContext((context) => memo((id: StageId) => runGate(context, stageOf(id), { live: false })));

export async function standingOf(context: Context, stage: Stage): Promise<Standing> {
  const record = recordOf(context.evidence, stage);
  const unchecked = (state: State): Standing => ({ stage, state, changed: [], findings: record.findings });
  if (record.skipped) return unchecked('skipped');
  if (haltReason(record)) return unchecked('failed');
  if (!record.passed || stage.topic?.before)
    return unchecked(blockerOf(context.evidence, stage) ? 'pending' : 'active');
  const asRecorded = isApproved(stage, record) ? 'done' : 'awaiting-approval';
  // A finished topic's tests are the suite's, and step 6 answers for their edits.
  if (stage.topic) return unchecked(asRecorded);
  const changed = changedFiles(record.passed.files, hashStage(context, stage));
  const recheck = await rechecks(context)(stage.id);
  const findings = [...record.findings, ...recheck.diagnostics];
  // The plan's approval also covers a setting, which is in none of its files.
  const approved = stage.id === 'plan' && record.approval?.scope;
  const hasLapsed = !!approved && approved !== scopeOf(context, stage);
  const holds = changed.length === 0 && !hasErrors(findings) && !record.outdated && !hasLapsed;
  return { stage, state: holds ? asRecorded : 'stale', changed, recheck, findings };
}

export function standings(context: Context, stages = STAGES): Promise<Standing[]> {
  return Promise.all(stages.map((stage) => standingOf(context, stage)));
}

export const isFinished = ({ state }: Pick<Standing, 'state'>): boolean => state === 'done' || state === 'skipped';

export async function firstUnfinished(context: Context, stages = STAGES): Promise<Standing | undefined> {
  for (const stage of stages) {
    const standing = await standingOf(context, stage);
    if (!isFinished(standing)) return standing;
  }
  return undefined;
}

/** The stages whose turn it is: this conversation's topics once they have what they need, else the run's next one. */
export const agendaOf = oncePerContext(async (context): Promise<{ due: Standing[]; focus?: Focus }> => {
  const focus = readFocus(context);
  const first = await firstUnfinished(context, focus && stagesBefore({ needs: topicNeeds(focus) }));
  if (first || !focus) return { due: first ? [first] : [] };
  const topics = await standings(context, topicsIn(context.evidence, focus).map(topicStage));
  return { due: topics.filter((standing) => !isFinished(standing)), focus };
});
