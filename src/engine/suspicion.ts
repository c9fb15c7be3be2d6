// A suspected bug excuses the failure that it causes, and no other.

import type { FailedStep } from '../faults/fault.ts';
import type { Case } from './cases.ts';
import type { Pin } from './types.ts';

/** Where a gate saw a suspected bug show. */
export interface Sighting {
  file: string;
  claim: string;
  line: number;
  step: string;
  seen?: string;
}

/** Undefined for a test with no suspected bug. A step keeps its sighting when lines are added above it. */
export function pinOf({ file, test }: Case, sightings: Sighting[]): Pin | undefined {
  if (!test?.suspected_bug) return undefined;
  const sighting = sightings.findLast((one) => one.file === file && one.claim === test.suspected_bug);
  const lines = (test.script?.steps ?? []).flatMap(({ line, source }) => (source === sighting?.step ? line : []));
  const line = lines.length === 1 ? lines[0] : lines.find((one) => one === sighting?.line);
  return line === undefined ? {} : { line, seen: sighting?.seen };
}

export function showsBug({ at, line, seen }: FailedStep & Pin, pin: Pin | undefined): boolean {
  if (!pin || (at !== 'action' && at !== 'assertion')) return false;
  return (pin.line ?? line) === line && (pin.seen ?? seen) === seen;
}
