import { withAppErrorsOnce } from '../engine/findings.ts';
import { requireOpenTopic } from '../pipeline/check.ts';
import { requireEvidence } from '../pipeline/evidence/read.ts';
import type { CheckResult } from '../pipeline/evidence/schema.ts';
import type { GateResult } from '../pipeline/run-gate.ts';
import { findStage, STAGE_IDS, type Stage, TOPIC_PREFIX } from '../pipeline/stages/table.ts';
import { type Outcome, UsageError } from './command.ts';
import { worthPrinting } from './printing.ts';

export function stageNamed(name: string): Stage {
  const stage = findStage(name);
  if (!stage) throw new UsageError(`There is no step "${name}". Give 1 to 6, or one of: ${STAGE_IDS.join(', ')}.`);
  return stage;
}

/** A step, or an open topic. */
export const taskNamed = (root: string, name: string): Stage =>
  name.startsWith(TOPIC_PREFIX) ? requireOpenTopic(requireEvidence(root), name) : stageNamed(name);

function checkLine({ code, status, reason, waived }: CheckResult): string {
  return `  ${status.padEnd(8)} ${code}${waived ? ' (waived)' : ''}${status === 'not-run' ? `: ${reason}` : ''}`;
}

export function gateOutcome(stage: Stage, { outcome, checks, diagnostics }: GateResult, conclusion: string): Outcome {
  const { shown, rest } = worthPrinting(withAppErrorsOnce(diagnostics));
  return {
    ok: outcome === 'passed',
    couldNotRun: outcome === 'blocked',
    diagnostics,
    shown,
    fields: { step: stage.id, checks },
    text: [...rest, ...checks.map(checkLine), conclusion].join('\n'),
  };
}
