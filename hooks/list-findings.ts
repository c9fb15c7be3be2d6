import { type Diagnostic, formatDiagnostic } from '../validators/diagnostic.ts';

const MOST_FINDINGS = 40;

export function listFindings(diagnostics: Diagnostic[]): string {
  const more = diagnostics.length > MOST_FINDINGS ? [`And ${diagnostics.length - MOST_FINDINGS} more.`] : [];
  return [...diagnostics.slice(0, MOST_FINDINGS).map(formatDiagnostic), ...more].join('\n');
}
