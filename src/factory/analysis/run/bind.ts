import type { Pattern } from '../lower/code.ts';
import { itemsOf } from './collections.ts';
import { evaluate } from './evaluate.ts';
import type { Machine } from './machine.ts';
import { memberOf, setMember, store } from './members.ts';
import type { Scope } from './scope.ts';
import { BLANK, changeable, either, keyOf, listOf, mapping, optionsOf, type Value } from './values.ts';

type Declares = 'block' | 'function' | 'type' | undefined;

function holderFor(scope: Scope, name: string, declares: Declares): Scope {
  if (declares === 'block' || declares === 'type') return scope;
  if (declares === 'function' && !scope.holderOf(`outer ${name}`)) return scope.home;
  return scope.holderOf(name) ?? scope.module.scope;
}

/** Binds a name to a value that is worked out when it is first used. */
export function bindLater(scope: Scope, name: string, declares: Declares, work: () => Value): void {
  const { names } = holderFor(scope, name, declares);
  if (declares !== 'type' || !names.has(name)) names.set(name, work);
}

/** A default stands in for a missing value, and a declared type for one that cannot be traced. */
function completed(machine: Machine, { fallback, type }: Pattern, given: Value, scope: Scope): Value {
  const isMissing = given.kind === 'constant' && (given === BLANK || given.isAbsent);
  const value = fallback && isMissing ? evaluate(machine, fallback, scope) : given;
  const isVague = value.kind === 'constant' || (value.kind === 'opaque' && value.origin === 'unknown');
  if (!type || !isVague) return value;
  const typed = evaluate(machine, type, scope);
  return typed.kind === 'object' || (typed.kind === 'opaque' && typed.origin === 'package') ? typed : value;
}

export function bind(machine: Machine, pattern: Pattern, given: Value, scope: Scope, declares: Declares): void {
  const value = completed(machine, pattern, given, scope);
  const { reassigned } = scope.module.program;
  if (pattern.kind === 'name') {
    const { names } = holderFor(scope, pattern.name, declares);
    const kept = reassigned.has(pattern.name) ? changeable(value) : value;
    if (declares === 'block') names.set(pattern.name, kept);
    else store(machine, names, pattern.name, kept);
  } else if (pattern.kind === 'member') {
    const holder = evaluate(machine, pattern.object, scope);
    setMember(machine, holder, keyOf(evaluate(machine, pattern.key, scope)), changeable(value));
  } else if (pattern.kind === 'items') {
    const rows = optionsOf(value).map((one) => itemsOf(machine, one));
    pattern.items.forEach((item, index) => {
      const own = rows.map(({ items, open }) =>
        item.gathers ? listOf(items.slice(index), open) : (items[index] ?? (open ? items.at(-1) : undefined) ?? BLANK),
      );
      bind(machine, item, either(own), scope, declares);
    });
  } else {
    bindFields(machine, pattern, value, scope, declares);
  }
}

function bindFields(
  machine: Machine,
  { fields, rest }: Pattern & { kind: 'fields' },
  value: Value,
  scope: Scope,
  declares: Declares,
): void {
  const keys = fields.map(({ key }) => keyOf(evaluate(machine, key, scope)));
  fields.forEach(({ pattern }, index) => {
    const get = (): Value => memberOf(machine, value, keys[index]);
    if (value.kind === 'module' && pattern.kind === 'name' && declares) bindLater(scope, pattern.name, declares, get);
    else bind(machine, pattern, get(), scope, declares);
  });
  if (!rest) return;
  const others =
    value.kind === 'object'
      ? mapping(
          [...value.entries].filter(([key]) => !keys.includes(key)),
          value.open,
        )
      : value;
  bind(machine, rest, others, scope, declares);
}
