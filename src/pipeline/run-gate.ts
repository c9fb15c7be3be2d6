import { asWaived, type Diagnostic, error, formatDiagnostic, hasErrors } from '../../validators/diagnostic.ts';
import { CannotRun, Refusal } from '../project/errors.ts';
import { type Check, NotApplicable, NotRun, OutOfTime } from './checks/check.ts';
import type { Context } from './context.ts';
import type { CheckResult, Waiver } from './evidence/schema.ts';
import { findingId } from './evidence/waivers.ts';
import { definitionOf } from './stages/index.ts';
import type { Stage } from './stages/table.ts';

export interface GateResult {
  /** `blocked`: nothing is wrong with the work so far, but the environment kept a check from running. */
  outcome: 'passed' | 'failed' | 'blocked';
  checks: CheckResult[];
  diagnostics: Diagnostic[];
}

interface CheckRun {
  result: CheckResult;
  diagnostics: Diagnostic[];
  /** What keeps the gate shut, if anything does. */
  obstacle?: 'work' | 'environment' | 'input';
}

export async function runGate(
  context: Context,
  stage: Stage,
  { live, only }: { live: boolean; only?: string[] },
): Promise<GateResult> {
  const { waivers } = context.evidence.steps[stage.id];
  const runs: CheckRun[] = [];
  for (const check of definitionOf(context, stage).checks)
    if (only?.includes(check.code) ?? (live || !check.live))
      runs.push(applyWaivers(await runCheck(context, check), waivers));
  const met = (obstacle: CheckRun['obstacle']): boolean => runs.some((run) => run.obstacle === obstacle);
  const found = runs.flatMap(({ diagnostics }) => diagnostics);
  // A check that waits for an input says nothing new while that input's own errors are listed.
  const unexplained = hasErrors(found) ? [] : runs.filter(({ obstacle }) => obstacle === 'input');
  const diagnostics = [...found, ...unexplained.map(({ result }) => notRunError(result))];
  return {
    outcome: met('work') ? 'failed' : met('environment') ? 'blocked' : met('input') ? 'failed' : 'passed',
    checks: runs.map(({ result, obstacle }) => (obstacle ? { ...result, blocking: true } : result)),
    diagnostics: [...new Map(diagnostics.map((item) => [formatDiagnostic(item), item])).values()],
  };
}

async function runCheck(context: Context, { code, run }: Check): Promise<CheckRun> {
  try {
    return resultOf(code, await run(context));
  } catch (cause) {
    // Running out of time is no result, so no waiver covers it.
    if (cause instanceof Refusal && !(cause instanceof OutOfTime)) return resultOf(code, cause.diagnostics);
    if (cause instanceof CannotRun) {
      const reason = cause.message.split('\n')[0];
      return { result: { code, status: 'not-run', reason }, diagnostics: cause.diagnostics, obstacle: 'environment' };
    }
    if (!(cause instanceof NotRun)) throw cause;
    const result: CheckResult = { code, status: 'not-run', reason: cause.message };
    return { result, diagnostics: [], obstacle: cause instanceof NotApplicable ? undefined : 'input' };
  }
}

function resultOf(code: string, found: Diagnostic[]): CheckRun {
  const diagnostics = found.map((item) => (item.severity === 'strict' ? error(item) : item));
  const first = diagnostics.find(({ severity }) => severity === 'error');
  if (!first) return { result: { code, status: 'passed' }, diagnostics };
  return { result: { code, status: 'failed', reason: first.message.split('\n')[0] }, diagnostics, obstacle: 'work' };
}

/** A waiver names a whole check, a kind of finding or one finding. What it covers is still shown, as a warning. */
function applyWaivers(run: CheckRun, waivers: Waiver[]): CheckRun {
  const isWaived = (code: string): boolean => waivers.some((waiver) => waiver.code === code);
  const whole = isWaived(run.result.code);
  const diagnostics = run.diagnostics.map((item) => {
    if (item.severity !== 'error') return item;
    const id = findingId(item);
    return whole || isWaived(item.code) || isWaived(id) ? asWaived(item) : { ...item, id };
  });
  const cleared = whole || (run.obstacle !== 'input' && !hasErrors(diagnostics));
  return run.obstacle && cleared ? { result: { ...run.result, waived: true }, diagnostics } : { ...run, diagnostics };
}

function notRunError({ code, reason }: CheckResult): Diagnostic {
  const fix = 'Give it what it needs, or ask the person to waive it.';
  return error({ code, message: `This check did not run. ${reason}`, fix });
}
