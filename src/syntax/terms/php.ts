import type { Node } from 'web-tree-sitter';
import { call, fieldText, fn, joined, lineOf, list, literal, name, op, other, partsOf, translator } from './lower.ts';
import { type Call, type Class, type Fn, type Import, nameOf, type Term } from './term.ts';

const { one, all, optional, field, statements, block, binary, assign, branch } = translator(() => ({
  name: (node) => name(node),
  qualified_name: (node) => name(node),
  relative_scope: (node) => name(node),
  variable_name: (node) => name(node),
  named_type: (node) => name(node),
  optional_type: (node) => name(node, node.text.slice(1)),
  null: (node) => literal(node, null),
  boolean: (node) => literal(node, node.text.toLowerCase() === 'true'),
  string: (node) => joined(node, all(node)),
  encapsed_string: (node) => joined(node, all(node)),
  string_content: (node) => literal(node, node.text),
  escape_sequence: (node) => literal(node, node.text.slice(1)),
  array_creation_expression: array,
  variadic_unpacking: (node) => op(node, '*', all(node)),
  subscript_expression: (node) => op(node, 'index', all(node)),
  conditional_expression: (node) => op(node, node.childForFieldName('body') ? 'choose' : 'or', all(node)),
  binary_expression: binary,
  assignment_expression: assign,
  augmented_assignment_expression: assign,
  property_element: declaration,
  const_element: declaration,
  enum_case: declaration,
  member_access_expression: member,
  nullsafe_member_access_expression: member,
  class_constant_access_expression: member,
  scoped_property_access_expression: member,
  function_call_expression: (node) => call(node, fieldText(node, 'function').replace(/^\\/, ''), argumentsOf(node)),
  member_call_expression: (node) => invocation(node, 'object'),
  nullsafe_member_call_expression: (node) => invocation(node, 'object'),
  scoped_call_expression: (node) => invocation(node, 'scope'),
  object_creation_expression: (node) => call(node, 'new', { ...argumentsOf(node), on: one(partsOf(node)[0] ?? node) }),
  attribute: (node) => call(node, partsOf(node)[0]?.text ?? '', argumentsOf(node)),
  require_expression: required,
  require_once_expression: required,
  include_expression: required,
  include_once_expression: required,
  if_statement: (node) => branch(node, 'body'),
  else_if_clause: (node) => branch(node, 'body'),
  pair: (node) => list(node, all(node)),
  foreach_statement: (node) => {
    const [over = other(node, []), target = over] = partsOf(node).slice(0, 2).map(one);
    return { kind: 'loop', line: lineOf(node), over, target, body: block(node, 'body') };
  },
  return_statement: (node) => ({ kind: 'return', line: lineOf(node), parts: all(node) }),
  function_definition: method,
  method_declaration: method,
  anonymous_function: method,
  arrow_function: method,
  class_declaration: (node) => definition(node, childOf(node, 'abstract_modifier') ? 'abstract' : 'class'),
  anonymous_class: (node) => definition(node, 'class'),
  trait_declaration: (node) => definition(node, 'module'),
  enum_declaration: (node) => definition(node, 'enum'),
  use_declaration: (node) => call(node, 'use', { args: all(node) }),
  namespace_definition: (node) =>
    other(node, [call(node, 'namespace', { args: [literal(node, fieldText(node, 'name'))] }), ...block(node, 'body')]),
  namespace_use_declaration: (node) => other(node, imports(node)),
}));

/** `namespace`, `require` and a class's `use` become calls of those names. */
export const phpTerms = (root: Node): Term[] => statements(root);

function childOf(node: Node, type: string): Node | undefined {
  return partsOf(node).find((child) => child.type === type);
}

function array(node: Node): Term {
  const items = partsOf(node).map(all);
  if (items.every((item) => item.length === 1)) return list(node, items.flat());
  const entries = items.map(([first = other(node, []), second], index): [Term, Term] =>
    second ? [first, second] : [literal(node, index), first],
  );
  return { kind: 'map', line: lineOf(node), entries };
}

function declaration(node: Node): Term {
  const [target = other(node, []), value] = partsOf(node)
    .filter(({ type }) => type !== 'attribute_list')
    .map(one);
  return { kind: 'assign', line: lineOf(node), target, value, op: node.type === 'enum_case' ? 'case' : undefined };
}

function member(node: Node): Term {
  const [on = other(node, []), key] = all(node);
  return { kind: 'member', line: lineOf(node), on, name: nameOf(key) };
}

function argumentsOf(node: Node): Pick<Call, 'args' | 'named'> {
  const [args, named] = [[] as Term[], new Map<string, Term>()];
  for (const part of partsOf(childOf(node, 'arguments'))) {
    const [key, value] = [fieldText(part, 'name'), one(partsOf(part).at(-1) ?? part)];
    if (key) named.set(key, value);
    else args.push(value);
  }
  return { args, named };
}

function invocation(node: Node, receiver: string): Term {
  return call(node, fieldText(node, 'name'), { on: field(node, receiver), ...argumentsOf(node) });
}

function required(node: Node): Term {
  return call(node, 'require', { args: all(node) });
}

function method(node: Node): Fn {
  return fn(node, {
    name: fieldText(node, 'name'),
    hidden: /private|protected/.test(childOf(node, 'visibility_modifier')?.text ?? ''),
    parameters: partsOf(node.childForFieldName('parameters')).map((part) => ({
      name: fieldText(part, 'name'),
      type: optional(part, 'type'),
      fallback: optional(part, 'default_value'),
    })),
    returns: optional(node, 'return_type'),
    body: block(node, 'body'),
  });
}

function definition(node: Node, form: Class['form']): Term {
  return {
    kind: 'class',
    form,
    line: lineOf(node),
    name: fieldText(node, 'name'),
    bases: all(childOf(node, 'base_clause')),
    named: new Map(),
    body: block(node, 'body'),
    decorators: block(node, 'attributes'),
  };
}

function imports(node: Node): Import[] {
  const group = node.childForFieldName('body');
  const prefix = group ? `${partsOf(node)[0]?.text}\\` : '';
  return partsOf(group ?? node).map((clause) => {
    const source = `${prefix}${partsOf(clause)[0]?.text}`.replace(/^\\/, '');
    return {
      kind: 'import',
      line: lineOf(clause),
      source,
      local: fieldText(clause, 'alias') || source.slice(source.lastIndexOf('\\') + 1),
    };
  });
}
