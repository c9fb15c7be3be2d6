import type { CallCode } from '../outline.ts';
import { enter } from './calls.ts';
import type { Machine } from './machine.ts';
import { exportOf, memberOfPackage, unwrap } from './modules.ts';
import {
  BLANK,
  type Class,
  derive,
  either,
  exactText,
  type Opaque,
  opaque,
  read,
  type Slot,
  unknown,
  usable,
  type Value,
} from './values.ts';

function withSelf(machine: Machine, found: Value, self: Value): Value {
  if (found.kind === 'either') return either(found.options.map((one) => withSelf(machine, one, self)));
  if (found.kind !== 'function' || found.self || found.code.receives === 'nothing') return found;
  const { receives, isGetter } = found.code;
  if (receives === 'first' && !(self.kind === 'object' && self.instanceOf)) return found;
  const method = { ...found, self: receives === 'class' && self.kind === 'object' ? self.instanceOf : self };
  return isGetter ? enter(machine, method, { items: [] }) : method;
}

/** A member that the class declares, or one of its bases that is at hand. */
export function declaredIn(owner: Value, key: string): Value | undefined {
  if (owner.kind !== 'class') return undefined;
  return read(owner.entries, key) ?? owner.bases.map((base) => declaredIn(base, key)).find(Boolean);
}

function outsideBase(owner: Value): Value | undefined {
  if (owner.kind === 'class') return owner.bases.map(outsideBase).find(Boolean);
  return owner.kind === 'opaque' && owner.origin !== 'global' && !/^(abc|typing)$/.test(owner.package ?? '')
    ? owner
    : undefined;
}

function inherited(machine: Machine, owner: Class, key: string, self: Value): Value {
  const found = declaredIn(owner, key);
  if (found) return withSelf(machine, found, self);
  const base = outsideBase(owner);
  if (base?.kind !== 'opaque') return unknown(owner.name, key);
  // Django REST framework's `save` hands over to the serializer's own `create`.
  if (key === 'save' && base.package?.startsWith('rest_framework') && declaredIn(owner, 'create'))
    return inherited(machine, owner, 'create', self);
  return { ...derive(base, owner.name, key), model: owner };
}

/** The ORM's own verbs. Where a model overrides one, a call of it is still the caller's write. */
const OVERRIDDEN = /^a?(save|delete|update|create)$/;

/** A row that a Python model's own query gave, as `Order.objects.get()` does, has that model's methods. */
function methodOfRow(row: Opaque, key: string): Value | undefined {
  const { model, path } = row;
  const found = model && !OVERRIDDEN.test(key) ? declaredIn(model, key) : undefined;
  if (found?.kind !== 'function' || found.code.receives !== 'first' || found.code.isGetter) return undefined;
  const query = path.slice(path.lastIndexOf(model?.name ?? '') + 2).join('.');
  return /^(\w+\.\(\)\.?)+$/.test(query) ? { ...found, self: row } : undefined;
}

function memberOfOne(machine: Machine, holder: Value, key: string): Value {
  switch (holder.kind) {
    case 'module':
      return exportOf(machine, holder.file, key) ?? unknown(key);
    case 'package':
      return memberOfPackage(machine, holder, key);
    case 'class':
      if (/^(name|__name__)$/.test(key) && !declaredIn(holder, key)) return exactText(holder.name);
      return key === 'prototype' ? holder : inherited(machine, holder, key, holder);
    case 'super':
      return inherited(machine, { ...holder.of, entries: new Map() }, key, holder.self);
    case 'object': {
      const own = read(holder.entries, key);
      // Python binds what a class declares, and nothing that is stored on an instance.
      if (own) return own.kind === 'function' && own.code.receives === 'first' ? own : withSelf(machine, own, holder);
      if (holder.instanceOf) return inherited(machine, holder.instanceOf, key, holder);
      return holder.open ? unknown(key) : BLANK;
    }
    case 'opaque':
      if (!holder.entries.has(key)) holder.entries.set(key, methodOfRow(holder, key) ?? derive(holder, key));
      return withSelf(machine, read(holder.entries, key) ?? BLANK, holder);
    case 'list':
      return /^\d+$/.test(key)
        ? (holder.items[Number(key)] ?? (holder.open ? unknown() : BLANK))
        : opaque('global', key);
    case 'text':
      return opaque('global', key);
    default:
      return unknown(key);
  }
}

/** With no key, a member whose name is not known. */
export function memberOf(machine: Machine, value: Value, key: string | undefined): Value {
  return either(
    usable(value).map((holder) => {
      if (key !== undefined) return memberOfOne(machine, holder, key);
      if (holder.kind === 'list') return either(holder.open ? [...holder.items, unknown()] : holder.items);
      return holder.kind === 'opaque' ? derive(holder, '[…]') : holder.kind === 'text' ? BLANK : unknown('[…]');
    }),
  );
}

export function store(machine: Machine, entries: Map<string, Slot>, key: string, value: Value): void {
  const old = machine.run.unsure > 0 ? read(entries, key) : undefined;
  entries.set(key, old ? either([old, value]) : value);
}

/** As the source writes it: `holder.key = value`. */
export function assign(machine: Machine, target: Value, key: string | undefined, value: Value, site: CallCode): void {
  for (const holder of usable(target)) if (holder.kind === 'opaque') machine.run.watcher.assigned?.(holder, key, site);
  setMember(machine, target, key, value);
}

export function setMember(machine: Machine, target: Value, key: string | undefined, value: Value): void {
  for (const holder of usable(unwrap(machine, target))) {
    if (holder.kind === 'list') holder.items.push(value);
    else if (key === undefined && holder.kind === 'object') holder.open = true;
    else if (key !== undefined && 'entries' in holder) store(machine, holder.entries, key, value);
  }
}
