import { type Diagnostic, errorsOf } from '../../validators/diagnostic.ts';
import { count } from '../pipeline/words.ts';

const MOST_OF_A_KIND = 10;

/** Claude Code cuts the middle out of a long output, so warnings are few and errors stand last. */
export function worthPrinting(diagnostics: Diagnostic[]): { shown: Diagnostic[]; rest: string[] } {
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
