import { readText } from '../../project/files.ts';
import { digest } from './digest.ts';

export type Hashes = Record<string, string>;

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
