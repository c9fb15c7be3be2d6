import { type Diagnostic, errorsOf } from '../../validators/diagnostic.ts';
import { freezeAudit } from '../pipeline/checks/baseline.ts';
import { type Context, contextOf, type Project } from '../pipeline/context.ts';
import { runGate } from '../pipeline/run-gate.ts';
import { DEFINITIONS } from '../pipeline/stages/index.ts';
import { STEPS, type Stage, type StageId, stageOf } from '../pipeline/stages/table.ts';

export interface StepReport {
  id: StageId;
  /** Its gate would pass now. Never true of a step that has checks against the running app. */
  holds: boolean;
  needs: string[];
}

const asNeed = ({ file, line, code, message, fix }: Diagnostic): string =>
  `${file ? `${file}:${line}: ` : ''}[${code}] ${message} Fix: ${fix}`;

const needsIn = (found: Diagnostic[]): string[] => errorsOf(found).map(asNeed);

async function staticNeeds(context: Context, stage: Stage): Promise<string[]> {
  return needsIn((await runGate(context, stage, { live: false })).diagnostics);
}

/** Runs each step's static checks, and records nothing. */
export async function assess(place: Project, refusals: Diagnostic[]): Promise<StepReport[]> {
  const context = contextOf(place);
  // Step 4 is judged as it will be if the person approves the audit as it stands. This is never written.
  context.evidence.steps.audit.baseline = freezeAudit(context);
  const reports: StepReport[] = [];
  for (const stage of STEPS) {
    const ofPlan = stage.id === 'factory' ? await staticNeeds(context, stageOf('plan')) : [];
    const needs = ofPlan.length > 0 ? ofPlan : await staticNeeds(context, stage);
    if (stage.id === 'scenarios' && needs.length > 0) needs.unshift(...needsIn(refusals));
    if (DEFINITIONS[stage.id].checks.some(({ live }) => live))
      needs.push('Its checks against the running app have not run.');
    reports.push({ id: stage.id, holds: needs.length === 0, needs });
  }
  return reports;
}
