// Each result is a file named by the hash of what it holds for, so runs at the same time lose nothing of each other.
import { statSync } from 'node:fs';
import { join } from 'node:path';
import { readLocal, writeLocal } from '../app/local-state.ts';
import { listTests } from '../artifacts/list.ts';
import { listAppFiles } from '../project/app-files.ts';
import { readText } from '../project/files.ts';
import { hashOf } from './hash.ts';
import type { TestResult, Verdict } from './types.ts';

export interface Keys {
  /** The test's path and text. */
  test: string;
  /** Those, its recipe and the login skill. */
  proof: string;
  /** Those, and the app's source. */
  run: string;
}

interface Stored {
  keys: Keys;
  result: TestResult;
}

export const testKey = (file: string, text: string): string => hashOf(file, text);

/** By size and time, because reading a large repository would take longer than a test. */
export function sourceKey(root: string): string {
  const stamps = listAppFiles(root).map((file) => {
    try {
      const { size, mtimeMs } = statSync(join(root, file));
      return [file, size, mtimeMs];
    } catch {
      return [file];
    }
  });
  return hashOf(stamps);
}

export const readProof = (root: string, keys: Keys): Verdict | undefined =>
  readLocal<Verdict>(root, `proofs/${keys.proof}.json`);

export function storeResult(root: string, keys: Keys, { proof, proofReason, ...result }: TestResult): void {
  if (proof) writeLocal(root, `proofs/${keys.proof}.json`, { proof, proofReason });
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
