import { children, field, type Node } from '../../syntax/nodes.ts';
import { objectIn, siteOf } from '../outline.ts';
import { itemsOf } from './collections.ts';
import { evaluate, keyIn } from './evaluate.ts';
import { assign, memberOf, setMember, store } from './members.ts';
import type { Scope } from './scope.ts';
import { typed } from './types.ts';
import { BLANK, changeable, either, listOf, mapping, optionsOf, type Value, type Work } from './values.ts';

type Declares = 'block' | 'function' | undefined;

const WITH_TYPE_OR_DEFAULT = /_parameter$|assignment_pattern$/;
const ITEMS = /^(array_pattern|pattern_list|tuple_pattern|list_pattern|tuple)$/;
const GATHERS = /^(rest|list_splat|dictionary_splat)_pattern$/;

/** A parameter or a part of a pattern, without its type and its default. */
export const bareOf = (node: Node): Node =>
  WITH_TYPE_OR_DEFAULT.test(node.type) ? (field(node, 'pattern') ?? children(node)[0] ?? node) : node;
/** Whether it takes what the others leave. */
export const gathers = (node: Node): boolean => GATHERS.test(bareOf(node).type);

function holderFor(scope: Scope, name: string, declares: Declares): Scope {
  if (declares === 'block') return scope;
  if (declares === 'function' && !scope.holderOf(`outer ${name}`)) return scope.home;
  return scope.holderOf(name) ?? scope.module.scope;
}

/** Binds a name to a value that is worked out when it is first used. */
export function bindLater(name: string, work: Work, scope: Scope, declares: Declares): void {
  holderFor(scope, name, declares).names.set(name, work);
}

/** Gives the value back, as an assignment does. */
export function bind(pattern: Node | undefined, value: Value, scope: Scope, declares?: Declares): Value {
  if (!pattern) return value;
  const { machine, outline } = scope;
  const object = objectIn(pattern);
  if (object && !pattern.type.startsWith('subscript')) {
    const site = siteOf(`${pattern.text.slice(0, 100)} = …`, outline.placeOf(pattern));
    assign(machine, evaluate(object, scope), keyIn(pattern, scope), changeable(value), site);
  } else if (object) setMember(machine, evaluate(object, scope), keyIn(pattern, scope), changeable(value));
  else if (bareOf(pattern) !== pattern) bind(bareOf(pattern), completed(pattern, value, scope), scope, declares);
  else if (gathers(pattern) || pattern.type === 'as_pattern_target') bind(children(pattern)[0], value, scope, declares);
  else if (ITEMS.test(pattern.type)) bindItems(children(pattern), value, scope, declares);
  else if (pattern.type === 'object_pattern') bindFields(children(pattern), value, scope, declares);
  else {
    const { names } = holderFor(scope, pattern.text, declares);
    const kept = outline.reassigned.has(pattern.text) ? changeable(value) : value;
    if (declares === 'block') names.set(pattern.text, kept);
    else store(machine, names, pattern.text, kept);
  }
  return value;
}

/** A default stands in for a missing value. */
function completed(pattern: Node, given: Value, scope: Scope): Value {
  const fallback = field(pattern, 'value') ?? field(pattern, 'right');
  const isMissing = given.kind === 'constant' && (given === BLANK || given.isAbsent);
  return typed(pattern, fallback && isMissing ? evaluate(fallback, scope) : given, scope);
}

function bindItems(parts: Node[], value: Value, scope: Scope, declares: Declares): void {
  const rows = optionsOf(value).map((one) => itemsOf(scope.machine, one));
  for (const [index, item] of parts.entries()) {
    const own = rows.map(({ items, open }) =>
      gathers(item) ? listOf(items.slice(index), open) : (items[index] ?? (open ? items.at(-1) : undefined) ?? BLANK),
    );
    bind(item, either(own), scope, declares);
  }
}

function bindFields(parts: Node[], value: Value, scope: Scope, declares: Declares): void {
  const fields = parts.filter((entry) => !gathers(entry));
  const keys = fields.map((entry) => keyIn(entry, scope));
  for (const [index, entry] of fields.entries()) {
    const pattern = field(entry, 'value') ?? entry;
    const get = (): Value => memberOf(scope.machine, value, keys[index]);
    const isImport = value.kind === 'module' && bareOf(pattern).type.includes('identifier') && declares;
    if (isImport) bindLater(bareOf(pattern).text, get, scope, declares);
    else bind(pattern, get(), scope, declares);
  }
  const left = value.kind === 'object' ? [...value.entries].filter(([key]) => !keys.includes(key)) : [];
  bind(parts.find(gathers), value.kind === 'object' ? mapping(left, value.open) : value, scope, declares);
}
