import type { CallCode } from '../lower/code.ts';
import { bind } from './bind.ts';
import { callFunction, callMethod } from './builtins.ts';
import { joined } from './collections.ts';
import { evaluate, listFrom, objectOf } from './evaluate.ts';
import type { Frame, Machine } from './machine.ts';
import { declaredIn, memberOf } from './members.ts';
import { unwrap } from './modules.ts';
import { Scope } from './scope.ts';
import {
  ABSENT,
  type Arguments,
  allOf,
  BLANK,
  type Class,
  type Closure,
  derive,
  either,
  keyOf,
  listOf,
  mapping,
  type Opaque,
  read,
  textsIn,
  unknown,
  usable,
  type Value,
} from './values.ts';

const MOST_TEXTS = 8;
/** How a container of dependencies is asked for the instance of a class. */
const ASKS_CONTAINER = /^(get|resolve|inject|make|use|getInstance|Depends)$/;

export function evaluateCall(machine: Machine, site: CallCode, scope: Scope): Value {
  const { callee } = site;
  const first = evaluate(machine, callee.kind === 'member' ? callee.object : callee, scope);
  const key = callee.kind === 'member' ? keyOf(evaluate(machine, callee.key, scope)) : undefined;
  const named = site.args.filter((arg) => arg.key || arg.spread === 'entries');
  const { items, open } = listFrom(
    machine,
    site.args.filter((arg) => !named.includes(arg)),
    scope,
  );
  const args = { items, open, keywords: named.length > 0 ? objectOf(machine, named, scope) : undefined };
  if (callee.kind !== 'member') return call(machine, first, args, site);
  return either(
    usable(first).map(
      (holder) =>
        (key && callMethod(machine, holder, key, args, site)) ||
        call(machine, memberOf(machine, holder, key), args, site),
    ),
  );
}

export function call(machine: Machine, callee: Value, args: Arguments, site: CallCode): Value {
  return either(
    usable(unwrap(machine, callee)).map(
      (one) => machine.run.watcher.call?.(one, args, site) ?? callOne(machine, one, args, site),
    ),
  );
}

function callOne(machine: Machine, callee: Value, args: Arguments, site: CallCode): Value {
  if (callee.kind === 'function') return enter(machine, callee, args, site);
  if (callee.kind === 'class') return construct(machine, callee, args, site);
  if (callee.kind === 'opaque')
    return callFunction(machine, callee, args, site) ?? callOutside(machine, callee, args, site);
  if (callee.kind === 'super')
    return initialise(machine, { ...callee.of, entries: new Map() }, callee.self, args, site);
  if (callee.kind === 'object' && callee.instanceOf)
    return call(machine, memberOf(machine, callee, '__call__'), args, site);
  return callOutside(
    machine,
    unknown(site.callee.kind === 'member' ? (site.label.split('.').at(-1) ?? '') : ''),
    args,
    site,
  );
}

function callOutside(machine: Machine, callee: Opaque, args: Arguments, site: CallCode): Value {
  if (callee.wraps?.length && callee.origin !== 'unknown')
    return either(callee.wraps.map((inner) => call(machine, inner, args, site)));
  machine.run.watcher.outside?.(callee, args, site);
  const [first] = args.items;
  if (first?.kind === 'class' && ASKS_CONTAINER.test(callee.path.at(-1) ?? '')) return instanceOf(machine, first);
  const wraps = allOf(args)
    .flatMap(usable)
    .flatMap((one) => (one.kind === 'function' ? [one] : one.kind === 'opaque' ? (one.wraps ?? []) : []));
  return { ...derive(callee, '()'), wraps, texts: [...(callee.texts ?? []), ...textsIn(args)].slice(-MOST_TEXTS) };
}

function bindParameters(machine: Machine, closure: Closure, given: Arguments, scope: Scope): void {
  const { code, self, bound } = closure;
  const { items, keywords, open } = joined(bound, given);
  const all = self && code.receives !== 'this' ? [self, ...items] : items;
  const names = code.params.map((param) => (param.kind === 'name' ? param.name : ''));
  code.params.forEach((param, index) => {
    const byName = keywords && read(keywords.entries, names[index] ?? '');
    const missing = open ? (all.findLast(({ kind }) => kind === 'opaque') ?? unknown()) : ABSENT;
    const others = (): Value =>
      mapping(
        [...(keywords?.entries ?? [])].filter(([key]) => !names.includes(key)),
        keywords?.open,
      );
    const value =
      param.gathers === 'items'
        ? listOf(all.slice(index), open)
        : param.gathers
          ? others()
          : (byName ?? all[index] ?? missing);
    bind(machine, param, value, scope, 'block');
  });
}

export function enter(machine: Machine, closure: Closure, args: Arguments, site?: CallCode): Value {
  const { code, self } = closure;
  const { stack } = machine.run;
  const repeats = stack.filter((frame) => frame.closure?.code === code && frame.closure.scope === closure.scope);
  if (repeats.length > 1) return BLANK;
  const frame: Frame = { closure, site, returned: [] };
  const scope = new Scope(closure.scope.module, closure.scope);
  if (code.receives === 'this') scope.names.set('this', self ?? mapping([], true));
  if (scope.inClass && self) scope.names.set('super', { kind: 'super', of: scope.inClass, self });
  machine.entered.add(code);
  stack.push(frame);
  bindParameters(machine, closure, args, scope);
  evaluate(machine, code.body, scope);
  stack.pop();
  return either(frame.returned);
}

function setFields(machine: Machine, owner: Value, self: Value): void {
  if (owner.kind !== 'class') return;
  for (const base of owner.bases) setFields(machine, base, self);
  const { fields } = owner.code;
  if (fields) enter(machine, { kind: 'function', code: fields, scope: owner.scope, self }, { items: [] });
}

function initialise(machine: Machine, owner: Class, self: Value, args: Arguments, site?: CallCode): Value {
  const maker = declaredIn(owner, 'constructor') ?? declaredIn(owner, '__init__');
  if (maker?.kind === 'function') enter(machine, { ...maker, self }, args, site);
  else if (self.kind === 'object') {
    // As a dataclass does it: the arguments fill the fields in their order.
    const fields = [...owner.entries.keys()].filter((key) => declaredIn(owner, key)?.kind !== 'function');
    if (!args.open)
      for (const [index, key] of fields.slice(0, args.items.length).entries())
        self.entries.set(key, args.items[index] ?? BLANK);
    for (const [key, slot] of args.keywords?.entries ?? []) self.entries.set(key, slot);
  }
  return self;
}

function construct(machine: Machine, owner: Class, args: Arguments, site?: CallCode): Value {
  const self = { ...mapping(), instanceOf: owner };
  setFields(machine, owner, self);
  return initialise(machine, owner, self, args, site);
}

/** A value of a declared type: an instance whose own dependencies are also known by their types. */
export function instanceOf(machine: Machine, type: Value): Value {
  if (type.kind === 'object') return { ...type, open: true, isShape: true };
  if (type.kind === 'opaque') return type.origin === 'package' ? derive(type, '()') : unknown();
  if (type.kind !== 'class' || machine.building.has(type)) return unknown();
  machine.building.add(type);
  const instance =
    machine.instances.get(type) ?? machine.watch({}, () => construct(machine, type, { items: [], open: true }));
  machine.instances.set(type, instance);
  machine.building.delete(type);
  return instance;
}
