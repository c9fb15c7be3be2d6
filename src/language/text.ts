// Quoted text is data. A backslash is an ordinary character, except in `\"` and in `\u{hex}`.

import type { Spelling } from '../runtime/values.ts';

/** Quoted text with its escapes resolved: literal pieces, and the `{{tokens}}` between them. */
export type Text = (string | { token: string; spelling?: Spelling })[];

const TOKEN = /\{\{(today[+-]\d{1,5}|\w+(?:\.\w+)*)\}\}/;
const ESCAPE = /\\(?:(["“”])|u\{(10[\da-f]{4}|[\da-f]{1,5})\})/gi;
// What would end the text, start an escape or a token, or not survive in a file.
const UNSAFE = /["“”]|\\(?=["“”]|u\{|$)|(?<=\{)\{|[\p{Cc}\p{Cf}\p{Cs}\p{Zl}\p{Zp}]/giu;

export function splitTokens(written: string): Text {
  const parts = written.split(TOKEN).map((part, index) => (index % 2 ? { token: part } : part));
  return parts.filter((part) => part !== '');
}

/** In a path, a token's value is escaped as a part of an address. One that stands first is an address itself. */
export const pathText = (path: string): Text =>
  splitTokens(path).map((part, index) =>
    typeof part === 'string' || index === 0 ? part : { ...part, spelling: 'address' },
  );

/** What stands between two quotes. */
export function readQuoted(written: string): Text {
  const resolve = (_escape: string, mark: string | undefined, hex: string): string =>
    mark ?? String.fromCodePoint(Number.parseInt(hex, 16));
  return splitTokens(written).map((part) => (typeof part === 'string' ? part.replace(ESCAPE, resolve) : part));
}

/** Any string, as a step writes it. */
export function quote(text: string): string {
  const escaped = (char: string): string =>
    '"“”'.includes(char) ? `\\${char}` : `\\u{${char.codePointAt(0)?.toString(16)}}`;
  return `"${text.replace(UNSAFE, escaped)}"`;
}

/** For a person to read: the pieces, with each token in its braces. */
export function showText(text: Text): string {
  return text.map((part) => (typeof part === 'string' ? part : `{{${part.token}}}`)).join('');
}
