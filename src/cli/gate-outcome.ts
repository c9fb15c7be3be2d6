import { type Diagnostic, errorsOf } from '../../validators/diagnostic.ts';
import { withAppErrorsOnce } from '../engine/findings.ts';
import { requireOpenTopic } from '../pipeline/check.ts';
import { requireEvidence } from '../pipeline/evidence/read.ts';
import type { CheckResult } from '../pipeline/evidence/schema.ts';
import type { GateResult } from '../pipeline/run-gate.ts';
import { findStage, STAGE_IDS, type Stage, TOPIC_PREFIX } from '../pipeline/stages/table.ts';
import { count } from '../pipeline/words.ts';
import { type Outcome, UsageError } from './command.ts';

const MOST_OF_A_KIND = 10;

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

/** Claude Code cuts the middle out of a long output, so warnings are few and errors stand last. */
function worthPrinting(diagnostics: Diagnostic[]): { shown: Diagnostic[]; rest: string[] } {
  const seen = new Map<string, number>();
  const warnings = diagnostics.filter(({ severity, code }) => {
    if (severity === 'error') return false;
    const earlier = seen.get(code) ?? 0;
    seen.set(code, earlier + 1);
    return earlier < MOST_OF_A_KIND;
  });
  const shown = [...warnings, ...errorsOf(diagnostics)];
  const more = diagnostics.length - shown.length;
  const rest = more > 0 ? [`And ${count(more, 'more warning')} of the kinds above. --json lists them all.`] : [];
  return { shown, rest };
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
