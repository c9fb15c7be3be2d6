import { CLEANUP } from '../../factory/database/findings.ts';
import { Stop } from '../../project/errors.ts';
import { readEvidence } from './read.ts';

export const TESTS_CLEANUP = 'tests.cleanup';

/** Every code that a person has waived, for commands that need no run. Evidence that cannot be read waives nothing. */
export function waivedCodes(root: string): string[] {
  try {
    return Object.values(readEvidence(root)?.steps ?? {}).flatMap(({ waivers }) => waivers.map(({ code }) => code));
  } catch (cause) {
    if (cause instanceof Stop) return [];
    throw cause;
  }
}

/** After tests, a waiver of step 6's whole check covers every table too. */
export const waivedInTests = (root: string): string[] =>
  waivedCodes(root).map((code) => (code === TESTS_CLEANUP ? CLEANUP : code));
