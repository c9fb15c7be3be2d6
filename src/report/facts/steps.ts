import type { Diagnostic } from '../../../validators/diagnostic.ts';
import type { Context } from '../../pipeline/context.ts';
import type { Consent } from '../../pipeline/evidence/schema.ts';
import { STAGES, STEPS } from '../../pipeline/stages.ts';
import { readStatus, type StepStatus } from '../../pipeline/status.ts';

export interface StepFacts extends StepStatus {
  number: number;
  title: string;
  /** Of the latest attempt. */
  findings: Diagnostic[];
  approval?: Consent;
}

/** The page has places of its own for these. */
const SHOWN_ELSEWHERE = /^(Not run|Waived|Suspected bug)\b/;

export async function readSteps({ root, env, evidence }: Context): Promise<StepFacts[]> {
  const { steps } = await readStatus(root, env);
  return STEPS.map(({ id, number, title }, index) => {
    const status = steps[index] as StepStatus;
    const records = STAGES.filter((stage) => stage.number === number).map((stage) => evidence.steps[stage.id]);
    return {
      ...status,
      number,
      title,
      notes: status.notes.filter((note) => !SHOWN_ELSEWHERE.test(note)),
      findings: records.flatMap(({ findings }) => findings),
      approval: evidence.steps[id].skipped ?? evidence.steps[id].approval,
    };
  });
}

export const checksNotRun = (steps: StepFacts[]): StepFacts['checks'] =>
  steps.flatMap(({ checks }) => checks.filter(({ status }) => status === 'not-run'));
