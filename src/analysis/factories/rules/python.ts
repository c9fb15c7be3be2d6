import { children, decoratorNodes, field, hasToken, type Node } from '../../syntax/nodes.ts';
import { givenTo, siteOf } from '../outline.ts';
import { bind, bindLater } from '../run/bind.ts';
import { call, evaluateCall } from '../run/calls.ts';
import { concat, fromPairs, spreadInto } from '../run/collections.ts';
import { attempt, branch, each, leave, perhaps } from '../run/control.ts';
import {
  classFrom,
  closureOf,
  evaluate,
  evaluateAll,
  inner,
  lookUp,
  part,
  type Rules,
  valuesOf,
} from '../run/evaluate.ts';
import { assign, memberOf } from '../run/members.ts';
import { importFrom } from '../run/modules.ts';
import type { Scope } from '../run/scope.ts';
import { typed } from '../run/types.ts';
import { BLANK, changeable, keyOf, listOf, type Mapping, mapping, type Value } from '../run/values.ts';
import { equals, imported, list, not, operate, SHARED, sequence } from './shared.ts';

function invocation(node: Node, scope: Scope): Value {
  const { label } = scope.outline.callAt(node);
  if (label === 'super') return lookUp('super', scope);
  if (/^(importlib\.)?import_module$/.test(label)) return imported(givenTo(node)[0], scope);
  if (label !== 'getattr' && label !== 'setattr') return evaluateCall(node, scope);
  const [holder = BLANK, key = BLANK] = givenTo(node)
    .slice(0, 2)
    .map((one) => evaluate(one, scope));
  if (label === 'getattr') return memberOf(scope.machine, holder, keyOf(key));
  const value = changeable(evaluate(givenTo(node)[2], scope));
  assign(scope.machine, holder, keyOf(key), value, scope.outline.callAt(node));
  return BLANK;
}

/** `|` merges dictionaries. Any other operator is taken to join texts, exactly or not. */
function arithmetic(node: Node, scope: Scope): Value {
  const [operator, both] = [field(node, 'operator')?.text ?? '', valuesOf(node, scope)];
  const { machine } = scope;
  if (operator.startsWith('|'))
    return machine.made(both.reduce<Mapping>((all, one) => spreadInto(machine, all, one), mapping()));
  return concat(/^\+$|=$/.test(operator) ? both : [...both, BLANK]);
}

function assignment(node: Node, scope: Scope): Value {
  const value = field(node, 'operator')
    ? arithmetic(node, scope)
    : evaluate(field(node, 'right') ?? field(node, 'value'), scope);
  bind(field(node, 'left') ?? field(node, 'name'), typed(node, value, scope), scope, 'function');
  return value;
}

function classOf(node: Node, scope: Scope): Value {
  const bases = children(field(node, 'superclasses')).filter(({ type }) => type !== 'keyword_argument');
  const [made, body] = classFrom(field(node, 'name')?.text ?? '', bases, scope);
  part(node, 'body', body);
  return made;
}

/** Only the project's own decorators are applied. */
function definition(node: Node, scope: Scope): Value {
  const decorators = decoratorNodes(node).map((one) => ({
    wrapper: inner(one, scope),
    at: scope.outline.placeOf(one),
  }));
  let value = node.type === 'class_definition' ? classOf(node, scope) : closureOf(node, scope);
  for (const { wrapper, at } of decorators.reverse()) {
    if (wrapper.kind !== 'function') continue;
    value = call(scope.machine, wrapper, { items: [value] }, siteOf(wrapper.code.name, at));
  }
  return bind(field(node, 'name'), value, scope, 'function');
}

function imports(node: Node, scope: Scope): Value {
  const load = (specifier: string): Value => importFrom(scope.machine, scope.outline.file, specifier);
  const from = field(node, 'module_name')?.text;
  if (from && hasToken(node, 'wildcard_import')) scope.module.stars.push(load(from));
  for (const one of node.childrenForFieldName('name')) {
    const [path, alias] = [field(one, 'name')?.text ?? one.text, field(one, 'alias')?.text];
    // `import a.b` binds `a`.
    const top = path.split('.')[0] ?? path;
    const get = (): Value => (from ? memberOf(scope.machine, load(from), path) : load(alias ? path : top));
    bindLater(alias ?? top, get, scope, 'function');
  }
  return BLANK;
}

/** `global x` marks the name, so that an assignment to it goes outward. */
function outward(node: Node, scope: Scope): Value {
  for (const { text } of children(node)) scope.names.set(`outer ${text}`, BLANK);
  return BLANK;
}

function cases(node: Node, scope: Scope, [clause, ...later] = children(field(node, 'body'))): Value {
  if (!clause) return BLANK;
  const [literal] = children(children(clause)[0]);
  const test = literal?.type === 'string' ? equals(part(node, 'subject', scope), evaluate(literal, scope)) : BLANK;
  const otherwise = (): Value => cases(node, scope, later);
  return branch(scope, test, () => part(clause, 'consequence', scope), otherwise);
}

function comprehension(node: Node, outer: Scope): Value {
  const [result, ...clauses] = children(node);
  const gathered = listOf([]);
  const run = ([clause, ...later]: Node[], scope: Scope): Value => {
    if (clause?.type === 'if_clause') return branch(scope, inner(clause, scope), () => run(later, scope));
    if (clause) return each(clause, scope, (own) => run(later, own));
    gathered.items.push(result?.type === 'pair' ? list(result, scope) : evaluate(result, scope));
    return BLANK;
  };
  run(clauses, outer);
  return result?.type === 'pair' ? fromPairs(outer.machine, gathered) : gathered;
}

function trying(node: Node, scope: Scope): Value {
  const blocks = (type: string): Node[] =>
    children(node).flatMap((clause) => (clause.type === type ? children(clause).slice(-1) : []));
  const body = (): Value => evaluateAll([field(node, 'body'), ...blocks('else_clause')], scope);
  const rescue = blocks('except_clause').map((block) => () => evaluate(block, scope));
  return attempt(scope, body, rescue, () => evaluateAll(blocks('finally_clause'), scope));
}

export const PYTHON: Rules = {
  ...SHARED,
  concatenated_string: (node, scope) => concat(valuesOf(node, scope)),
  binary_operator: arithmetic,
  comparison_operator: (node, scope) =>
    operate(node.child(1)?.text ?? '', inner(node, scope), () => evaluate(children(node)[1], scope), scope),
  not_operator: (node, scope) => not(inner(node, scope)),
  conditional_expression(node, scope) {
    const [, test, no] = children(node);
    const otherwise = (): Value => evaluate(no, scope);
    return branch(scope, evaluate(test, scope), () => inner(node, scope), otherwise);
  },
  await: inner,
  // A context manager or a dependency hands over what it yields, and goes on afterwards.
  yield: (node, scope) => branch(scope, BLANK, () => leave(scope, 'function', inner(node, scope))),
  call: invocation,
  list_comprehension: comprehension,
  set_comprehension: comprehension,
  generator_expression: comprehension,
  dictionary_comprehension: comprehension,
  lambda: closureOf,

  module: sequence,
  function_definition: definition,
  class_definition: definition,
  decorated_definition: (node, scope) => part(node, 'definition', scope),
  import_statement: imports,
  import_from_statement: imports,
  global_statement: outward,
  nonlocal_statement: outward,
  assignment,
  augmented_assignment: assignment,
  named_expression: assignment,
  as_pattern: (node, scope) => bind(field(node, 'alias'), inner(node, scope), scope, 'function'),
  match_statement: cases,
  try_statement: trying,
  for_statement(node, scope) {
    each(node, scope, (own) => part(node, 'body', own));
    return scope.machine.frame.left ? BLANK : perhaps(scope, () => part(node, 'alternative', scope));
  },
};
