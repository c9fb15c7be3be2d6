// Where each stage stands: what the evidence says, held against what is on disk now.
import type { Context } from './context.ts';
import { changedFiles, type Hashes, hashFiles } from './evidence/hashes.ts';
import { GATES } from './gates/index.ts';
import { type GateResult, runGate } from './gates/run-gate.ts';
import { currentStage, haltReason, isApproved, isUnmended } from './progress.ts';
import { STAGES, type Stage } from './stages.ts';

export type State = 'pending' | 'active' | 'awaiting-approval' | 'done' | 'stale' | 'failed' | 'skipped';

export interface Standing {
  stage: Stage;
  state: State;
  /** Since the gate passed. */
  changed: string[];
  /** The static checks, run again. Only for a stage that has passed. */
  recheck?: GateResult;
}

export function hashStage(context: Context, { id }: Stage): Hashes {
  return hashFiles(context.root, [...GATES[id].inputs(context), ...(GATES[id].stamped ?? [])]);
}

export async function standingOf(context: Context, stage: Stage): Promise<Standing> {
  const record = context.evidence.steps[stage.id];
  if (record.skipped) return { stage, state: 'skipped', changed: [] };
  if (haltReason(record)) return { stage, state: 'failed', changed: [] };
  if (!record.passed)
    return { stage, state: currentStage(context.evidence)?.id === stage.id ? 'active' : 'pending', changed: [] };
  const changed = changedFiles(record.passed.files, hashStage(context, stage));
  const recheck = await runGate(context, stage, { live: false });
  const holds = changed.length === 0 && recheck.outcome === 'passed' && !isUnmended(record) && !record.outdated;
  return {
    stage,
    state: !holds ? 'stale' : isApproved(stage, record) ? 'done' : 'awaiting-approval',
    changed,
    recheck,
  };
}

export function standings(context: Context): Promise<Standing[]> {
  return Promise.all(STAGES.map((stage) => standingOf(context, stage)));
}

export const isFinished = ({ state }: Pick<Standing, 'state'>): boolean => state === 'done' || state === 'skipped';

export async function firstUnfinished(context: Context): Promise<Standing | undefined> {
  for (const stage of STAGES) {
    const standing = await standingOf(context, stage);
    if (!isFinished(standing)) return standing;
  }
  return undefined;
}
