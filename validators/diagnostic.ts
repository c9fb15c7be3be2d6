/** `strict` is a rule that v1.14.1 did not have: a warning for `validate`, an error at a gate. */
export type Severity = 'error' | 'strict' | 'warning';

export interface Diagnostic {
  severity: Severity;
  /** Stable and dotted, such as `audit.unknown-owner`. */
  code: string;
  /** Relative to the project's root, with forward slashes. Empty where no file is at fault. */
  file: string;
  /** Counts from 1. A finding about a whole file is on line 1. */
  line: number;
  message: string;
  fix: string;
  /** On an error of a gate: what a person names to waive this one alone. */
  id?: string;
}

export type Finding = Pick<Diagnostic, 'code' | 'message' | 'fix'> & Partial<Pick<Diagnostic, 'file' | 'line'>>;

/** `value` is present exactly when no diagnostic is an error. */
export interface Validated<T> {
  value: T | undefined;
  diagnostics: Diagnostic[];
}

const withSeverity =
  (severity: Severity) =>
  ({ code, file = '', line = 1, message, fix }: Finding): Diagnostic => ({ severity, code, file, line, message, fix });

export const error = withSeverity('error');
export const strict = withSeverity('strict');
export const warning = withSeverity('warning');

export const asWaived = (finding: Finding): Diagnostic => warning({ ...finding, fix: 'None: it is waived.' });

export function errorsOf(diagnostics: Diagnostic[]): Diagnostic[] {
  return diagnostics.filter(({ severity }) => severity === 'error');
}

export function hasErrors(diagnostics: readonly Diagnostic[]): boolean {
  return diagnostics.some(({ severity }) => severity === 'error');
}

export function validated<T>(value: T | undefined, diagnostics: Diagnostic[]): Validated<T> {
  return { value: hasErrors(diagnostics) ? undefined : value, diagnostics };
}

export function refused(...diagnostics: Diagnostic[]): Validated<never> {
  return { value: undefined, diagnostics };
}

export function formatDiagnostic({ severity, code, file, line, message, fix, id }: Diagnostic): string {
  const place = file ? `${file}:${line}: ` : '';
  return `${place}${severity === 'error' ? 'error' : 'warning'} [${code}] ${message} Fix: ${fix}${id ? ` (id ${id})` : ''}`;
}
