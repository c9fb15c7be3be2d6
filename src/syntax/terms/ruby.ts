import type { Node } from 'web-tree-sitter';
import { call, fieldText, fn, joined, lineOf, list, literal, name, op, partsOf, translator } from './lower.ts';
import { type Call, type Class, type Fn, nameOf, type Term, textOf } from './term.ts';

const { one, all, optional, field, statements, block, binary, assign, branch } = translator(() => ({
  identifier: (node) => name(node),
  constant: (node) => name(node),
  scope_resolution: (node) => name(node),
  instance_variable: (node) => name(node),
  self: (node) => name(node),
  nil: (node) => literal(node, null),
  string: (node) => joined(node, all(node)),
  bare_string: (node) => joined(node, all(node)),
  bare_symbol: (node) => symbol(node, node.text),
  delimited_symbol: (node) => joined(node, all(node)),
  string_content: (node) => literal(node, node.text),
  escape_sequence: (node) => literal(node, node.text.slice(1)),
  interpolation: (node) => op(node, 'join', all(node)),
  simple_symbol: (node) => symbol(node, node.text.slice(1)),
  hash_key_symbol: (node) => symbol(node, node.text),
  array: (node) => list(node, all(node)),
  string_array: (node) => list(node, all(node)),
  symbol_array: (node) => list(node, all(node)),
  hash: (node) => ({ kind: 'map', line: lineOf(node), entries: partsOf(node).map(entry) }),
  splat_argument: (node) => op(node, '*', all(node)),
  hash_splat_argument: (node) => op(node, '**', all(node)),
  element_reference: (node) => op(node, 'index', all(node)),
  conditional: (node) => op(node, 'choose', all(node)),
  binary,
  call: invocation,
  assignment: assign,
  operator_assignment: assign,
  if: (node) => branch(node, 'consequence'),
  elsif: (node) => branch(node, 'consequence'),
  lambda: (node) => ({ ...closure(node.childForFieldName('body') ?? node), parameters: parameters(node) }),
  method,
  singleton_method: method,
  class: (node) => definition(node, 'class'),
  module: (node) => definition(node, 'module'),
}));

export const rubyTerms = (root: Node): Term[] => statements(root);

function symbol(node: Node, text: string): Term {
  return { ...literal(node, text), symbol: true };
}

function entry(pair: Node): [Term, Term] {
  if (pair.type !== 'pair') return [one(pair), literal(pair, null)];
  return [field(pair, 'key'), optional(pair, 'value') ?? name(pair, fieldText(pair, 'key'))];
}

function invocation(node: Node): Term {
  const given: Pick<Call, 'args' | 'named'> = { args: [], named: new Map() };
  for (const part of partsOf(node.childForFieldName('arguments'))) {
    const [key, value] = entry(part);
    if (part.type !== 'pair') given.args.push(key);
    else if (key.kind === 'literal' && key.symbol) given.named.set(String(key.value), value);
    else given.args.push({ kind: 'map', line: key.line, entries: [[key, value]] });
  }
  const body = node.childForFieldName('block');
  return call(node, fieldText(node, 'method'), {
    ...given,
    on: optional(node, 'receiver'),
    block: body ? closure(body) : undefined,
  });
}

function parameters(node: Node): Fn['parameters'] {
  return partsOf(node.childForFieldName('parameters')).map((part) => ({
    name: fieldText(part, 'name') || part.text,
    fallback: optional(part, 'value'),
  }));
}

function closure(node: Node): Fn {
  return fn(node, { parameters: parameters(node), body: block(node, 'body') });
}

function method(node: Node): Term {
  return { ...closure(node), name: fieldText(node, 'name') };
}

function definition(node: Node, form: Class['form']): Term {
  const body = block(node, 'body');
  hidePrivate(body);
  return {
    kind: 'class',
    form,
    line: lineOf(node),
    name: fieldText(node, 'name'),
    bases: all(node.childForFieldName('superclass')),
    named: new Map(),
    body,
    decorators: [],
  };
}

function hidePrivate(body: Term[]): void {
  let hidden = false;
  for (const term of body) {
    const hides = /^(private|protected|private_class_method)$/.test(nameOf(term));
    if (term.kind === 'function') term.hidden = hidden;
    else if (term.kind === 'name' && (hides || term.name === 'public')) hidden = hides;
    else if (term.kind === 'call' && hides) {
      const listed = term.args.map(textOf);
      for (const method of [...term.args, ...body]) {
        if (method.kind === 'function' && (term.args.includes(method) || listed.includes(method.name)))
          method.hidden = true;
      }
    }
  }
}
