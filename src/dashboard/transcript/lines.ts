import { closeSync, openSync, readSync } from 'node:fs';

/** A longer line is passed over: it cannot be redacted whole in bounded memory. */
export const LONGEST_LINE = 4 * 1024 * 1024;
const USUAL_READ = 512 * 1024;
const NEWLINE = 0x0a;

export interface Position {
  offset: number;
  /** The offset is inside a line that is too long. */
  skipping?: boolean;
}

let buffer: Buffer | undefined;

function readAt(path: string, offset: number, length: number): Buffer {
  buffer ??= Buffer.allocUnsafe(LONGEST_LINE);
  const descriptor = openSync(path, 'r');
  try {
    return buffer.subarray(0, readSync(descriptor, buffer, 0, length, offset));
  } finally {
    closeSync(descriptor);
  }
}

/** The next whole lines. Bytes are decoded only up to a line's end, so no character is ever split. */
export function readLines(path: string, { offset, skipping }: Position): { lines: string[]; next: Position } {
  let bytes = readAt(path, offset, USUAL_READ);
  if (bytes.length === USUAL_READ && !bytes.includes(NEWLINE)) bytes = readAt(path, offset, LONGEST_LINE);
  const end = bytes.lastIndexOf(NEWLINE) + 1;
  if (end === 0) {
    const isTooLong = skipping || bytes.length === LONGEST_LINE;
    return { lines: [], next: isTooLong ? { offset: offset + bytes.length, skipping: true } : { offset } };
  }
  const lines: string[] = [];
  for (let start = skipping ? bytes.indexOf(NEWLINE) + 1 : 0; start < end; ) {
    const stop = bytes.indexOf(NEWLINE, start);
    lines.push(bytes.toString('utf8', start, stop));
    start = stop + 1;
  }
  return { lines, next: { offset: offset + end } };
}
