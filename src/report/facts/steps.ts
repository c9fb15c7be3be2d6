import type { Diagnostic } from '../../../validators/diagnostic.ts';
import type { Context } from '../../pipeline/context.ts';
import type { Consent } from '../../pipeline/evidence/schema.ts';
import { STAGES, stageOf } from '../../pipeline/stages/table.ts';
import { type StepStatus, statusOf } from '../../pipeline/status.ts';
import { kindOf } from '../../pipeline/words.ts';

export interface StepFacts extends StepStatus {
  number: number;
  title: string;
  /** Of the latest attempt. */
  findings: Diagnostic[];
  approval?: Consent;
}

/** The page has places of its own for these. */
const SHOWN_ELSEWHERE = ['not-run', 'waived', 'suspected-bug', 'unguarded'];

export async function readSteps(context: Context): Promise<StepFacts[]> {
  const { evidence } = context;
  const { steps } = await statusOf(context, (note) => !SHOWN_ELSEWHERE.includes(kindOf(note) ?? ''));
  return steps.map((status) => {
    const { id, number, title } = stageOf(status.id);
    const findings = STAGES.flatMap((stage) => (stage.number === number ? evidence.steps[stage.id].findings : []));
    return { ...status, number, title, findings, approval: evidence.steps[id].skipped ?? evidence.steps[id].approval };
  });
}

export const checksNotRun = (steps: StepFacts[]): StepFacts['checks'] =>
  steps.flatMap(({ checks }) => checks.filter(({ status }) => status === 'not-run'));
