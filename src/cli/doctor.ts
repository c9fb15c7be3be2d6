import { type Diagnostic, error, warning } from '../../validators/diagnostic.ts';
import type { CheckInput, Diagnosis } from '../app/doctor/check.ts';
import { MACHINE_CHECKS } from '../app/doctor/machine.ts';
import { PROJECT_CHECKS } from '../app/doctor/project.ts';
import { loadSettings } from '../app/settings.ts';
import { BROWSER_CHECKS } from '../engine/tools/doctor.ts';
import { Stop } from '../project/errors.ts';
import { redact } from '../runtime/redact.ts';
import type { Command } from './command.ts';

export const run: Command = async ({ root, env }) => {
  const input: CheckInput = { root, env, settings: () => loadSettings(root, env) };
  const checks: { name: string; status: Diagnosis['status']; detail: string }[] = [];
  const diagnostics: Diagnostic[] = [];
  const lines: string[] = [];
  const blamed = new Map<string, string>();

  /** Checks that stop at one fault, such as an invalid config.json, report it once. */
  function stopped(name: string, cause: unknown): Diagnosis {
    if (!(cause instanceof Stop)) throw cause;
    const { code, file, line } = cause.diagnostics[0] ?? {};
    const earlier = blamed.get(`${code} ${file}`);
    if (earlier) return { status: 'not-run', detail: `It needs the ${earlier} check to pass.` };
    blamed.set(`${code} ${file}`, name);
    const fix = cause.diagnostics.map((item) => item.fix).join(' ');
    return { status: 'failed', detail: cause.message, fix, file, line };
  }

  for (const [name, check] of Object.entries({ ...MACHINE_CHECKS, ...PROJECT_CHECKS, ...BROWSER_CHECKS })) {
    const diagnosis = await Promise.resolve(input)
      .then(check)
      .catch((cause) => stopped(name, cause));
    const { status, fix, file = '', line = 1 } = diagnosis;
    const detail = redact(diagnosis.detail);
    checks.push({ name, status, detail });
    const at = file && `${file}:${line}: `;
    lines.push(`${status.padEnd(8)} ${name.padEnd(10)} ${at}${detail}${fix ? ` Fix: ${fix}` : ''}`);
    const report = status === 'failed' ? error : warning;
    if (fix) diagnostics.push(report({ code: `doctor.${name}`, file, line, message: detail, fix }));
  }
  const ok = checks.every(({ status }) => status !== 'failed');
  // The table already holds each finding.
  return { ok, diagnostics, shown: [], fields: { checks }, text: lines.join('\n') };
};
