import matter from 'gray-matter';
import { error, refused, strict, type Validated, validated } from '../diagnostic.ts';
import { normaliseText } from './decode.ts';
import { type Document, isMapping, lineFinder } from './document.ts';
import { whyUnreadable } from './limits.ts';
import { type ParsedYaml, parseYaml } from './yaml.ts';
import { LEGACY_TYPES } from './yaml-legacy.ts';

export interface Markdown extends Document {
  body: string;
  /** The line of the file on which `body` starts. */
  bodyLine: number;
}

/** The YAML between the fences. `start` and `end` are offsets into the normalised text. */
export interface Block {
  yaml: ParsedYaml;
  start: number;
  end: number;
}

const FENCES = 'Put the fields between two lines that hold only ---, at the top of the file.';

export function hasFrontMatter(text: string): boolean {
  return text.trimStart().startsWith('---');
}

export function readFrontMatter(raw: string, file: string): Validated<Markdown> {
  const unreadable = whyUnreadable(raw, file);
  if (unreadable) return refused(unreadable);
  const text = normaliseText(raw);
  const { value: block, diagnostics } = readBlock(text, file);
  if (!block) return { value: undefined, diagnostics };
  const body = text.slice(block.end).replace(/^-+[ \t]*\n?/, '');
  const bodyLine = lineFinder(text)(text.length - body.length);
  return validated({ file, data: block.yaml.data ?? {}, lineOf: block.yaml.lineOf, body, bodyLine }, diagnostics);
}

/** What there is to read in a file whose front matter is missing or broken: no fields, and all of it as the body. */
export function readLoosely(text: string, file: string): Markdown {
  return (
    readFrontMatter(text, file).value ?? { file, data: {}, lineOf: () => 1, body: normaliseText(text), bodyLine: 1 }
  );
}

export function readBlock(text: string, file: string): Validated<Block> {
  if (!hasFrontMatter(text)) {
    return refused(error({ code: 'front-matter.missing', file, message: 'There is no front matter.', fix: FENCES }));
  }
  const lineAt = lineFinder(text);
  const start = text.indexOf('---') + 3;
  const restOfLine = (offset: number): string => (text.slice(offset).split('\n', 1)[0] ?? '').trim();
  const fenceFinding = (offset: number, code: string, message: string) => ({
    code: `front-matter.${code}`,
    file,
    line: lineAt(offset),
    message,
    fix: FENCES,
  });

  function readUpTo(end: number): Validated<Block> {
    const { value: yaml, diagnostics } = parseOrRecall(text.slice(start, end), file, lineAt(start));
    if (!yaml) return { value: undefined, diagnostics };
    if (yaml.data !== null && !isMapping(yaml.data)) {
      const finding = fenceFinding(start, 'not-a-mapping', 'The front matter is not a set of fields.');
      return refused(error({ ...finding, fix: 'Write one `name: value` on each line.' }));
    }
    const loose = restOfLine(start) ? [start] : [];
    if (text[end - 1] !== '\n' || restOfLine(end + 3)) loose.push(end);
    const findings = loose.map((offset) => fenceFinding(offset, 'fence', 'This --- is not alone on its line.'));
    return validated({ yaml, start, end }, findings.map(strict));
  }

  if (/^[a-z]+$/i.test(restOfLine(start))) {
    return refused(error(fenceFinding(start, 'language', 'Front matter is YAML, and its fence names no language.')));
  }
  const close = text.indexOf('\n---', start) + 1;
  const fenced: Validated<Block> = close
    ? readUpTo(close)
    : refused(error(fenceFinding(start, 'unclosed', 'The front matter is never closed.')));
  if (fenced.value) return fenced;

  // v1.14.1 ended the block at the next --- wherever it stood.
  const anywhere = text.indexOf('---', start);
  const mayClose = anywhere !== -1 && anywhere !== close && (!close || !restOfLine(anywhere + 3));
  const legacy = mayClose ? readUpTo(anywhere) : fenced;
  return legacy.value ? legacy : fenced;
}

let lastParsed: { source: string; firstLine: number; yaml: ParsedYaml } | undefined;

/** A validated write reads one block several times over, and the library is slow to parse it. Each caller owns its data. */
function parseOrRecall(source: string, file: string, firstLine: number): Validated<ParsedYaml> {
  if (lastParsed?.source !== source || lastParsed.firstLine !== firstLine) {
    const parsed = parseBlock(source, file, firstLine);
    if (!parsed.value) return parsed;
    lastParsed = { source, firstLine, yaml: parsed.value };
  }
  return validated({ ...lastParsed.yaml, file, data: structuredClone(lastParsed.yaml.data) }, []);
}

/**
 * The only call of gray-matter, which the dashboard reads these files with. Its defaults run `---js` blocks and cache
 * failures, so it gets fences that were checked, our engines, and options, which turn the cache off.
 */
function parseBlock(source: string, file: string, firstLine: number): Validated<ParsedYaml> {
  const parse = (): Validated<ParsedYaml> => parseYaml(source, file, firstLine, LEGACY_TYPES);
  const javascript = (): never => {
    throw new Error('Front matter is never executed.');
  };
  // Its search for comments takes quadratic time on a run of blank lines. Our engine reads the source itself.
  const compact = source.replace(/\s{2,}/g, ' ');
  const { data } = matter(`---\n${compact}\n---`, { language: 'yaml', engines: { yaml: parse, javascript } });
  // No engine is called for a block that holds only comments.
  return 'diagnostics' in data ? (data as Validated<ParsedYaml>) : parse();
}
