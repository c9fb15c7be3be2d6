// Code as a formatter cannot change it: the shape of its tree and its words, with no comments, quotes or layout.
import type { TreeCursor } from 'web-tree-sitter';
import type { Node } from '../../../analysis/syntax/nodes.ts';

/** A plain copy of a node. It is quicker to walk, and outlives its tree. */
export interface PlainNode {
  type: string;
  start: number;
  end: number;
  children: PlainNode[];
}

/** What lies deeper is taken as it is written, so that no file can overflow the stack. */
const MOST_DEPTH = 400;
const LAYOUT = new Set([';', ',', '(', ')', '"', "'", 'string_end', 'line_continuation']);
const TRANSPARENT = /^(parenthesized_(expression|type)|formal_parameters|required_parameter|union_type)$/;
const VERBATIM = /^(string_content|string_fragment|heredoc_content|regex)$/;
/** Here a separator can stand for something left out: `[, b]`, `for (;;)`. */
const COUNTS_SEPARATORS = /^(array|array_pattern|for_statement)$/;
const JSX_TEXT = /^(jsx_text|html_character_reference)$/;

export function plainCopy(root: Node): PlainNode {
  const copy = (cursor: TreeCursor, depth: number): PlainNode => {
    const shape: PlainNode = { type: cursor.nodeType, start: cursor.startIndex, end: cursor.endIndex, children: [] };
    if (depth === MOST_DEPTH || !cursor.gotoFirstChild()) return shape;
    do shape.children.push(copy(cursor, depth + 1));
    while (cursor.gotoNextSibling());
    cursor.gotoParent();
    return shape;
  };
  const cursor = root.walk();
  try {
    return copy(cursor, 0);
  } finally {
    cursor.delete();
  }
}

const isComment = ({ type }: PlainNode): boolean => type.endsWith('comment');

const unquoted = (text: string): string => text.replace(/\\(['"])/g, '$1');

/** As JSX reads it: white space around a line break counts only between two words. */
const jsxText = (raw: string): string => raw.replace(/^\s*\n\s*|\s*\n\s*$/g, '');

/** `without` holds the parts to leave out. */
export function tokensOf(top: PlainNode, source: string, without: Set<PlainNode> = new Set()): string[] {
  const tokens: string[] = [];
  const text = ({ start, end }: PlainNode): string => source.slice(start, end);

  function isLayout(child: PlainNode, index: number, { type, children }: PlainNode): boolean {
    if (isComment(child) || without.has(child)) return true;
    if (type === 'union_type' && child.type === '|') return true;
    if (child.type === 'empty_statement') return /^(program|statement_block)$/.test(type);
    if (child.type === 'expression_statement' && /^(block|module)$/.test(type)) return /^r?("""|''')/.test(text(child));
    if (!LAYOUT.has(child.type)) return false;
    if (!COUNTS_SEPARATORS.test(type) || !/^[,;]$/.test(child.type)) return true;
    const following = children[index + 1];
    return (
      child.type === ',' &&
      !!following &&
      (following.type === ']' ||
        without.has(children[index - 1] as PlainNode) ||
        children.slice(index + 1, -1).every(isComment))
    );
  }

  function addJsxChildren({ children, start }: PlainNode): void {
    let [words, from] = ['', start];
    for (const child of children.filter(({ type }) => !JSX_TEXT.test(type))) {
      words += jsxText(source.slice(from, child.start));
      from = child.end;
      const isExpression = child.type === 'jsx_expression';
      if (isExpression && /^\{\s*(['"]) \1\s*\}$/.test(text(child))) words += ' ';
      else if (!without.has(child) && !(isExpression && child.children.slice(1, -1).every(isComment))) {
        if (words) tokens.push(words.replace(/[ \t\n]+/g, ' '));
        words = '';
        add(child);
      }
    }
  }

  function add(shape: PlainNode, isKey = false): void {
    const { type, children } = shape;
    if (type === 'string' && isKey) tokens.push(unquoted(text(shape).slice(1, -1)));
    else if (type === 'string' && children.some((child) => /^(string_fragment|escape_sequence)$/.test(child.type)))
      tokens.push(`"${unquoted(text(shape).slice(1, -1))}`);
    else if (type === 'string_start') tokens.push(text(shape).replace(/['"]/g, ''));
    else if (type === 'number') tokens.push(text(shape).toLowerCase());
    else if (type === 'string_content') tokens.push(unquoted(text(shape)));
    else if (children.length === 0 || VERBATIM.test(type)) tokens.push(text(shape));
    else if (TRANSPARENT.test(type)) addChildren(shape);
    else {
      tokens.push(`<${type}`);
      if (type === 'jsx_element') addJsxChildren(shape);
      else addChildren(shape);
      tokens.push('>');
    }
  }

  function addChildren(shape: PlainNode): void {
    let from = shape.start;
    // Some grammars give a node text that no child covers.
    const addBetween = (to: number): void => {
      const between = to > from ? source.slice(from, to).replace(/^[\s;]+$|\\\n/g, '') : '';
      if (between.trim()) tokens.push(between);
    };
    shape.children.forEach((child, index) => {
      addBetween(child.start);
      from = child.end;
      if (!isLayout(child, index, shape)) add(child, shape.type === 'pair' && index === 0 && !isPython(child));
    });
    addBetween(shape.end);
  }

  add(top);
  return tokens;
}

/** There, `{a: 1}` and `{"a": 1}` differ. */
const isPython = ({ children }: PlainNode): boolean => children[0]?.type === 'string_start';
