import { type Diagnostic, error, warning } from '../../validators/diagnostic.ts';
import type { Patient, Verdict } from '../app/doctor/check.ts';
import { CHECKS } from '../app/doctor/checks.ts';
import { redact } from '../app/redact.ts';
import { loadSettings } from '../app/settings.ts';
import { checkDatabase } from '../factory/database/doctor.ts';
import { Stop } from '../project/errors.ts';
import { BROWSER_CHECKS } from '../runner/tools/doctor.ts';
import type { Command } from './command.ts';

export const run: Command = async ({ root, env, flags }) => {
  const patient: Patient = { root, env, settings: () => loadSettings(root, env) };
  const checks: { name: string; status: Verdict['status']; detail: string }[] = [];
  const diagnostics: Diagnostic[] = [];
  const lines: string[] = [];
  const blamed = new Map<string, string>();

  /** Checks that stop at one fault, such as an invalid config.json, report it once. */
  function stopped(name: string, cause: unknown): Verdict {
    if (!(cause instanceof Stop)) throw cause;
    const earlier = blamed.get(cause.message);
    if (earlier) return { status: 'not-run', detail: `It needs the ${earlier} check to pass.` };
    blamed.set(cause.message, name);
    const fix = cause.diagnostics.map((item) => item.fix).join(' ');
    return {
      status: 'failed',
      detail: cause.message,
      fix,
      file: cause.diagnostics[0]?.file,
      line: cause.diagnostics[0]?.line,
    };
  }

  for (const [name, check] of Object.entries({ ...CHECKS, database: checkDatabase, ...BROWSER_CHECKS })) {
    const verdict = await Promise.resolve(patient)
      .then(check)
      .catch((cause) => stopped(name, cause));
    const { status, fix, file = '', line = 1 } = verdict;
    const detail = redact(verdict.detail);
    checks.push({ name, status, detail });
    lines.push(
      `${status.padEnd(8)} ${name.padEnd(10)} ${file && `${file}:${line}: `}${detail}${fix ? ` Fix: ${fix}` : ''}`,
    );
    if (fix)
      diagnostics.push(
        (status === 'failed' ? error : warning)({ code: `doctor.${name}`, file, line, message: detail, fix }),
      );
  }
  const ok = checks.every(({ status }) => status !== 'failed');
  // The table already holds each finding.
  return { ok, diagnostics: flags.json ? diagnostics : [], fields: { checks }, text: lines.join('\n') };
};
