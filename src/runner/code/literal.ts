import type { Text } from '../../../validators/steps/types.ts';

const INVISIBLE = /[\p{Cc}\p{Cf}\p{Cs}\p{Zl}\p{Zp}]/gu;

/** Safe on one line of code, also in a `//` comment. */
export function oneLine(text: string): string {
  return text.replace(INVISIBLE, (char) => (char === '\n' ? '\\n' : `\\u{${char.codePointAt(0)?.toString(16)}}`));
}

/** A JavaScript string literal. */
export function literal(text: string): string {
  return `'${oneLine(text.replace(/[\\']/g, '\\$&'))}'`;
}

/** An expression for a text, with each token read from `data` and passed through `wrap`. */
export function textCode(text: Text, wrap = (value: string): string => value): string {
  if (text.every((part) => typeof part === 'string')) return literal(text.join(''));
  const value = (token: string): string => wrap(/^\d/.test(token) ? `data[${literal(token)}]` : `data.${token}`);
  const [only] = text;
  if (text.length === 1 && typeof only === 'object') return value(only.token);
  const pieces = text.map((part) =>
    typeof part === 'string' ? oneLine(part.replace(/[\\`]|\$(?=\{)/g, '\\$&')) : `\${${value(part.token)}}`,
  );
  return `\`${pieces.join('')}\``;
}
