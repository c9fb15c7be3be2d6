import { escapeRegExp } from '../project/text.ts';

/** A line of a summary. Where there may be many of a kind, it says which. */
export type Line =
  | string
  | { kind: 'suspected-bug' | 'changed-expectation' | 'not-run' | 'waived' | 'survivor' | 'unguarded'; text: string };

export const textOf = (line: Line): string => (typeof line === 'string' ? line : line.text);
export const kindOf = (line: Line): string | undefined => (typeof line === 'string' ? undefined : line.kind);

export function count(amount: number, noun: string): string {
  return `${amount} ${noun}${amount === 1 ? '' : 's'}`;
}

export function some(items: string[], most = 12): string {
  const shown = items.slice(0, most).join(', ');
  return items.length > most ? `${shown} and ${items.length - most} more` : shown || 'none';
}

export const namesIn = (items: { name: string }[]): string[] => items.map(({ name }) => name);

export const folded = (name: string): string => String(name).normalize('NFC').trim().toLowerCase();

export const sameName = (a: string, b: string): boolean => folded(a) === folded(b);

/** Whether `word` stands in `text` on its own, and not inside a longer name. */
export function hasWord(text: string, word: string): boolean {
  const escaped = escapeRegExp(word);
  const edge = (character: string | undefined): boolean => /[\p{L}\p{N}_]/u.test(character ?? '');
  const before = edge(word[0]) ? '(?<![\\p{L}\\p{N}_])' : '';
  const after = edge(word.at(-1)) ? '(?![\\p{L}\\p{N}_])' : '';
  return new RegExp(`${before}${escaped}${after}`, 'u').test(text);
}

/** Safe as a folder's name, in any script. */
export function slug(name: string): string {
  const words = folded(name).match(/[\p{L}\p{M}\p{N}]+/gu) ?? [];
  return [...words.join('-')].slice(0, 48).join('').replace(/-$/, '') || 'flow';
}

/** Rounded down, so that 100% means all. */
export const percent = (share: number): string => `${Math.floor(share * 100 + 1e-9)}%`;
