import { unwrap } from '../../syntax/js/nodes.ts';
import { children, field, type Node } from '../../syntax/nodes.ts';
import { chained, itemsOf, spreadInto } from './collections.ts';
import { fromStars } from './modules.ts';
import { Scope } from './scope.ts';
import {
  BLANK,
  type Class,
  changeable,
  keyOf,
  type List,
  listOf,
  type Mapping,
  mapping,
  opaque,
  read,
  unknown,
  usable,
  type Value,
} from './values.ts';

/** What each type of node means in one language. */
export type Rules = Record<string, (node: Node, scope: Scope) => Value>;

const SPREAD = /^(spread_element|list_splat|dictionary_splat)$/;

/** The items of a list that is written out. */
export function itemsWritten(node: Node | undefined): Node[] | undefined {
  return node && /^(array|list|tuple|set)$/.test(unwrap(node).type) ? children(unwrap(node)) : undefined;
}

/** Syntax without a rule still has its parts run, so no call is lost. */
export function evaluate(node: Node | undefined, scope: Scope): Value {
  if (!node) return BLANK;
  if (!scope.machine.mayGoOn()) return unknown();
  const rule = scope.machine.programs.rulesFor(scope.outline)[node.type];
  return rule?.(node, scope) ?? mention(valuesOf(node, scope), scope);
}

/** The value of one of the node's fields, of its first child, and of each child. */
export const part = (node: Node | undefined, key: string, scope: Scope): Value => evaluate(field(node, key), scope);
export const inner = (node: Node, scope: Scope): Value => evaluate(children(node)[0], scope);
export const valuesOf = (node: Node, scope: Scope): Value[] => children(node).map((child) => evaluate(child, scope));

/** Stops at a jump, and gives the last value. */
export function evaluateAll(nodes: (Node | undefined)[], scope: Scope): Value {
  let last = BLANK;
  for (const node of nodes) if (!scope.machine.frame.left) last = evaluate(node, scope);
  return last;
}

export function mention(values: Value[], { machine }: Scope): Value {
  for (const value of values) machine.run.watcher.mentioned?.(value);
  return opaque('global');
}

export function lookUp(name: string, scope: Scope): Value {
  const holder = scope.holderOf(name);
  const starred = holder || !scope.outline.isPython ? undefined : fromStars(scope.machine, scope.module, name);
  return (holder && read(holder.names, name)) ?? starred ?? opaque('global', name);
}

/** The key of an entry, a keyword or a member. Undefined where it is computed and not known. */
export function keyIn(node: Node, scope: Scope): string | undefined {
  const written = field(node, 'property') ?? field(node, 'attribute') ?? field(node, 'name') ?? field(node, 'left');
  const key = written ?? field(node, 'key') ?? field(node, 'index') ?? field(node, 'subscript') ?? node;
  const isName = key.type.includes('property_identifier') || (key === written && key.type === 'identifier');
  return isName ? key.text : keyOf(evaluate(key, scope));
}

export function objectOf(
  items: Node[],
  scope: Scope,
  readValue = (item: Node): Value => evaluate(field(item, 'value') ?? item, scope),
): Mapping {
  const result = mapping();
  for (const item of items) {
    if (SPREAD.test(item.type)) {
      spreadInto(scope.machine, result, inner(item, scope));
      continue;
    }
    const [name, given] = [keyIn(item, scope), readValue(item)];
    if (name === undefined) result.open = true;
    else result.entries.set(name, scope.outline.reassigned.has(name) ? changeable(given) : given);
  }
  return scope.machine.made(result);
}

export function listFrom(items: Node[], scope: Scope): List {
  const lists = items.map((item) =>
    SPREAD.test(item.type) ? itemsOf(scope.machine, inner(item, scope)) : listOf([evaluate(item, scope)]),
  );
  return chained(lists);
}

export function closureOf(node: Node, scope: Scope): Value {
  const code = scope.outline.functionAt(node);
  return { kind: 'function', code, scope: scope.hidesFromFunctions ? (scope.parent ?? scope) : scope };
}

/** Gives the class, and the scope in which its members are to be declared. */
export function classFrom(name: string, parents: (Node | undefined)[], outer: Scope): [made: Class, body: Scope] {
  const scope = new Scope(outer.module, outer);
  const body = new Scope(outer.module, scope);
  const bases = parents.flatMap((base) => (base ? usable(evaluate(base, outer)) : []));
  const made: Class = { kind: 'class', name, scope, bases, entries: body.names };
  scope.inClass = body.inClass = made;
  scope.names.set(name, made);
  body.hidesFromFunctions = true;
  return [made, body];
}
