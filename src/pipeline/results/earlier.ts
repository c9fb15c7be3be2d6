import { hashFiles } from '../evidence/hashes.ts';
import type { Evidence } from '../evidence/read.ts';
import type { KeptResult } from '../evidence/schema.ts';

/** Its verdict comes from a version that counted no faults. */
export const isOfEarlierFaults = ({ proof, caught }: KeptResult): boolean =>
  proof !== undefined && caught === undefined;

/** By file, for the tests that have not changed since. */
export function earlierVerdicts(root: string, evidence: Evidence | undefined): Map<string, string> {
  const { results = [], passed } = evidence?.steps.tests ?? {};
  const earlier = results.filter(isOfEarlierFaults);
  const hashes = hashFiles(
    root,
    earlier.map(({ file }) => file),
  );
  return new Map(
    earlier.flatMap(({ file, proof = '' }) => (hashes[file] === passed?.files[file] ? [[file, proof]] : [])),
  );
}
