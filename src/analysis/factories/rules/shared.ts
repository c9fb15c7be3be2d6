// What JavaScript and Python mean alike, under the names of both grammars.
import { children, field, type Node } from '../../syntax/nodes.ts';
import { objectIn } from '../outline.ts';
import { concat } from '../run/collections.ts';
import { branch, leave, logic, loop } from '../run/control.ts';
import {
  evaluate,
  evaluateAll,
  inner,
  keyIn,
  listFrom,
  lookUp,
  mention,
  objectOf,
  part,
  type Rules,
} from '../run/evaluate.ts';
import { memberOf } from '../run/members.ts';
import { importFrom } from '../run/modules.ts';
import type { Scope } from '../run/scope.ts';
import { BLANK, exactText, keyOf, truthOf, unknown, type Value, type Work } from '../run/values.ts';

const variable = ({ text }: Node, scope: Scope): Value => lookUp(text, scope);
const constant = (truthy: boolean): Value => ({ kind: 'constant', truthy });
const number = ({ text }: Node): Value => ({
  kind: 'constant',
  truthy: Number(text) !== 0,
  number: Number(text),
});
export const list = (node: Node, scope: Scope): Value => listFrom(children(node), scope);
export const object = (node: Node, scope: Scope): Value => objectOf(children(node), scope);
export const sequence = (node: Node, scope: Scope): Value => evaluateAll(children(node), scope);
const member = (node: Node, scope: Scope): Value =>
  memberOf(scope.machine, evaluate(objectIn(node), scope), keyIn(node, scope));

/** It has the place of its opening quote. */
function string(node: Node, scope: Scope): Value {
  const piece = (one: Node): Value =>
    /^(interpolation|template_substitution)$/.test(one.type)
      ? inner(one, scope)
      : exactText(one.text.replace(/\\(.)/gs, (_, sign) => ('nrt'.includes(sign) ? '\n' : sign)));
  const pieces = children(node).filter(({ type }) => type !== 'string_start' && type !== 'string_end');
  return concat([{ ...exactText(''), at: scope.outline.placeOf(node) }, ...pieces.map(piece)]);
}

export function imported(specifier: Node | undefined, scope: Scope): Value {
  const name = keyOf(evaluate(specifier, scope));
  return name === undefined ? unknown() : importFrom(scope.machine, scope.outline.file, name);
}

export function not(value: Value): Value {
  const truth = truthOf(value);
  return truth === undefined ? BLANK : constant(!truth);
}

export function equals(...sides: [Value, Value]): Value {
  const [left, right] = sides.map(keyOf);
  return left === undefined || right === undefined ? BLANK : constant(left === right);
}

export function operate(operator: string, left: Value, right: Work, scope: Scope): Value {
  if (operator === '+') return concat([left, right()]);
  if (/^(&&|and)$/.test(operator)) return logic(scope, 'and', left, right);
  if (/^(\|\||\?\?|or)$/.test(operator)) return logic(scope, 'or', left, right);
  if (/^===?$/.test(operator)) return equals(left, right());
  return /^!==?$/.test(operator) ? not(equals(left, right())) : mention([left, right()], scope);
}

export function binary(node: Node, scope: Scope, operator = field(node, 'operator')?.text ?? ''): Value {
  return operate(operator, part(node, 'left', scope), () => part(node, 'right', scope), scope);
}

function conditional(node: Node, scope: Scope, [next, ...later] = node.childrenForFieldName('alternative')): Value {
  const otherwise = (): Value =>
    next?.type === 'elif_clause' ? conditional(next, scope, later) : evaluate(next, scope);
  return branch(scope, part(node, 'condition', scope), () => part(node, 'consequence', scope), otherwise);
}

function raise(node: Node, scope: Scope): Value {
  inner(node, scope);
  return leave(scope, 'function');
}

export const SHARED: Rules = {
  identifier: variable,
  shorthand_property_identifier: variable,
  this: variable,
  super: variable,
  true: () => constant(true),
  false: () => constant(false),
  null: () => constant(false),
  none: () => constant(false),
  undefined: () => constant(false),
  number,
  integer: number,
  string,
  template_string: string,
  object,
  dictionary: object,
  array: list,
  list,
  tuple: list,
  set: list,
  expression_list: list,
  member_expression: member,
  subscript_expression: member,
  attribute: member,
  subscript: member,
  binary_expression: binary,
  boolean_operator: binary,
  parenthesized_expression: inner,
  sequence_expression: sequence,
  ternary_expression: conditional,

  block: sequence,
  expression_statement: sequence,
  if_statement: conditional,
  else_clause: inner,
  throw_statement: raise,
  raise_statement: raise,
  return_statement: (node, scope) => leave(scope, 'function', inner(node, scope)),
  break_statement: (_node, scope) => leave(scope, 'loop'),
  continue_statement: (_node, scope) => leave(scope, 'loop'),
  while_statement: (node, scope) => loop(scope, part(node, 'condition', scope), () => part(node, 'body', scope)),
};
