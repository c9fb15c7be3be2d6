// What the three translations from syntax tree to terms share.

import { children, lineOf, type Node } from '../nodes.ts';
import type { Call, Class, Fn, Literal, Term } from './term.ts';

export type Rules = Record<string, (node: Node) => Term>;

export const fieldText = (node: Node, field: string): string => node.childForFieldName(field)?.text ?? '';

type Of<Kind> = Extract<Term, { kind: Kind }>;

/** A term on the line of its node. */
export function term<Kind extends Term['kind']>(
  node: Node,
  kind: Kind,
  rest: Omit<Of<Kind>, 'kind' | 'line'>,
): Of<Kind> {
  return { kind, line: lineOf(node), ...rest } as Of<Kind>;
}

export const literal = (node: Node, value: Literal['value']): Literal => term(node, 'literal', { value });
export const name = (node: Node, text = node.text): Term => term(node, 'name', { name: text });
export const list = (node: Node, parts: Term[]): Term => term(node, 'list', { parts });
export const other = (node: Node, parts: Term[]): Term => term(node, 'other', { parts });
export const op = (node: Node, operator: string, parts: Term[]): Term => term(node, 'op', { op: operator, parts });

export const call = (node: Node, method: string, rest: Partial<Call>): Call =>
  term(node, 'call', { name: method, args: [], named: new Map(), ...rest });

export function classTerm(
  node: Node,
  form: Class['form'],
  rest: Pick<Class, 'bases' | 'body'> & Partial<Class>,
): Class {
  return term(node, 'class', { form, name: fieldText(node, 'name'), named: new Map(), decorators: [], ...rest });
}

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
      identifier: name,
      string_content: (text) => literal(text, text.text),
      escape_sequence: (sign) => literal(sign, sign.text.slice(1)),
      return_statement: (statement) => term(statement, 'return', { parts: all(statement) }),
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
  const all = (node: Node | null | undefined): Term[] => children(node).map(one);
  const optional = (node: Node, key: string): Term | undefined => {
    const child = node.childForFieldName(key);
    return child ? one(child) : undefined;
  };
  const field = (node: Node, key: string): Term => optional(node, key) ?? other(node, []);
  const dissolve = (part: Term): Term[] => (part.kind === 'other' ? part.parts.flatMap(dissolve) : [part]);
  const statements = (node: Node | null | undefined): Term[] => (node ? dissolve(one(node)) : []);
  const block = (node: Node, key: string): Term[] => statements(node.childForFieldName(key));
  const binary = (node: Node): Term =>
    op(node, fieldText(node, 'operator'), [field(node, 'left'), field(node, 'right')]);
  const assign = (node: Node): Term =>
    term(node, 'assign', {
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
  const closure = (node: Node): Fn => {
    const parameters = children(node.childForFieldName('parameters'))
      .filter(({ type }) => !type.endsWith('_separator'))
      .map((part) => ({
        name: fieldText(part, 'name') || (/^\**\w+/.exec(part.text)?.[0] ?? part.text),
        type: optional(part, 'type'),
        fallback: optional(part, 'value') ?? optional(part, 'default_value'),
      }));
    return term(node, 'function', {
      name: fieldText(node, 'name'),
      parameters,
      body: block(node, 'body'),
      decorators: [],
    });
  };
  /** The arguments of a Python or PHP call. */
  const given = (nodes: Node[]): Pick<Call, 'args' | 'named'> => {
    const [args, named] = [[] as Term[], new Map<string, Term>()];
    for (const part of nodes) {
      const inner = /^(keyword_)?argument$/.test(part.type) ? children(part).at(-1) : undefined;
      if (inner && fieldText(part, 'name')) named.set(fieldText(part, 'name'), one(inner));
      else args.push(one(inner ?? part));
    }
    return { args, named };
  };
  return { one, all, optional, field, statements, block, binary, assign, branch, closure, given };
}
