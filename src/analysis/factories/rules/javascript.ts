import { children, field, hasToken, type Node } from '../../syntax/nodes.ts';
import { givenTo } from '../outline.ts';
import { bind } from '../run/bind.ts';
import { evaluateCall } from '../run/calls.ts';
import { itemsOf, keysOf } from '../run/collections.ts';
import { attempt, branch, each, loop, perhaps } from '../run/control.ts';
import { closureOf, evaluate, evaluateAll, inner, lookUp, mention, part, type Rules } from '../run/evaluate.ts';
import type { Scope } from '../run/scope.ts';
import { BLANK, type Value } from '../run/values.ts';
import { DECLARATIONS, statements } from './javascript-declarations.ts';
import { binary, equals, imported, not, SHARED, sequence } from './shared.ts';

function call(node: Node, scope: Scope): Value {
  const loads = /^(import|require)$/.test(scope.outline.callAt(node).label);
  return loads ? imported(givenTo(node)[0], scope) : evaluateCall(node, scope);
}

function assignment(node: Node, scope: Scope): Value {
  const operator = field(node, 'operator')?.text.slice(0, -1);
  return bind(field(node, 'left'), operator ? binary(node, scope, operator) : part(node, 'right', scope), scope);
}

/** A chain of conditions. A case that does not end in a jump also runs the cases below it. */
function cases(node: Node, scope: Scope): Value {
  const [subject, all] = [part(node, 'value', scope), children(field(node, 'body'))];
  const runFrom = (start: Node | undefined): Value => {
    const below = start ? all.slice(all.indexOf(start)).flatMap((one) => one.childrenForFieldName('body')) : [];
    return evaluateAll(below, scope.block());
  };
  const choose = ([one, ...later]: Node[]): Value => {
    if (!one) return runFrom(all.find(({ type }) => type === 'switch_default'));
    const otherwise = (): Value => choose(later);
    return branch(scope, equals(subject, part(one, 'value', scope)), () => runFrom(one), otherwise);
  };
  choose(all.filter(({ type }) => type === 'switch_case'));
  if (scope.machine.frame.left === 'loop') scope.machine.frame.left = undefined;
  return BLANK;
}

function counting(node: Node, outer: Scope): Value {
  const scope = outer.block();
  part(node, 'initializer', scope);
  const body = (): Value => evaluateAll([field(node, 'increment'), field(node, 'body')], scope);
  return loop(scope, part(node, 'condition', scope), body);
}

function trying(node: Node, scope: Scope): Value {
  const [clause, own] = [field(node, 'handler'), scope.block()];
  bind(field(clause, 'parameter'), lookUp('Error', scope), own, 'block');
  const rescue = clause ? [() => part(clause, 'body', own)] : [];
  const after = (): Value => part(field(node, 'finalizer'), 'body', scope);
  return attempt(scope, () => part(node, 'body', scope), rescue, after);
}

export const JAVASCRIPT: Rules = {
  ...SHARED,
  ...DECLARATIONS,
  await_expression: inner,
  as_expression: inner,
  satisfies_expression: inner,
  non_null_expression: inner,
  instantiation_expression: inner,
  computed_property_name: inner,
  type_assertion: (node, scope) => evaluate(children(node).at(-1), scope),
  call_expression: call,
  new_expression: call,
  arrow_function: closureOf,
  function_expression: closureOf,
  generator_function: closureOf,
  method_definition: closureOf,
  assignment_expression: assignment,
  augmented_assignment_expression: assignment,
  update_expression: (node, scope) => bind(field(node, 'argument'), BLANK, scope),
  unary_expression: (node, scope) =>
    hasToken(node, '!') ? not(inner(node, scope)) : mention([inner(node, scope)], scope),

  program: (node, scope) => statements(children(node), scope),
  statement_block: (node, scope) => statements(children(node), scope.block()),
  labeled_statement: (node, scope) => perhaps(scope, () => part(node, 'body', scope)),
  switch_statement: cases,
  for_in_statement: (node, scope) =>
    each(node, scope, (own) => part(node, 'body', own), hasToken(node, 'in') ? keysOf : itemsOf),
  for_statement: counting,
  do_statement: (node, scope) => perhaps(scope, () => sequence(node, scope)),
  try_statement: trying,
};
