import { coverageLine } from '../../scan/coverage.ts';
import type { Context } from '../context.ts';
import type { KeptResult } from '../evidence/schema.ts';
import { count, some } from '../words.ts';
import { namesOf, suiteCoverage } from './coverage.ts';
import { doubtLines } from './doubts.ts';

export function tally(results: KeptResult[], field: 'result' | 'proof'): string {
  const words = results.flatMap((result) => result[field] ?? []);
  return [...new Set(words)]
    .sort()
    .map((word) => `${words.filter((other) => other === word).length} ${word}`)
    .join(', ');
}

/** How the suite stood when its gate passed. */
export function resultLines(context: Context): string[] {
  const record = context.evidence.steps.tests;
  const { results = [], findings } = record;
  if (!record.passed || results.length === 0) return [];
  const coverage = suiteCoverage(context, results);
  const [reached, missed] = [namesOf(coverage.reached), namesOf(coverage.missed)];
  const unanswered = findings.filter(({ code }) => code.startsWith('tests.review.')).length;
  return [
    `${count(results.length, 'test')}: ${tally(results, 'result')}. Proofs: ${tally(results, 'proof') || 'none'}.`,
    ...doubtLines(record),
    ...(reached.length + missed.length > 0 ? [coverageLine(coverage)] : []),
    ...(missed.length > 0 ? [`Not reached: ${some(missed)}.`] : []),
    ...(unanswered > 0 ? [`Nothing was changed for ${count(unanswered, 'finding')} of the reviewer.`] : []),
  ];
}
