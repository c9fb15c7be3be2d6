import type { JsonTestResults } from 'vitest/reporters';

/** The closing line. A file that did not load, or a run that broke outside any test, counts as a failure. */
export function totalsLine(report: JsonTestResults | undefined, succeeded: boolean): string {
  const files = report?.testResults ?? [];
  const states = files.flatMap(({ status, assertionResults }) => {
    const own: string[] = assertionResults.map((test) => test.status);
    return status === 'failed' && !own.includes('failed') ? [...own, 'failed'] : own;
  });
  const count = (wanted: string): number => states.filter((state) => state === wanted).length;
  const skipped = states.length - count('passed') - count('failed');
  const failed = Math.max(count('failed'), succeeded ? 0 : 1);
  return `${count('passed')} passed, ${failed} failed${skipped > 0 ? `, ${skipped} skipped` : ''}`;
}
