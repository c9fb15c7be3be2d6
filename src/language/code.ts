import type { Text } from './text.ts';

const INVISIBLE = /[\p{Cc}\p{Cf}\p{Cs}\p{Zl}\p{Zp}]/gu;

/** Safe on one line of code, also in a `//` comment. */
export function oneLine(text: string): string {
  return text.replace(INVISIBLE, (char) => (char === '\n' ? '\\n' : `\\u{${char.codePointAt(0)?.toString(16)}}`));
}

/** A JavaScript string literal. */
export function literal(text: string): string {
  return `'${oneLine(text.replace(/[\\']/g, '\\$&'))}'`;
}

/** An expression for a text, with each token read from the world's data. */
export function textCode(text: Text): string {
  if (text.every((part) => typeof part === 'string')) return literal(text.join(''));
  const value = ({ token, spelling }: Exclude<Text[number], string>): string => {
    const read = /^[a-z_]\w*$/i.test(token) ? `world.data.${token}` : `world.data[${literal(token)}]`;
    return spelling ? `${spelling === 'address' ? 'encodeURIComponent' : `spell.${spelling}`}(${read})` : read;
  };
  const [only] = text;
  if (text.length === 1 && typeof only === 'object') return value(only);
  const pieces = text.map((part) =>
    typeof part === 'string' ? oneLine(part.replace(/[\\`]|\$(?=\{)/g, '\\$&')) : `\${${value(part)}}`,
  );
  return `\`${pieces.join('')}\``;
}
