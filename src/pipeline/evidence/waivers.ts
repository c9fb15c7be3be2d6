import { CLEANUP } from '../../factory/database/findings.ts';
import { optionalEvidence } from './read.ts';

export const TESTS_CLEANUP = 'tests.cleanup';

/** Every code that a person has waived. */
export const waivedCodes = (root: string): string[] =>
  Object.values(optionalEvidence(root)?.steps ?? {}).flatMap(({ waivers }) => waivers.map(({ code }) => code));

/** After tests, a waiver of step 6's whole check covers every table too. */
export const waivedInTests = (root: string): string[] =>
  waivedCodes(root).map((code) => (code === TESTS_CLEANUP ? CLEANUP : code));
