import { calleeOf } from '../../syntax/js/nodes.ts';
import { parametersOf } from '../../syntax/js/values/scope.ts';
import { field, hasToken, type Node } from '../../syntax/nodes.ts';
import { type CallCode, givenTo } from '../outline.ts';
import { bareOf, bind, gathers } from './bind.ts';
import { callFunction, callMethod } from './builtins.ts';
import { joined, MOST_TEXTS } from './collections.ts';
import { evaluate, keyIn, listFrom, lookUp, objectOf } from './evaluate.ts';
import type { Frame, Machine } from './machine.ts';
import { declaredIn, memberOf, setMember } from './members.ts';
import { unwrap } from './modules.ts';
import { Scope } from './scope.ts';
import {
  ABSENT,
  type Arguments,
  allOf,
  BLANK,
  type Class,
  type Closure,
  changeable,
  derive,
  either,
  listOf,
  mapping,
  type Opaque,
  read,
  textsIn,
  unknown,
  usable,
  type Value,
} from './values.ts';

/** How a container of dependencies is asked for the instance of a class. */
const ASKS_CONTAINER = /^(get|resolve|inject|make|use|getInstance|Depends)$/;

export function evaluateCall(node: Node, scope: Scope): Value {
  const { machine, outline } = scope;
  const [site, callee, given] = [outline.callAt(node), calleeOf(node), givenTo(node)];
  const first = evaluate(site.receiver ?? callee, scope);
  const key = callee && site.receiver && keyIn(callee, scope);
  const named = given.filter(({ type }) => type === 'keyword_argument' || type === 'dictionary_splat');
  const positional = given.filter((one) => !named.includes(one));
  const { items, open } = listFrom(positional, scope);
  const args = { items, open, keywords: named.length > 0 ? objectOf(named, scope) : undefined };
  if (!site.receiver) return call(machine, first, args, site);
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
  const method = site.receiver ? site.label.split('.').at(-1) : '';
  return callOutside(machine, unknown(method ?? ''), args, site);
}

function callOutside(machine: Machine, callee: Opaque, args: Arguments, site: CallCode): Value {
  if (callee.wraps?.length && callee.origin !== 'unknown')
    return either(callee.wraps.map((inner) => call(machine, inner, args, site)));
  machine.run.watcher.outside?.(callee, args, site);
  const [first, second] = args.items;
  // With an id after the class, it is an ORM that is asked for a row.
  const isLookUp = second?.kind === 'opaque';
  if (first?.kind === 'class' && !isLookUp && ASKS_CONTAINER.test(callee.path.at(-1) ?? ''))
    return instanceOf(machine, first);
  const wraps = allOf(args)
    .flatMap(usable)
    .flatMap((one) => (one.kind === 'function' ? [one] : one.kind === 'opaque' ? (one.wraps ?? []) : []));
  return { ...derive(callee, '()'), wraps, texts: [...(callee.texts ?? []), ...textsIn(args)].slice(-MOST_TEXTS) };
}

function bindParameters({ code, self, bound }: Closure, given: Arguments, scope: Scope): void {
  const { items, keywords, open } = joined(bound, given);
  const all = self && code.receives !== 'this' ? [self, ...items] : items;
  const params = parametersOf(code.node).filter((one) => !/_separator$|^this$/.test(bareOf(one).type));
  const names = params.map((param) => bareOf(param).text);
  const others = [...(keywords?.entries ?? [])].filter(([key]) => !names.includes(key));
  const missing = (): Value => (open ? (all.findLast(({ kind }) => kind === 'opaque') ?? unknown()) : ABSENT);
  for (const [index, param] of params.entries()) {
    const name = names[index] ?? '';
    const rest = name.startsWith('**') ? mapping(others, keywords?.open) : listOf(all.slice(index), open);
    const value = gathers(param) ? rest : ((keywords && read(keywords.entries, name)) ?? all[index] ?? missing());
    bind(param, value, scope, 'block');
    // In TypeScript, `private db` also declares a property.
    if (self && (hasToken(param, 'accessibility_modifier') || hasToken(param, 'readonly')))
      setMember(scope.machine, self, name, changeable(lookUp(name, scope)));
  }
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
  bindParameters(closure, args, scope);
  const body = field(code.node, 'body');
  const last = evaluate(body, scope);
  // A lambda, and an arrow without braces, return their body.
  if (!body?.type.endsWith('block')) frame.returned.push(last);
  stack.pop();
  return either(frame.returned);
}

function setFields(machine: Machine, owner: Value, self: Value): void {
  if (owner.kind !== 'class') return;
  for (const base of owner.bases) setFields(machine, base, self);
  const { fields } = owner;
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
