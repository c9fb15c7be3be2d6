// A suspected bug excuses the failure that it causes, and not one on the way there.
import type { Case } from './cases.ts';
import type { Stumble } from './plan.ts';

/** Where a gate saw a suspected bug show. */
export interface Sighting {
  file: string;
  claim: string;
  line: number;
  step: string;
}

/** The first line at which a failure counts as the test's suspected bug. Without a sighting, that is its first step. */
export function bugLineOf({ file, test }: Case, sightings: Sighting[]): number | undefined {
  if (!test?.suspected_bug) return undefined;
  const steps = test.script?.steps ?? [];
  const own = sightings.filter((seen) => seen.file === file && seen.claim === test.suspected_bug);
  const sighted = steps.find(({ line, source }) => own.some((seen) => seen.line === line && seen.step === source));
  return (sighted ?? steps[0])?.line;
}

export const showsBug = ({ at, line }: Stumble, bugLine: number | undefined): boolean =>
  bugLine !== undefined && line >= bugLine && (at === 'action' || at === 'assertion');
