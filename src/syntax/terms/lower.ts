// What the three translations from syntax tree to terms share.
import type { Node } from 'web-tree-sitter';
import type { Call, Fn, Literal, Term } from './term.ts';

export type Rules = Record<string, (node: Node) => Term>;

export const lineOf = (node: Node): number => node.startPosition.row + 1;
export const partsOf = (node: Node | null | undefined): Node[] =>
  node?.namedChildren.filter((child): child is Node => child !== null && child.type !== 'comment') ?? [];
export const fieldText = (node: Node, field: string): string => node.childForFieldName(field)?.text ?? '';

export const literal = (node: Node, value: Literal['value']): Literal => ({
  kind: 'literal',
  line: lineOf(node),
  value,
});
export const name = (node: Node, text = node.text): Term => ({ kind: 'name', line: lineOf(node), name: text });
export const list = (node: Node, parts: Term[]): Term => ({ kind: 'list', line: lineOf(node), parts });
export const other = (node: Node, parts: Term[]): Term => ({ kind: 'other', line: lineOf(node), parts });
export const op = (node: Node, operator: string, parts: Term[]): Term => ({
  kind: 'op',
  line: lineOf(node),
  op: operator,
  parts,
});
export const call = (node: Node, method: string, rest: Partial<Call>): Call => ({
  kind: 'call',
  line: lineOf(node),
  name: method,
  args: [],
  named: new Map(),
  ...rest,
});
export const fn = (node: Node, rest: Partial<Fn>): Fn => ({
  kind: 'function',
  line: lineOf(node),
  name: '',
  parameters: [],
  body: [],
  decorators: [],
  ...rest,
});

/** One literal where no part is interpolated. */
export function joined(node: Node, parts: Term[]): Term {
  return parts.every((part) => part.kind === 'literal')
    ? literal(node, parts.map((part) => part.value).join(''))
    : op(node, 'join', parts);
}

/** A node without a rule keeps its children, and blocks dissolve into their statements. */
export function translator(rules: () => Rules) {
  let table: Rules | undefined;
  const one = (node: Node): Term => {
    table ??= {
      integer: (number) => literal(number, Number(number.text)),
      true: (word) => literal(word, true),
      false: (word) => literal(word, false),
      ...rules(),
    };
    const rule = table[node.type];
    if (rule) return rule(node);
    const parts = all(node);
    return parts.length === 1 && /^(parenthesized_|expression_statement|await|type$|argument$)/.test(node.type)
      ? (parts[0] as Term)
      : other(node, parts);
  };
  const all = (node: Node | null | undefined): Term[] => partsOf(node).map(one);
  const optional = (node: Node, key: string): Term | undefined => {
    const child = node.childForFieldName(key);
    return child ? one(child) : undefined;
  };
  const field = (node: Node, key: string): Term => optional(node, key) ?? other(node, []);
  const dissolve = (term: Term): Term[] => (term.kind === 'other' ? term.parts.flatMap(dissolve) : [term]);
  const statements = (node: Node | null | undefined): Term[] => (node ? dissolve(one(node)) : []);
  const block = (node: Node, key: string): Term[] => statements(node.childForFieldName(key));
  const binary = (node: Node): Term =>
    op(node, fieldText(node, 'operator'), [field(node, 'left'), field(node, 'right')]);
  const assign = (node: Node): Term => ({
    kind: 'assign',
    line: lineOf(node),
    target: field(node, 'left'),
    value: optional(node, 'right'),
    type: optional(node, 'type'),
    op: fieldText(node, 'operator').slice(0, -1) || undefined,
  });
  /** `if`, with each later clause as the `otherwise` of the one before. */
  const branch = (node: Node, key: string, later = node.childrenForFieldName('alternative')): Term => {
    const [next, ...rest] = later;
    const chained = next?.childForFieldName('condition') && rest.length > 0;
    const otherwise = next && chained ? [branch(next, key, rest)] : statements(next);
    return { kind: 'if', line: lineOf(node), test: field(node, 'condition'), body: block(node, key), otherwise };
  };
  return { one, all, optional, field, statements, block, binary, assign, branch };
}
