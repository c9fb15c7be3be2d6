import type { Sources } from '../syntax/sources.ts';
import type { Route } from './inventory.ts';

const MOST_LINES = 12;

/** The words from a route's line to the next route's. Its handler's name is among them, where one is written. */
export function wordsOfDeclaration(sources: Sources, all: Route[], { file, line }: Route): string[] {
  const later = all.filter((one) => one.file === file && one.line > line).map((one) => one.line);
  const lines = (sources.text(file) ?? '').split('\n').slice(line - 1, Math.min(line + MOST_LINES, ...later) - 1);
  return lines.join('\n').match(/[\w$]+/g) ?? [];
}
