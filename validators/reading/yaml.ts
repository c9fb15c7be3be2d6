import {
  Composer,
  type CST,
  isMap,
  isNode,
  isScalar,
  isSeq,
  Lexer,
  Parser,
  type SchemaOptions,
  type Document as Tree,
  type YAMLError,
} from 'yaml';
import { error, refused, type Validated, validated } from '../diagnostic.ts';
import { type Document, lineFinder } from './document.ts';
import { LIMITS, tooDeep } from './limits.ts';
import { indentContinuations } from './yaml-legacy.ts';
import { checkExpansion } from './yaml-limits.ts';

type Span = [start: number, end: number];

export interface ParsedYaml extends Document {
  /** The top node, whose ranges are offsets into `source`. */
  root: unknown;
  source: string;
  /** From the start of a top-level key to the end of its value. */
  spanOf(topKey: string): Span | undefined;
}

// Text pasted from a web page has them, and nobody can see them.
const NO_BREAK_SPACE = /^ *(?:-|(?:- )?\w+:)?\u00A0/m;

const QUOTE = 'Check the indentation, and put a value in quotes if it holds ": " or starts with a symbol.';
const FIXES: Partial<Record<YAMLError['code'], string>> = {
  TAB_AS_INDENT: 'Indent with spaces.',
  BAD_INDENT: 'Start the entries of one list or mapping in the same column, and close every bracket.',
  BAD_DQ_ESCAPE: 'Double the backslash, or use single quotes.',
  TAG_RESOLVE_FAILED: 'Put a value that starts with ! in quotes.',
};

/** YAML 1.2, in which `no` and `2024-01-02` are text. `firstLine` is the line of the file on which the text starts. */
export function parseYaml(text: string, file: string, firstLine: number, types?: SchemaOptions): Validated<ParsedYaml> {
  const asWritten = parseAsItStands(text, file, firstLine, types);
  const isBroken = asWritten.diagnostics[0]?.code === 'yaml.syntax';
  const pasted = isBroken || typeof asWritten.value?.data === 'string' ? text.search(NO_BREAK_SPACE) : -1;
  if (pasted !== -1) {
    const [line, message] = [lineFinder(text, firstLine)(pasted), 'A no-break space stands where YAML needs a space.'];
    return refused(error({ code: 'yaml.syntax', file, line, message, fix: 'Replace each U+00A0 with a plain space.' }));
  }
  if (!isBroken) return asWritten;
  const indented = indentContinuations(text);
  const retried = indented === text ? asWritten : parseAsItStands(indented, file, firstLine, types);
  return retried.value ? retried : asWritten;
}

function parseAsItStands(
  source: string,
  file: string,
  firstLine: number,
  types?: SchemaOptions,
): Validated<ParsedYaml> {
  const lineAt = lineFinder(source, firstLine);
  const syntax = (offset: number, cause: string, fix = QUOTE): Validated<never> => {
    const line = lineAt(Math.min(offset, source.trimEnd().length));
    return refused(error({ code: 'yaml.syntax', file, line, message: `This is not valid YAML: ${cause}.`, fix }));
  };

  // Tokens are read one by one, so that deep nesting and a flood of faults end the work before anything recurses.
  const parser = new Parser();
  const tokens: CST.Token[] = [];
  for (const lexeme of new Lexer().lex(source)) {
    tokens.push(...parser.next(lexeme));
    if (parser.stack.length > LIMITS.nesting + 2) return refused(tooDeep(file, lineAt(parser.offset)));
    if (tokens.at(-1)?.type === 'error') break;
  }
  tokens.push(...parser.end());

  const composer = new Composer({ ...types, uniqueKeys: false, merge: true, logLevel: 'error' });
  const [first, second] = composer.compose(tokens, true, source.length);
  const tree = first as Tree.Parsed;
  // What follows the first syntax error is mostly its echo.
  const [fault] = [...tree.errors, ...tree.warnings].filter(isFault).sort((a, b) => a.pos[0] - b.pos[0]);
  if (fault) return syntax(fault.pos[0], fault.message.slice(0, 120), FIXES[fault.code]);
  if (second) return syntax(second.range[0], 'a second document starts here', 'Remove the --- or ... line.');
  const excess = checkExpansion(tree.contents, file, lineAt);
  if (excess) return refused(excess);

  const root = tree.contents;
  const lineOf = (path: PropertyKey[]): number => lineAt(offsetOf(root, path));
  const spanOf = (topKey: string): Span | undefined => {
    const [key, value] = childOf(root, topKey) ?? [];
    return isNode(key) && isNode(value) && key.range && value.range ? [key.range[0], value.range[1]] : undefined;
  };
  try {
    return validated({ file, data: tree.toJS({ maxAliasCount: -1 }), lineOf, root, source, spanOf }, []);
  } catch (cause) {
    return syntax(Math.max(0, source.indexOf('<<')), (cause as Error).message, 'Give << a mapping.');
  }
}

function isFault({ name, code, message }: YAMLError): boolean {
  if (name === 'YAMLWarning') return code === 'TAG_RESOLVE_FAILED';
  return !message.startsWith('Comments must be separated');
}

const keyIndexes = new WeakMap<object, Map<string, [key: unknown, value: unknown]>>();

/** The node that marks a child's place, and the child. Of two equal keys the last counts, as it does in the data. */
function childOf(node: unknown, key: PropertyKey): [unknown, unknown] | undefined {
  if (isSeq(node)) return typeof key === 'number' ? [node.items[key], node.items[key]] : undefined;
  if (!isMap(node)) return undefined;
  if (!keyIndexes.has(node)) {
    const names = node.items.map(({ key, value }) => [String(isScalar(key) ? key.value : ''), [key, value]]);
    keyIndexes.set(node, new Map(names as [string, [unknown, unknown]][]));
  }
  return keyIndexes.get(node)?.get(String(key));
}

function offsetOf(root: unknown, path: PropertyKey[]): number {
  let node = root;
  let offset = isNode(root) ? (root.range?.[0] ?? 0) : 0;
  for (const key of path) {
    const [place, child] = childOf(node, key) ?? [];
    if (!isNode(place)) break;
    [node, offset] = [child, place.range?.[0] ?? offset];
  }
  return offset;
}
