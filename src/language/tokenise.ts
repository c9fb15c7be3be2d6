export interface Token {
  quoted: boolean;
  /** As it was written, without its quotes. */
  text: string;
}

/** Why a step cannot be read. With no `fix`, the nearest form is offered. */
export class Unreadable extends Error {
  constructor(
    message: string,
    readonly fix?: string,
  ) {
    super(message);
  }
}

/** The marks that close each opening mark, best first. */
const CLOSERS: Record<string, string[]> = {
  '"': ['"', '”'],
  '“': ['”', '"'],
  '”': ['”', '"'],
  "'": ["'"],
  '‘': ['’'],
  '`': ['`'],
};
const VERB = /^[*_]*([a-z]+(?:-[a-z]+)?)[*_]*(?:\s*:[*_]*|(?=\s|$))/i;

export function tokenise(source: string): Token[] {
  const [opening = '', verb] = VERB.exec(source) ?? [];
  const tokens: Token[] = verb ? [{ quoted: false, text: verb }] : [];
  const word = /\S+/g;
  word.lastIndex = opening.length;
  for (let found = word.exec(source); found; found = word.exec(source)) {
    const closers = CLOSERS[found[0].charAt(0)];
    if (/^[{[]/.test(found[0]) && /^(json|form)$/i.test(tokens.at(-1)?.text ?? '')) {
      // JSON has quotes and spaces of its own, and always ends its step.
      return [...tokens, { quoted: false, text: source.slice(found.index).replace(/\.?\s*$/, '') }];
    }
    if (closers) {
      const end = closingQuote(source, found.index, closers);
      tokens.push({ quoted: true, text: source.slice(found.index + 1, end) });
      word.lastIndex = end + 1;
    } else {
      const text = found[0].replace(word.lastIndex === source.length ? /\.$/ : /,$/, '');
      if (text) tokens.push({ quoted: false, text });
    }
  }
  return tokens;
}

/** A quote closes a text where a word could end, unless it is escaped or pairs with an inner quote. */
function closingQuote(source: string, start: number, closers: string[]): number {
  const endsWord = (at: number): boolean => /^(\s|\.?$|, and\s)/.test(source.slice(at + 1, at + 7));
  for (const closer of closers) {
    let depth = 0;
    let afterBackslash: number | undefined;
    for (let at = start + 1; at < source.length; at++) {
      const char = source.charAt(at);
      if (char !== closer && char !== source[start]) continue;
      const mayClose = char === closer && endsWord(at);
      if (source[at - 1] === '\\' && '"“”'.includes(char)) {
        if (mayClose && depth === 0) afterBackslash = at;
      } else if (!endsWord(at) && (at === start + 1 || /[\s([{]/.test(source.charAt(at - 1)))) depth++;
      else if (depth > 0) depth--;
      else if (mayClose) return at;
    }
    // No other quote closes it, so that backslash ends the text, as in "C:\temp\".
    if (afterBackslash !== undefined) return afterBackslash;
  }
  throw new Unreadable('a quote is never closed', 'Close it. Inside a text, write a lone quote as \\".');
}
