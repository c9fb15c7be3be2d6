import type { Node } from 'web-tree-sitter';
import { type Code, type Item, member, NOTHING, name, type Program, text } from './code.ts';
import { classOf, functionOf, keyOf, patternOf } from './javascript-bindings.ts';
import { STATEMENTS, statements } from './javascript-statements.ts';
import { branchOf, comparison, field, Lowering, named, parts, type Rules, unescaped } from './lowering.ts';

const EXPORTING = /^(module\.exports|exports)\b/;

const inner = (node: Node, to: Lowering): Code => to.code(parts(node)[0]);
const constant = (truthy: boolean) => (): Code => ({ kind: 'constant', truthy });
const itemOf = (node: Node, to: Lowering): Item =>
  node.type === 'spread_element' ? { value: inner(node, to), spread: 'items' } : { value: to.code(node) };

function used(node: Node, to: Lowering): Code {
  to.use(node.text);
  return name(node.text);
}

function call(node: Node, to: Lowering): Code {
  const callee = field(node, 'function') ?? field(node, 'constructor');
  const list = field(node, 'arguments');
  // The grammar reads `await f<T>()` as a call of `await f`.
  const real = callee?.type === 'await_expression' ? parts(callee)[0] : callee;
  const given = list?.type === 'template_string' ? [list] : parts(list);
  if (real?.type === 'import' || real?.text === 'require') return { kind: 'import', specifier: to.code(given[0]) };
  return to.call(
    node,
    real,
    given.map((one) => itemOf(one, to)),
    given[0],
  );
}

function object(node: Node, to: Lowering): Code {
  const items = parts(node).map((entry): Item => {
    if (entry.type === 'spread_element') return { value: inner(entry, to), spread: 'entries' };
    if (entry.type === 'method_definition')
      return { key: keyOf(field(entry, 'name'), to), value: functionOf(entry, to) };
    if (entry.type !== 'pair') return { key: text(entry.text), value: used(entry, to) };
    const key = keyOf(field(entry, 'key'), to);
    return { key, value: named(to.code(field(entry, 'value')), key.kind === 'text' ? key.text : '') };
  });
  return { kind: 'object', items };
}

function binary(operator: string, left: Code, right: Code): Code {
  if (operator === '+') return { kind: 'concat', parts: [left, right] };
  if (operator === '&&') return { kind: 'and', left, right };
  if (operator === '||' || operator === '??') return { kind: 'or', left, right };
  return comparison(operator, left, right);
}

function assignment(node: Node, to: Lowering): Code {
  const left = field(node, 'left');
  const target = patternOf(left, to);
  const key = field(left, 'property')?.text ?? left?.text ?? '';
  const operator = field(node, 'operator')?.text.slice(0, -1);
  const lower = (): Code => named(to.code(field(node, 'right')), key);
  const right = EXPORTING.test(left?.text ?? '') ? to.exporting(lower) : lower();
  to.program.reassigned.add(key);
  return { kind: 'assign', target, value: operator ? binary(operator, to.code(left), right) : right };
}

const EXPRESSIONS: Rules = {
  identifier: used,
  this: () => name('this'),
  super: () => name('super'),
  true: constant(true),
  false: constant(false),
  null: constant(false),
  undefined: constant(false),
  number: (node) => ({ kind: 'constant', truthy: Number(node.text) !== 0, number: Number(node.text) }),
  string: (node, to) => text(unescaped(node.text.slice(1, -1)), to.at(node)),
  template_string: (node, to) => ({
    kind: 'concat',
    parts: [
      text('', to.at(node)),
      ...parts(node).map((part) =>
        part.type === 'template_substitution' ? inner(part, to) : text(unescaped(part.text)),
      ),
    ],
  }),
  parenthesized_expression: inner,
  await_expression: inner,
  as_expression: inner,
  satisfies_expression: inner,
  non_null_expression: inner,
  instantiation_expression: inner,
  type_assertion: (node, to) => to.code(parts(node).at(-1)),
  sequence_expression: (node, to) => ({ kind: 'block', body: to.all(parts(node)) }),
  member_expression(node, to) {
    const [on, key] = [to.code(field(node, 'object')), field(node, 'property')?.text ?? ''];
    to.use(key, on);
    return member(on, key);
  },
  subscript_expression: (node, to) => ({
    kind: 'member',
    object: to.code(field(node, 'object')),
    key: to.code(field(node, 'index')),
  }),
  call_expression: call,
  new_expression: call,
  object,
  array: (node, to) => ({ kind: 'list', items: parts(node).map((one) => itemOf(one, to)) }),
  arrow_function: functionOf,
  function_expression: functionOf,
  generator_function: functionOf,
  class: classOf,
  if_statement: branchOf,
  ternary_expression: branchOf,
  assignment_expression: assignment,
  augmented_assignment_expression: assignment,
  update_expression: (node, to) => {
    const argument = field(node, 'argument');
    to.program.reassigned.add(field(argument, 'property')?.text ?? argument?.text ?? '');
    return { kind: 'assign', target: patternOf(argument, to), value: NOTHING };
  },
  binary_expression: (node, to) =>
    binary(field(node, 'operator')?.text ?? '', to.code(field(node, 'left')), to.code(field(node, 'right'))),
  unary_expression: (node, to) =>
    field(node, 'operator')?.text === '!'
      ? { kind: 'not', value: inner(node, to) }
      : { kind: 'group', parts: [inner(node, to)] },
};

export function lowerJavaScript(file: string, root: Node): Program {
  const to = new Lowering(file, 'javascript', { ...STATEMENTS, ...EXPRESSIONS });
  return to.finish(root, statements(parts(root), to));
}
