import { createHash } from 'node:crypto';
import { readText } from '../../project/files.ts';

export type Hashes = Record<string, string>;

function sortKeys(_key: string, value: unknown): unknown {
  if (value === null || typeof value !== 'object' || Array.isArray(value)) return value;
  return Object.fromEntries(Object.entries(value).sort(([a], [b]) => (a < b ? -1 : 1)));
}

/** SHA-256 of a text, or of a value whatever the order of its keys. */
export function digest(value: unknown): string {
  const text = typeof value === 'string' ? value : JSON.stringify(value, sortKeys);
  return createHash('sha256').update(text).digest('hex');
}

/** Of the decoded text, so that a BOM or other line ends change nothing. A file that cannot be read is left out. */
export function hashFiles(root: string, files: string[]): Hashes {
  return Object.fromEntries(
    files.flatMap((file) => {
      const text = readText(root, file).value;
      return text === undefined ? [] : [[file.normalize('NFC'), digest(text)]];
    }),
  );
}

export function changedFiles(before: Hashes, after: Hashes): string[] {
  return Object.keys({ ...before, ...after })
    .filter((file) => before[file] !== after[file])
    .sort();
}

export const hashOfFile = (root: string, file: string): string => Object.values(hashFiles(root, [file]))[0] ?? '';

/** A checksum and no signature: it shows an edit made in passing, and must hold in a clone that has no secret. */
export const sealOf = (runId: string, name: string, record: unknown): string =>
  digest([runId, name, record]).slice(0, 32);
