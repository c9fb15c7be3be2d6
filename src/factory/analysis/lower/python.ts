import type { Node } from 'web-tree-sitter';
import { block, type Code, type Item, member, NOTHING, name, type Program, returning, text } from './code.ts';
import { comparison, field, Lowering, named, parts, type Rules, unescaped } from './lowering.ts';
import { assign, definition, functionOf, imports, outward, patternOf, typeOf } from './python-bindings.ts';

const inner = (node: Node, to: Lowering): Code => to.code(parts(node)[0]);
const list = (node: Node, to: Lowering): Code => ({ kind: 'list', items: parts(node).map((one) => itemOf(one, to)) });
const concat = (node: Node, to: Lowering): Code => ({ kind: 'concat', parts: to.all(parts(node)) });

function itemOf(node: Node, to: Lowering): Item {
  if (node.type === 'list_splat') return { value: inner(node, to), spread: 'items' };
  if (node.type === 'dictionary_splat') return { value: inner(node, to), spread: 'entries' };
  if (node.type === 'pair') return { key: to.code(field(node, 'key')), value: to.code(field(node, 'value')) };
  if (node.type !== 'keyword_argument') return { value: to.code(node) };
  const key = field(node, 'name')?.text ?? '';
  return { key: text(key), value: named(to.code(field(node, 'value')), key) };
}

function call(node: Node, to: Lowering): Code {
  const [callee, holder] = [field(node, 'function'), field(node, 'arguments')];
  const given = holder?.type === 'argument_list' ? parts(holder) : holder ? [holder] : [];
  if (callee?.text === 'super') return name('super');
  if (/^(importlib\.)?import_module$/.test(callee?.text ?? '')) return { kind: 'import', specifier: to.code(given[0]) };
  if (callee?.text === 'getattr') return { kind: 'member', object: to.code(given[0]), key: to.code(given[1]) };
  if (callee?.text === 'setattr')
    return assign({ kind: 'member', object: to.code(given[0]), key: to.code(given[1]) }, to.code(given[2]));
  return to.call(
    node,
    callee,
    given.map((one) => itemOf(one, to)),
    given[0],
  );
}

function assignment(node: Node, to: Lowering): Code {
  const left = field(node, 'left') ?? field(node, 'name');
  const given = field(node, 'right') ?? field(node, 'value');
  const key = field(left, 'attribute')?.text ?? left?.text ?? '';
  const value = named(to.code(given), key);
  const target = { ...patternOf(left, to), type: typeOf(field(node, 'type')) };
  const operator = field(node, 'operator')?.text;
  to.assigned(key, target.kind !== 'name' || !!operator);
  if (!operator) return assign(target, value);
  return assign(
    target,
    operator === '|=' ? merged(to.code(left), value) : { kind: 'concat', parts: [to.code(left), value] },
  );
}

const merged = (...both: Code[]): Code => ({
  kind: 'object',
  items: both.map((value) => ({ value, spread: 'entries' })),
});

function conditions(node: Node, to: Lowering): Code {
  const clauses = [node, ...parts(node).filter(({ type }) => type === 'elif_clause' || type === 'else_clause')];
  return clauses.reduceRight(
    (no: Code, clause): Code =>
      clause.type === 'else_clause'
        ? to.code(field(clause, 'body'))
        : { kind: 'branch', test: to.code(field(clause, 'condition')), yes: to.code(field(clause, 'consequence')), no },
    NOTHING,
  );
}

function cases(node: Node, to: Lowering): Code {
  const left = to.code(field(node, 'subject'));
  return parts(field(node, 'body')).reduceRight((no: Code, clause): Code => {
    const literal = parts(parts(clause)[0])[0];
    const test: Code = literal?.type === 'string' ? { kind: 'equals', left, right: to.code(literal) } : NOTHING;
    return { kind: 'branch', test, yes: to.code(field(clause, 'consequence')), no };
  }, NOTHING);
}

function comprehension(node: Node, to: Lowering): Code {
  const [result, ...clauses] = parts(node);
  const isPair = result?.type === 'pair';
  const loop = clauses.reduceRight(
    (body: Code, clause): Code =>
      clause.type === 'if_clause'
        ? { kind: 'branch', test: inner(clause, to), yes: body, no: NOTHING }
        : { kind: 'each', target: patternOf(field(clause, 'left'), to), of: to.code(field(clause, 'right')), body },
    { kind: 'yield', value: isPair ? list(result, to) : to.code(result) },
  );
  return { kind: 'collect', into: isPair ? 'object' : 'list', loop };
}

function attempt(node: Node, to: Lowering): Code {
  const clauses = (type: string): Code[] =>
    to.all(
      parts(node)
        .filter((part) => part.type === type)
        .flatMap((part) => parts(part).slice(-1)),
    );
  const body = block([to.code(field(node, 'body')), ...clauses('else_clause')]);
  return { kind: 'try', body, rescue: clauses('except_clause'), after: block(clauses('finally_clause')) };
}

const RULES: Rules = {
  identifier(node, to) {
    to.use(node.text);
    return name(node.text);
  },
  attribute(node, to) {
    const [on, key] = [to.code(field(node, 'object')), field(node, 'attribute')?.text ?? ''];
    to.use(key, on);
    return member(on, key);
  },
  subscript: (node, to) => ({
    kind: 'member',
    object: to.code(field(node, 'value')),
    key: to.code(field(node, 'subscript')),
  }),
  true: () => ({ kind: 'constant', truthy: true }),
  false: () => ({ kind: 'constant', truthy: false }),
  none: () => ({ kind: 'constant', truthy: false }),
  integer: (node) => ({ kind: 'constant', truthy: Number(node.text) !== 0, number: Number(node.text) }),
  string: (node, to) => ({
    kind: 'concat',
    parts: [
      text('', to.at(node)),
      ...parts(node)
        .slice(1, -1)
        .map((part) => (part.type === 'interpolation' ? inner(part, to) : text(unescaped(part.text)))),
    ],
  }),
  concatenated_string: concat,
  binary_operator: (node, to) =>
    field(node, 'operator')?.text === '|'
      ? merged(...to.all(parts(node)))
      : {
          kind: 'concat',
          parts: [...to.all(parts(node)), ...(field(node, 'operator')?.text === '+' ? [] : [NOTHING])],
        },
  boolean_operator: (node, to) => ({
    kind: field(node, 'operator')?.text === 'and' ? 'and' : 'or',
    left: to.code(field(node, 'left')),
    right: to.code(field(node, 'right')),
  }),
  comparison_operator: (node, to) => comparison(node.child(1)?.text ?? '', inner(node, to), to.code(parts(node)[1])),
  not_operator: (node, to) => ({ kind: 'not', value: inner(node, to) }),
  conditional_expression(node, to) {
    const [yes, test, no] = parts(node);
    return { kind: 'branch', test: to.code(test), yes: to.code(yes), no: to.code(no) };
  },
  parenthesized_expression: inner,
  await: inner,
  // A context manager or a dependency hands over what it yields, and goes on afterwards.
  yield: (node, to) => ({ kind: 'branch', test: NOTHING, yes: returning(inner(node, to)), no: NOTHING }),
  call,
  list,
  tuple: list,
  set: list,
  expression_list: list,
  dictionary: (node, to) => ({ kind: 'object', items: parts(node).map((one) => itemOf(one, to)) }),
  list_comprehension: comprehension,
  set_comprehension: comprehension,
  generator_expression: comprehension,
  dictionary_comprehension: comprehension,
  lambda: functionOf,
  function_definition: definition,
  class_definition: definition,
  decorated_definition: definition,
  import_statement: imports,
  import_from_statement: imports,
  global_statement: outward,
  nonlocal_statement: outward,
  assignment,
  augmented_assignment: assignment,
  named_expression: assignment,
  as_pattern: (node, to) => assign(patternOf(field(node, 'alias'), to), inner(node, to)),
  block: (node, to) => block(to.all(parts(node))),
  expression_statement: (node, to) => block(to.all(parts(node))),
  if_statement: conditions,
  match_statement: cases,
  try_statement: attempt,
  for_statement: (node, to) =>
    block([
      {
        kind: 'each',
        target: patternOf(field(node, 'left'), to),
        of: to.code(field(node, 'right')),
        body: to.code(field(node, 'body')),
      },
      { kind: 'loop', test: NOTHING, body: to.code(field(node, 'alternative')) },
    ]),
  while_statement: (node, to) => ({
    kind: 'loop',
    test: to.code(field(node, 'condition')),
    body: to.code(field(node, 'body')),
  }),
  return_statement: (node, to) => returning(inner(node, to)),
  raise_statement: (node, to) => block([inner(node, to), { kind: 'leave', from: 'function' }]),
  break_statement: () => ({ kind: 'leave', from: 'loop' }),
  continue_statement: () => ({ kind: 'leave', from: 'loop' }),
};

export function lowerPython(file: string, root: Node): Program {
  const to = new Lowering(file, 'python', RULES);
  return to.finish(root, to.all(parts(root)));
}
