import { stripVTControlCharacters } from 'node:util';

const MOST_LINES = 8;
/** Most servers log each request in this shape. One that went well would push the cause out of the message. */
const SERVED_REQUEST = /\b[A-Z]{3,7} +\/\S*( HTTP\/[\d.]+)?"? [123]\d\d\b/;

/** The end of an app's output, as far as it may explain a failure. */
export function tellingLines(output: string): string[] {
  const lines = stripVTControlCharacters(output).split('\n');
  const isFrame = (index: number): boolean => /^\s+at /.test(lines[index] ?? '');
  return lines
    .filter((line, index) => line.trim() && !SERVED_REQUEST.test(line) && !(isFrame(index) && isFrame(index - 1)))
    .slice(-MOST_LINES)
    .map((line) => line.trim().slice(0, 200));
}
