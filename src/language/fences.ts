export interface Fence {
  text: string;
  /** The line of the first line of `text`. */
  firstLine: number;
  isClosed: boolean;
}

const OPENING = /^( *)(`{3,}(?=[^`]*$)|~{3,})[ \t]*(\S*)/;

/** The fenced YAML blocks of a Markdown text. A fence inside a longer fence is only an example of one. */
export function yamlFences(markdown: string): Fence[] {
  const lines = markdown.split('\n');
  const fences: Fence[] = [];
  for (let at = 0; at < lines.length; at++) {
    const [, indent = '', marker, language = ''] = OPENING.exec(lines[at] as string) ?? [];
    if (!marker) continue;
    // One that is indented further belongs to a value, such as a seeded article with a code sample.
    const closing = new RegExp(`^ {0,${indent.length + 3}}${marker[0]}{${marker.length},}[ \\t]*$`);
    const start = ++at;
    while (at < lines.length && !closing.test(lines[at] as string)) at++;
    if (!/^ya?ml$/i.test(language)) continue;
    const margin = new RegExp(`^ {0,${indent.length}}`);
    const text = lines.slice(start, at).map((line) => `${line.replace(margin, '')}\n`);
    fences.push({ text: text.join(''), firstLine: start + 1, isClosed: at < lines.length });
  }
  return fences;
}

/** Whether a block of a test holds data of its own. Any other is prose. */
export const isOwnData = ({ text }: Fence): boolean => /^(?:\{ *)?["']?(?:create|variables)["']? *:/m.test(text);
