const QUOTED = /(?<=^|[\s[{,])(?:"(?:\\.|[^"\\])*"|'(?:''|[^'])*')/g;
const BRACES = /\{\{ ?\w+ ?\}\}|\{(?:n+|testRunId)\}/;
const BRACKETED_VALUE = /^[ -]*(?:[\w"]+: +)?[[{]/;
const BLOCK_TEXT = /^([ -]*)[\w"]+: +[|>]/;

/**
 * Braces are YAML's own, so the commonest fault is a token or a counter that needs quotes.
 * A parser stops at the first; this finds them all, each with the index of its line.
 */
export function unquotedBraces(yaml: string): { index: number; braces: string }[] {
  let textIndent = Number.POSITIVE_INFINITY;
  return yaml.split('\n').flatMap((line, index) => {
    if (line.trim() === '' || line.search(/\S/) > textIndent) return [];
    const bare = line.replace(QUOTED, '""').split(' #', 1)[0] ?? '';
    textIndent = BLOCK_TEXT.exec(bare)?.[1]?.length ?? Number.POSITIVE_INFINITY;
    const braces = BRACKETED_VALUE.test(bare) ? BRACES.exec(bare)?.[0] : undefined;
    return braces ? [{ index, braces }] : [];
  });
}

export function unquotedFinding(braces: string, line: number): [rule: string, line: number, string, string] {
  const fix = `Put double quotes around the whole value that holds ${braces}.`;
  return ['unquoted-token', line, `Without quotes, YAML reads ${braces} as a mapping.`, fix];
}
