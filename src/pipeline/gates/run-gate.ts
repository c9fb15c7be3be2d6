import { type Diagnostic, error, formatDiagnostic, hasErrors } from '../../../validators/diagnostic.ts';
import { CannotRun, Refusal } from '../../project/errors.ts';
import type { Context } from '../context.ts';
import type { CheckResult, Waiver } from '../evidence/schema.ts';
import type { Stage } from '../stages.ts';
import { type Check, NotRun } from './gate.ts';
import { GATES } from './index.ts';

export interface GateResult {
  /** `blocked`: nothing is wrong with the work so far, but the environment kept a check from running. */
  outcome: 'passed' | 'failed' | 'blocked';
  checks: CheckResult[];
  diagnostics: Diagnostic[];
}

interface Verdict {
  result: CheckResult;
  diagnostics: Diagnostic[];
  /** What keeps the gate shut, if anything does. */
  obstacle?: 'work' | 'environment' | 'input';
}

export function runGate(context: Context, stage: Stage, { live }: { live: boolean }): Promise<GateResult> {
  const checks = GATES[stage.id].checks.filter((check) => live || !check.live);
  return runChecks(context, checks, context.evidence.steps[stage.id].waivers);
}

export async function runChecks(context: Context, checks: Check[], waivers: Waiver[]): Promise<GateResult> {
  const verdicts: Verdict[] = [];
  for (const check of checks) {
    verdicts.push(applyWaivers(await judge(context, check), waivers));
  }
  const met = (obstacle: Verdict['obstacle']): boolean => verdicts.some((verdict) => verdict.obstacle === obstacle);
  const found = verdicts.flatMap(({ diagnostics }) => diagnostics);
  // A check that waits for an input says nothing new while that input's own errors are listed.
  const unexplained = hasErrors(found) ? [] : verdicts.filter(({ obstacle }) => obstacle === 'input');
  const diagnostics = [...found, ...unexplained.map(({ result }) => notRunError(result))];
  return {
    outcome: met('work') ? 'failed' : met('environment') ? 'blocked' : met('input') ? 'failed' : 'passed',
    checks: verdicts.map(({ result, obstacle }) => (obstacle ? { ...result, blocking: true } : result)),
    diagnostics: [...new Map(diagnostics.map((item) => [formatDiagnostic(item), item])).values()],
  };
}

async function judge(context: Context, { code, run }: Check): Promise<Verdict> {
  try {
    return verdictOn(code, await run(context));
  } catch (cause) {
    if (cause instanceof Refusal) return verdictOn(code, cause.diagnostics);
    if (cause instanceof CannotRun) {
      const reason = cause.message.split('\n')[0];
      return { result: { code, status: 'not-run', reason }, diagnostics: cause.diagnostics, obstacle: 'environment' };
    }
    if (!(cause instanceof NotRun)) throw cause;
    const result: CheckResult = { code, status: 'not-run', reason: cause.message };
    return { result, diagnostics: [], obstacle: cause.optional ? undefined : 'input' };
  }
}

function verdictOn(code: string, found: Diagnostic[]): Verdict {
  const diagnostics = found.map(
    (item): Diagnostic => (item.severity === 'strict' ? { ...item, severity: 'error' } : item),
  );
  const first = diagnostics.find(({ severity }) => severity === 'error');
  if (!first) return { result: { code, status: 'passed' }, diagnostics };
  return { result: { code, status: 'failed', reason: first.message.split('\n')[0] }, diagnostics, obstacle: 'work' };
}

/** A waiver names a whole check, or one kind of finding. What it covers is still shown, as a warning. */
function applyWaivers(verdict: Verdict, waivers: Waiver[]): Verdict {
  const isWaived = (code: string): boolean => waivers.some((waiver) => waiver.code === code);
  const whole = isWaived(verdict.result.code);
  const diagnostics = verdict.diagnostics.map(
    (item): Diagnostic =>
      item.severity === 'error' && (whole || isWaived(item.code))
        ? { ...item, severity: 'warning', fix: 'None: it is waived.' }
        : item,
  );
  const cleared = whole || (verdict.obstacle !== 'input' && !hasErrors(diagnostics));
  return verdict.obstacle && cleared
    ? { result: { ...verdict.result, waived: true }, diagnostics }
    : { ...verdict, diagnostics };
}

function notRunError({ code, reason }: CheckResult): Diagnostic {
  return error({
    code,
    file: '',
    message: `This check did not run. ${reason}`,
    fix: 'Give it what it needs, or ask the person to waive it.',
  });
}
