import { children, type Node } from '../nodes.ts';
import { call, classTerm, fieldText, joined, list, literal, name, op, other, term, translator } from './lower.ts';
import { type Call, type Class, type Fn, type Import, nameOf, type Term } from './term.ts';

const { one, all, field, statements, block, binary, assign, branch, closure, given } = translator(() => ({
  name: name,
  qualified_name: name,
  relative_scope: name,
  variable_name: name,
  named_type: name,
  optional_type: (node) => name(node, node.text.slice(1)),
  null: (node) => literal(node, null),
  boolean: (node) => literal(node, node.text.toLowerCase() === 'true'),
  string: (node) => joined(node, all(node)),
  encapsed_string: (node) => joined(node, all(node)),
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
  object_creation_expression: (node) => call(node, 'new', { ...argumentsOf(node), on: one(children(node)[0] ?? node) }),
  attribute: (node) => call(node, children(node)[0]?.text ?? '', argumentsOf(node)),
  require_expression: required,
  require_once_expression: required,
  include_expression: required,
  include_once_expression: required,
  if_statement: (node) => branch(node, 'body'),
  else_if_clause: (node) => branch(node, 'body'),
  pair: (node) => list(node, all(node)),
  foreach_statement: (node) => {
    const [over = other(node, []), target = over] = children(node).slice(0, 2).map(one);
    return term(node, 'loop', { over, target, body: block(node, 'body') });
  },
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
  return children(node).find((child) => child.type === type);
}

function array(node: Node): Term {
  const items = children(node).map(all);
  if (items.every((item) => item.length === 1)) return list(node, items.flat());
  const entries = items.map(([first = other(node, []), second], index): [Term, Term] =>
    second ? [first, second] : [literal(node, index), first],
  );
  return term(node, 'map', { entries });
}

function declaration(node: Node): Term {
  const [target = other(node, []), value] = children(node)
    .filter(({ type }) => type !== 'attribute_list')
    .map(one);
  return term(node, 'assign', { target, value, op: node.type === 'enum_case' ? 'case' : undefined });
}

function member(node: Node): Term {
  const [on = other(node, []), key] = all(node);
  return term(node, 'member', { on, name: nameOf(key) });
}

const argumentsOf = (node: Node): Pick<Call, 'args' | 'named'> => given(children(childOf(node, 'arguments')));

function invocation(node: Node, receiver: string): Term {
  return call(node, fieldText(node, 'name'), { on: field(node, receiver), ...argumentsOf(node) });
}

function required(node: Node): Term {
  return call(node, 'require', { args: all(node) });
}

function method(node: Node): Fn {
  return { ...closure(node), hidden: /private|protected/.test(childOf(node, 'visibility_modifier')?.text ?? '') };
}

function definition(node: Node, form: Class['form']): Term {
  const bases = all(childOf(node, 'base_clause'));
  return classTerm(node, form, { bases, body: block(node, 'body'), decorators: block(node, 'attributes') });
}

function imports(node: Node): Import[] {
  const group = node.childForFieldName('body');
  const prefix = group ? `${children(node)[0]?.text}\\` : '';
  return children(group ?? node).map((clause) => {
    const source = `${prefix}${children(clause)[0]?.text}`.replace(/^\\/, '');
    const local = fieldText(clause, 'alias') || source.slice(source.lastIndexOf('\\') + 1);
    return term(clause, 'import', { source, local });
  });
}
