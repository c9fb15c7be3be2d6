import type { Diagnostic } from '../../../validators/diagnostic.ts';
import { CLEANUP, isTableCode } from '../../app/database/findings.ts';
import { digest } from './hashes.ts';
import { optionalEvidence } from './read.ts';
import type { Waiver } from './schema.ts';

export const TESTS_CLEANUP = 'tests.cleanup';

/** Each seeding has a new id, which tells one message from another in nothing that matters. */
export const steady = (message: string): string => message.replace(/[0-9a-f]{8}(-[0-9a-f]{4}){3}-[0-9a-f]{12}/g, '');

export const gistOf = ({ message }: Diagnostic): string => steady(message.split('\n')[0] ?? '');

/** It outlives a change of the finding's line. The code of a table's finding is its id already. */
export const findingId = (finding: Diagnostic): string =>
  isTableCode(finding.code) ? finding.code : `${finding.code}:${digest([finding.file, gistOf(finding)]).slice(0, 6)}`;

/** An id alone tells a reader nothing. */
export const waivedText = ({ code, finding }: Waiver): string => (finding ? `${code} (${finding})` : code);

/** Every code that a person has waived. */
export const waivedCodes = (root: string): string[] =>
  Object.values(optionalEvidence(root)?.steps ?? {}).flatMap(({ waivers }) => waivers.map(({ code }) => code));

/** After tests, a waiver of step 6's whole check covers every table too. */
export const waivedInTests = (root: string): string[] =>
  waivedCodes(root).map((code) => (code === TESTS_CLEANUP ? CLEANUP : code));
