import type { CheckResult } from '../pipeline/evidence/schema.ts';
import type { GateResult } from '../pipeline/gates/run-gate.ts';
import { findStage, STAGE_IDS, type Stage } from '../pipeline/stages.ts';
import type { Outcome } from './command.ts';
import { usageError } from './usage.ts';

export function stageNamed(name: string, command: string): Stage {
  const stage = findStage(name);
  if (!stage) throw usageError(`There is no step "${name}". Give 1 to 6, or one of: ${STAGE_IDS.join(', ')}.`, command);
  return stage;
}

function checkLine({ code, status, reason, waived }: CheckResult): string {
  return `  ${status.padEnd(8)} ${code}${waived ? ' (waived)' : ''}${status === 'not-run' ? `: ${reason}` : ''}`;
}

export function gateOutcome(stage: Stage, { outcome, checks, diagnostics }: GateResult, verdict: string): Outcome {
  return {
    ok: outcome === 'passed',
    couldNotRun: outcome === 'blocked',
    diagnostics,
    fields: { step: stage.id, checks },
    text: [...checks.map(checkLine), verdict].join('\n'),
  };
}
