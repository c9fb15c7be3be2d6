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
}

export type Finding = Omit<Diagnostic, 'severity' | 'line'> & { line?: number };

/** `value` is present exactly when no diagnostic is an error. */
export interface Validated<T> {
  value: T | undefined;
  diagnostics: Diagnostic[];
}

const withSeverity =
  (severity: Severity) =>
  ({ code, file, line = 1, message, fix }: Finding): Diagnostic => ({ severity, code, file, line, message, fix });

export const error = withSeverity('error');
export const strict = withSeverity('strict');
export const warning = withSeverity('warning');

export function errorsOf(diagnostics: Diagnostic[]): Diagnostic[] {
  return diagnostics.filter(({ severity }) => severity === 'error');
}

export function hasErrors(diagnostics: readonly Diagnostic[]): boolean {
  return diagnostics.some(({ severity }) => severity === 'error');
}

export function validated<T>(value: T | undefined, diagnostics: Diagnostic[]): Validated<T> {
  return { value: hasErrors(diagnostics) ? undefined : value, diagnostics };
}

export function formatDiagnostic({ severity, code, file, line, message, fix }: Diagnostic): string {
  const place = file ? `${file}:${line}: ` : '';
  return `${place}${severity === 'error' ? 'error' : 'warning'} [${code}] ${message} Fix: ${fix}`;
}
