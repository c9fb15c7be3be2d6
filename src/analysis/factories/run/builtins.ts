// The parts of the standard libraries, and of the SDK, that factories are built and passed around with.
import type { CallCode } from '../outline.ts';
import { call } from './calls.ts';
import { concat, entryValuesOf, fromPairs, itemsOf, joined, keysOf, pairsOf, spreadInto } from './collections.ts';
import { itemsWritten } from './evaluate.ts';
import type { Machine } from './machine.ts';
import { memberOf, setMember } from './members.ts';
import {
  type Arguments,
  BLANK,
  type Closure,
  either,
  exactText,
  keyOf,
  type List,
  listOf,
  type Mapping,
  mapping,
  type Opaque,
  opaque,
  unknown,
  type Value,
} from './values.ts';

type Builtin<Self> = (self: Self, machine: Machine, args: Arguments, site: CallCode) => Value;
type Table<Self> = [names: RegExp, builtin: Builtin<Self>][];

const rest = (args: Arguments): Arguments => ({ ...args, items: args.items.slice(1) });
const sources = ({ items, keywords }: Arguments): Value[] => (keywords ? [...items, keywords] : items);
const merge = (machine: Machine, target: Mapping, args: Arguments): Mapping =>
  sources(args).reduce<Mapping>(
    (all, one) => spreadInto(machine, all, one.kind === 'list' ? fromPairs(machine, one) : one),
    target,
  );

function mapped(list: List, machine: Machine, { items: [callback] }: Arguments, site: CallCode): List {
  const apply = (item: Value): Value => call(machine, callback ?? BLANK, { items: [item, BLANK, list] }, site);
  if (list.items.length > 0) return listOf(list.items.map(apply), list.open);
  // A list that is empty here may be filled by code that has not been run.
  if (!itemsWritten(site.receiver)) machine.under('unsure', () => apply(BLANK));
  return list;
}

function afterCallback(list: List, machine: Machine, args: Arguments, site: CallCode): List {
  if (args.items[0]?.kind === 'function') mapped(list, machine, args, site);
  return listOf([...list.items], list.open);
}

const flat = (machine: Machine, values: Value[]): Value[] =>
  values.flatMap((one) => (one.kind === 'list' ? itemsOf(machine, one).items : [one]));

const LIST: Table<List> = [
  [/^(map|forEach)$/, mapped],
  [
    /^flatMap$/,
    (list, machine, args, site) => listOf(flat(machine, mapped(list, machine, args, site).items), list.open),
  ],
  [/^(filter|slice|splice|copy|sort|toSorted|reverse|toReversed)$/, afterCallback],
  [/^(find|findLast|pop|shift|at)$/, (...all) => either(afterCallback(...all).items)],
  [/^(concat|flat)$/, (list, machine, { items }) => listOf(flat(machine, [...list.items, ...items]), list.open)],
  [
    /^(push|unshift|append|extend)$/,
    (list, machine, { items }, { label }) => {
      list.items.push(...(label.endsWith('extend') ? flat(machine, items) : items));
      return BLANK;
    },
  ],
  [/^join$/, (list) => concat([exactText(''), ...list.items.flatMap((item) => [item, exactText(' ')]), BLANK])],
  [
    /^reduce(Right)?$/,
    (list, machine, { items: [step = BLANK, start = BLANK] }, site) =>
      (list.items.length > 0 ? list.items : [BLANK]).reduce(
        (sum, item) => call(machine, step, { items: [sum, item, BLANK] }, site),
        start,
      ),
  ],
];

const MAPPING: Table<Mapping> = [
  [/^(items|entries)$/, (self, machine) => pairsOf(machine, self)],
  [/^keys$/, (self, machine) => keysOf(machine, self)],
  [/^values$/, (self, machine) => entryValuesOf(machine, self)],
  [
    /^(get|pop)$/,
    (self, machine, { items: [key = BLANK, otherwise = BLANK] }) =>
      either([memberOf(machine, self, keyOf(key)), otherwise]),
  ],
  [/^update$/, (self, machine, args) => merge(machine, self, args)],
  [/^copy$/, (self, machine) => spreadInto(machine, mapping(), self)],
  [
    /^(set|setdefault)$/,
    (self, machine, { items: [key = BLANK, value = BLANK] }, { label }) => {
      setMember(machine, self, keyOf(key), value);
      return label.endsWith('set') ? self : value;
    },
  ],
  [
    /^forEach$/,
    (self, machine, { items: [callback = BLANK] }, site) =>
      listOf(
        pairsOf(machine, self).items.map((pair) =>
          call(machine, callback, { items: itemsOf(machine, pair).items.toReversed() }, site),
        ),
      ),
  ],
  [/^(has|delete|clear|hasOwnProperty|toString)$/, () => opaque('global')],
];

const withSelf = (closure: Closure, { items: [self] }: Arguments): Closure =>
  closure.code.receives === 'this' && self?.kind !== 'constant' ? { ...closure, self } : closure;

const CLOSURE: Table<Closure> = [
  [/^bind$/, (closure, _machine, args) => ({ ...withSelf(closure, args), bound: joined(closure.bound, rest(args)) })],
  [/^call$/, (closure, machine, args, site) => call(machine, withSelf(closure, args), rest(args), site)],
  [
    /^apply$/,
    (closure, machine, args, site) =>
      call(machine, withSelf(closure, args), itemsOf(machine, args.items[1] ?? listOf([])), site),
  ],
];

/** A promise is taken for its result. */
const PROMISE: Table<Value> = [
  [
    /^then$/,
    (value, machine, { items: [next = BLANK, rescue] }, site) => {
      if (rescue) machine.under('rescuing', () => call(machine, rescue, { items: [opaque('global')] }, site));
      return call(machine, next, { items: [value] }, site);
    },
  ],
  [
    /^(catch|finally)$/,
    (value, machine, { items: [next = BLANK] }, site) => {
      const run = (): Value => call(machine, next, { items: [opaque('global')] }, site);
      if (!site.label.endsWith('finally')) return either([value, machine.under('rescuing', run)]);
      run();
      return value;
    },
  ],
];

/** The first argument stands in for `self`. */
const FUNCTIONS: Table<Value> = [
  [/^Object\.entries$/, (value, machine) => pairsOf(machine, value)],
  [/^Object\.keys$/, (value, machine) => keysOf(machine, value)],
  [/^Object\.values$/, (value, machine) => entryValuesOf(machine, value)],
  [/^Object\.fromEntries$/, (value, machine) => fromPairs(machine, value)],
  [/^Object\.assign$/, assigned],
  [/^Object\.create$/, (value, machine) => spreadInto(machine, mapping(), value)],
  [/^(Object\.(freeze|seal)|Promise\.(resolve|all)|structuredClone|list|tuple|sorted|reversed)$/, (value) => value],
  [/^Map$/, (value, machine) => ({ ...(value === BLANK ? mapping() : fromPairs(machine, value)), isMap: true })],
  [/^(dict|dataclasses\.replace|types\.SimpleNamespace)$/, (_value, machine, args) => merge(machine, mapping(), args)],
  [
    /^functools\.partial$/,
    (value, _machine, args) =>
      value.kind === 'function' ? { ...value, bound: joined(value.bound, rest(args)) } : value,
  ],
  [/^(eval|exec|Function|Reflect\.\w+)$/, (_value, machine, args, site) => call(machine, unknown(), args, site)],
  [/(^|\.)(define_?factory|FactoryDefinition)$/i, defined],
  [/^mongoose\.(\w+\.)?model$/, mongooseModel],
];

function assigned(target: Value, machine: Machine, args: Arguments): Value {
  return target.kind === 'object' ? merge(machine, target, rest(args)) : target;
}

/** The SDK's `defineFactory` gives back what it is given. Python's may be given `create` first, by position. */
function defined(first: Value, machine: Machine, args: Arguments): Value {
  if (first.kind !== 'function' && !args.keywords) return first;
  return merge(machine, mapping(first === BLANK ? [] : [['create', first]]), { items: [], keywords: args.keywords });
}

/** A model has the statics of its schema. */
function mongooseModel(_name: Value, machine: Machine, { items: [, schema = BLANK] }: Arguments): Value {
  const statics = memberOf(machine, schema, 'statics');
  const entries = new Map('entries' in statics ? statics.entries : []);
  return { ...opaque('package', 'model', '()'), package: 'mongoose', entries };
}

/** A library's function does the same when it comes back from one of these. */
const WRAPS = /^(node:)?util\.(\w+\.)?promisify$|^lodash\S*\W(partial|curry|once|memoize)$/;

function apply<Self>(table: Table<Self>, name: string, ...given: Parameters<Builtin<Self>>): Value | undefined {
  return table.find(([names]) => names.test(name))?.[1](...given);
}

export function callMethod(
  machine: Machine,
  self: Value,
  name: string,
  args: Arguments,
  site: CallCode,
): Value | undefined {
  if (self.kind === 'object' && self.entries.has(name)) return undefined;
  const promised = apply(PROMISE, name, self, machine, args, site);
  if (promised) return promised;
  if (self.kind === 'list' || (self.kind === 'object' && self.isMap)) machine.run.watcher.builtin?.(args, site);
  if (self.kind === 'list') return apply(LIST, name, self, machine, args, site);
  if (self.kind === 'function') return apply(CLOSURE, name, self, machine, args, site);
  if (self.kind === 'text') return /^(format|strip|trim|replace)$/.test(name) ? { ...self, exact: false } : undefined;
  if (self.kind === 'opaque' && name === 'bind') return self;
  if (self.kind === 'opaque' && /^(call|apply)$/.test(name) && self.path.length > 1)
    return call(machine, self, rest(args), site);
  return self.kind === 'object' && !self.instanceOf && !self.isShape
    ? apply(MAPPING, name, self, machine, args, site)
    : undefined;
}

export function callFunction(machine: Machine, callee: Opaque, args: Arguments, site: CallCode): Value | undefined {
  if (callee.origin === 'input' || callee.origin === 'record') return undefined;
  const name = [callee.package, ...callee.path].filter(Boolean).join('.');
  const [first = BLANK] = args.items;
  return first.kind === 'opaque' && WRAPS.test(name) ? first : apply(FUNCTIONS, name, first, machine, args, site);
}
