import type { SchemaOptions, Tags } from 'yaml';

// What the library's YAML 1.1 takes for a boolean or a number, and PyYAML for text: y, 089, 1e3, a lone dot.
const STILL_TEXT = String.raw`(?:[yYnN]|[-+]?0[0-7_]*[89][\d_]*|[-+]?[\d_]*[eE][-+]?\d+|[-+]?[\d_.]+[eE]\d+|[-+]?\.)$`;

/** Front matter has the types that v1.14.1 gave it: a bare yes, no, on or off is a boolean, a bare date is no text. */
export const LEGACY_TYPES: SchemaOptions = {
  schema: 'yaml-1.1',
  customTags: (tags) =>
    tags.map((tag) =>
      typeof tag === 'object' && 'test' in tag && tag.test
        ? { ...tag, test: new RegExp(`^(?!${STILL_TEXT})(?:${tag.test.source})`) }
        : tag,
    ) as Tags,
};

const VALUE_START = /^( *(?:- +)*)(?:[\w"'][^:]*: +)?(["'[{|>])/;
const FLOW_MARK = /\\.|''|["'[\]{}]|(?<=^|\s)#/g;

/**
 * PyYAML lets a quoted or bracketed value go on at any indentation, and the YAML standard does not.
 * Indents such lines, which changes neither a value nor a line number.
 */
export function indentContinuations(text: string): string {
  let [quote, brackets, indent] = ['', 0, 0];
  let inBlockScalar = false;

  function scan(line: string, from: number): void {
    for (const { 0: mark, index } of line.slice(from).matchAll(FLOW_MARK)) {
      const startsValue = index === 0 || /[\s[{,:]/.test(line.charAt(from + index - 1));
      if (quote) quote = mark === quote || (quote === "'" && mark === "\\'") ? '' : quote;
      else if (mark === '#') return;
      else if ((mark === '"' || mark === "'") && startsValue) quote = mark;
      else if (mark === '[' || mark === '{') brackets += 1;
      else if (mark === ']' || mark === '}') brackets -= 1;
      if (!quote && brackets <= 0) return;
    }
  }

  const lines = text.split('\n').map((line) => {
    const own = line.search(/[^ ]/);
    if (own === -1 || (inBlockScalar && own > indent)) return line;
    if (quote || brackets > 0) {
      scan(line, 0);
      return own > indent ? line : ' '.repeat(Math.min(indent + 1, 100)) + line;
    }
    const [start = '', lead = '', opener = ''] = VALUE_START.exec(line) ?? [];
    [indent, brackets, inBlockScalar] = [lead.length, 0, opener === '|' || opener === '>'];
    if (opener && !inBlockScalar) scan(line, start.length - 1);
    return line;
  });
  return lines.join('\n');
}
