// Each result is a file named by the hash of what it holds for, so runs at the same time lose nothing of each other.

import { readLocal, writeLocal } from '../app/local-state.ts';
import { listTests } from '../artifacts/list.ts';
import type { Verdict } from '../faults/verdict.ts';
import { readText } from '../project/files.ts';
import { hashOf } from '../project/hash.ts';
import type { TestResult } from './types.ts';

export interface Keys {
  /** The test's path and text. */
  test: string;
  /** Those, its recipe, its skills, and the versions of the plugin and its faults. */
  proof: string;
  /** Those, and the app's source. */
  run: string;
}

interface Stored {
  keys: Keys;
  result: TestResult;
}

export const testKey = (file: string, text: string): string => hashOf(file, text);

export const readProof = (root: string, keys: Keys): Verdict | undefined =>
  readLocal<Verdict>(root, `proofs/${keys.proof}.json`);

export function storeResult(
  root: string,
  keys: Keys,
  { proof, proofReason, proofAdvice, faults, hazards, ...result }: TestResult,
): void {
  if (proof) writeLocal(root, `proofs/${keys.proof}.json`, { proof, proofReason, proofAdvice, faults, hazards });
  writeLocal(root, `results/${keys.test}.json`, { keys, result });
}

export function readStored(root: string, key: string): Stored | undefined {
  const stored = readLocal<Partial<Stored>>(root, `results/${key}.json`);
  return stored?.keys && stored.result ? { keys: stored.keys, result: stored.result } : undefined;
}

/** The last result of each test that has run since it was last changed. */
export function readResults(root: string): TestResult[] {
  return listTests(root).flatMap((file) => {
    const stored = readStored(root, testKey(file, readText(root, file).value ?? ''));
    if (!stored) return [];
    return { ...stored.result, ...(stored.result.result === 'passed' && readProof(root, stored.keys)) };
  });
}
