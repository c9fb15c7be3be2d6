// What gives a name its value in JavaScript and TypeScript.
import { boundNames, declaratorsOf, importsOf } from '../../syntax/js/module.ts';
import { nameText } from '../../syntax/js/nodes.ts';
import { children, field, hasToken, type Node } from '../../syntax/nodes.ts';
import { storedAs } from '../outline.ts';
import { bind } from '../run/bind.ts';
import { classFrom, closureOf, evaluate, evaluateAll, lookUp, part, type Rules } from '../run/evaluate.ts';
import { memberOf, setMember } from '../run/members.ts';
import { importFrom } from '../run/modules.ts';
import type { Scope } from '../run/scope.ts';
import { typed, typeOf } from '../run/types.ts';
import { BLANK, changeable, mapping, type Value } from '../run/values.ts';
import { imported, object } from './shared.ts';

const HOISTED = /^(import_statement|(generator_)?function_declaration)$/;

const nameIn = (node: Node): string => nameText(field(node, 'name') ?? node);
const declared = (node: Node, value: Value, scope: Scope): Value => bind(field(node, 'name'), value, scope, 'block');

export function statements(nodes: Node[], scope: Scope): Value {
  const hoisted = nodes.filter((node) => HOISTED.test((field(node, 'declaration') ?? node).type));
  return evaluateAll([...new Set([...hoisted, ...nodes])], scope);
}

function variables(node: Node, scope: Scope): Value {
  const declares = node.type === 'variable_declaration' ? 'function' : 'block';
  for (const one of children(node))
    bind(field(one, 'name'), typed(one, part(one, 'value', scope), scope), scope, declares);
  return BLANK;
}

function fieldValue(node: Node, scope: Scope): Value {
  return field(node, 'value') ? part(node, 'value', scope) : (typeOf(field(node, 'type'), scope)?.() ?? BLANK);
}

function classOf(node: Node, scope: Scope): Value {
  const name = field(node, 'name')?.text ?? '';
  const [heritage] = children(children(node).find(({ type }) => type === 'class_heritage'));
  const [made, body] = classFrom(name || (storedAs(node) ?? ''), [field(heritage, 'value')], scope);
  for (const entry of children(field(node, 'body'))) {
    if (entry.type === 'method_definition' && !hasToken(entry, 'set')) declared(entry, closureOf(entry, body), body);
    else if (entry.type === 'public_field_definition' && hasToken(entry, 'static'))
      body.names.set(nameIn(entry), () => fieldValue(entry, body));
  }
  made.fields = { node, name, receives: 'this', at: scope.outline.placeOf(node) };
  return made;
}

/** A class's body is run for each instance, before the constructor. */
function setFields(body: Node, scope: Scope): Value {
  for (const entry of children(body)) {
    if (entry.type !== 'public_field_definition' || hasToken(entry, 'static')) continue;
    setMember(scope.machine, lookUp('this', scope), nameIn(entry), changeable(fieldValue(entry, scope)));
  }
  return BLANK;
}

/** A type may share its name with a value, and then gives way to it. */
function shape(node: Node, scope: Scope): Value {
  const type = typeOf(field(node, 'body') ?? field(node, 'value'), scope);
  if (type && !scope.names.has(nameIn(node))) scope.names.set(nameIn(node), type);
  return BLANK;
}

function namespace(node: Node, scope: Scope): Value {
  const own = scope.block();
  statements(
    children(field(node, 'body')).map((entry) => field(entry, 'declaration') ?? entry),
    own,
  );
  return declared(node, scope.machine.made(mapping(own.names)), scope);
}

/** An import for its effects is run at once. Any other is loaded when it is first used. */
function imports(node: Node, scope: Scope): Value {
  const { machine, outline } = scope;
  if (children(node)[0]?.type === 'string') return memberOf(machine, imported(children(node)[0], scope), 'default');
  for (const { node: local, specifier, name } of importsOf(node)) {
    const source = (): Value => importFrom(machine, outline.file, specifier);
    scope.names.set(local.text, name === '*' ? source : () => memberOf(machine, source(), name));
  }
  return BLANK;
}

function exports(node: Node, scope: Scope): Value {
  const { exports, stars } = scope.module;
  const [first, declaration, from] = [children(node)[0], field(node, 'declaration'), field(node, 'source')];
  const lookedUp = (name: string) => (): Value =>
    from ? memberOf(scope.machine, imported(from, scope), name) : lookUp(name, scope);
  if (declaration) {
    evaluate(declaration, scope);
    const variables = declaratorsOf(declaration).flatMap((one) => boundNames(field(one, 'name')));
    const names = [declaration, ...variables.map((one) => one.node)]
      .map(nameIn)
      .filter((name) => scope.names.has(name));
    for (const name of names) exports.set(hasToken(node, 'default') ? 'default' : name, lookedUp(name));
  } else if (first?.type === 'export_clause') {
    for (const one of children(first)) exports.set(nameIn(field(one, 'alias') ?? one), lookedUp(nameIn(one)));
  } else if (first?.type === 'namespace_export')
    exports.set(nameIn(children(first)[0] ?? first), () => imported(from, scope));
  else if (from) stars.push(imported(from, scope));
  else {
    scope.names.set('default', evaluate(field(node, 'value') ?? first, scope));
    exports.set('default', lookedUp('default'));
  }
  return BLANK;
}

export const DECLARATIONS: Rules = {
  lexical_declaration: variables,
  variable_declaration: variables,
  function_declaration: (node, scope) => declared(node, closureOf(node, scope), scope),
  generator_function_declaration: (node, scope) => declared(node, closureOf(node, scope), scope),
  class: classOf,
  class_declaration: (node, scope) => declared(node, classOf(node, scope), scope),
  abstract_class_declaration: (node, scope) => declared(node, classOf(node, scope), scope),
  class_body: setFields,
  interface_declaration: shape,
  type_alias_declaration: shape,
  ambient_declaration: () => BLANK,
  function_signature: () => BLANK,
  internal_module: namespace,
  enum_declaration: (node, scope) => declared(node, object(field(node, 'body') ?? node, scope), scope),
  // A member of an enum that is given no value.
  property_identifier: () => BLANK,
  import_statement: imports,
  export_statement: exports,
};
