import { children, type Node } from '../nodes.ts';
import { call, classTerm, fieldText, joined, list, literal, name, op, term, translator } from './lower.ts';
import { type Call, type Class, nameOf, type Term, textOf } from './term.ts';

const { one, all, optional, field, statements, block, binary, assign, branch, closure } = translator(() => ({
  constant: name,
  scope_resolution: name,
  instance_variable: name,
  self: name,
  nil: (node) => literal(node, null),
  string: (node) => joined(node, all(node)),
  bare_string: (node) => joined(node, all(node)),
  bare_symbol: (node) => symbol(node, node.text),
  delimited_symbol: (node) => joined(node, all(node)),
  interpolation: (node) => op(node, 'join', all(node)),
  simple_symbol: (node) => symbol(node, node.text.slice(1)),
  hash_key_symbol: (node) => symbol(node, node.text),
  array: (node) => list(node, all(node)),
  string_array: (node) => list(node, all(node)),
  symbol_array: (node) => list(node, all(node)),
  hash: (node) => term(node, 'map', { entries: children(node).map(entry) }),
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
  lambda: (node) => ({ ...closure(node), body: block(node.childForFieldName('body') ?? node, 'body') }),
  method: closure,
  singleton_method: closure,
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
  for (const part of children(node.childForFieldName('arguments'))) {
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

function definition(node: Node, form: Class['form']): Term {
  const body = block(node, 'body');
  hidePrivate(body);
  return classTerm(node, form, { bases: all(node.childForFieldName('superclass')), body });
}

function hidePrivate(body: Term[]): void {
  let hidden = false;
  for (const member of body) {
    const hides = /^(private|protected|private_class_method)$/.test(nameOf(member));
    if (member.kind === 'function') member.hidden = hidden;
    else if (member.kind === 'name' && (hides || member.name === 'public')) hidden = hides;
    else if (member.kind === 'call' && hides) {
      const listed = member.args.map(textOf);
      for (const method of [...member.args, ...body]) {
        if (method.kind === 'function' && (member.args.includes(method) || listed.includes(method.name)))
          method.hidden = true;
      }
    }
  }
}
