// What an expression may be, as far as reading the code can tell.
import type { Place } from '../../syntax/sources.ts';
import type { FunctionCode } from '../outline.ts';
import type { Scope } from './scope.ts';

export type Work = () => Value;
/** Imports and static fields are worked out when they are first used. */
export type Slot = Value | Work;

export interface Text {
  kind: 'text';
  text: string;
  /** False where a part of it is not known. */
  exact: boolean;
  /** Where it is written. For SQL, where the table's name is. */
  at?: Place;
}

export interface Closure {
  kind: 'function';
  code: FunctionCode;
  scope: Scope;
  self?: Value;
  /** Arguments that `bind` or `partial` has fixed. */
  bound?: Arguments;
}

export interface Class {
  kind: 'class';
  name: string;
  scope: Scope;
  /** Runs for each instance, before the constructor. */
  fields?: FunctionCode;
  bases: Value[];
  entries: Map<string, Slot>;
}

export interface Mapping {
  kind: 'object';
  entries: Map<string, Slot>;
  /** It may hold more than `entries`. */
  open?: boolean;
  instanceOf?: Class;
  isMap?: boolean;
  /** It comes from a type, so its methods are not known. */
  isShape?: boolean;
}

export interface List {
  kind: 'list';
  items: Value[];
  open?: boolean;
}

/** A value whose code is not at hand. */
export interface Opaque {
  kind: 'opaque';
  /** `input` is a factory's argument, `record` is what the audited function returned, `global` is the language's. */
  origin: 'package' | 'global' | 'input' | 'record' | 'unknown';
  package?: string;
  /** The names that led to it. */
  path: string[];
  entries: Map<string, Slot>;
  /** The functions that the call which made it was given: it may be a wrapper around them. */
  wraps?: Value[];
  /** The app's class that inherits it from a library's. */
  model?: Class;
  /** The texts that the calls which made it were given: a prepared statement keeps its SQL. */
  texts?: Text[];
}

export type Value =
  | Text
  | Closure
  | Class
  | Mapping
  | List
  | Opaque
  | { kind: 'constant'; truthy?: boolean; number?: number; isAbsent?: boolean }
  | { kind: 'module'; file: string }
  /** A Python package, whose members may also be files. `file` is its `__init__.py`, if it has one. */
  | { kind: 'package'; specifier: string; from: string; file?: string }
  | { kind: 'super'; of: Class; self: Value }
  | { kind: 'either'; options: Value[] };

export interface Arguments {
  items: Value[];
  keywords?: Mapping;
  /** More may have been spread into the call. */
  open?: boolean;
}

const MOST_OPTIONS = 64;

/** A value that is not known and runs nothing. */
export const BLANK: Value = { kind: 'constant' };
export const ABSENT: Value = { kind: 'constant', truthy: false, isAbsent: true };

export const opaque = (origin: Opaque['origin'], ...path: string[]): Opaque => ({
  kind: 'opaque',
  origin,
  path,
  entries: new Map(),
});
export const unknown = (...path: string[]): Opaque => opaque('unknown', ...path);
export const mapping = (entries: Iterable<[string, Slot]> = [], open = false): Mapping => ({
  kind: 'object',
  entries: new Map(entries),
  open,
});
export const listOf = (items: Value[], open = false): List => ({ kind: 'list', items, open });
export const exactText = (text: string): Text => ({ kind: 'text', text, exact: true });
export const optionsOf = (value: Value): Value[] => (value.kind === 'either' ? value.options : [value]);

export function derive({ origin, package: from, path, model, texts }: Opaque, ...more: string[]): Opaque {
  return { ...opaque(origin, ...path.slice(-12), ...more), package: from, model, texts };
}

export function either(values: Value[]): Value {
  const options = [...new Set(values.flatMap(optionsOf))];
  if (options.length > MOST_OPTIONS) return unknown();
  return options.length > 1 ? { kind: 'either', options } : (options[0] ?? BLANK);
}

/** The options that can be called or asked for a member: a variable's first `null` is not one. */
export function usable(value: Value): Value[] {
  const real = optionsOf(value).filter(({ kind }) => kind !== 'constant');
  return real.length > 0 ? real : [BLANK];
}

export function truthOf(value: Value): boolean | undefined {
  const truths = optionsOf(value).map((one) =>
    one.kind === 'constant' ? one.truthy : one.kind === 'function' || one.kind === 'class' || undefined,
  );
  return truths.every((truth) => truth === truths[0]) ? truths[0] : undefined;
}

export function keyOf(value: Value): string | undefined {
  if (value.kind === 'constant') return value.number?.toString();
  return value.kind === 'text' && value.exact ? value.text : undefined;
}

/** The same value, but no longer one that settles a condition. */
export function changeable(value: Value): Value {
  return value.kind === 'constant' ? BLANK : value.kind === 'text' ? either([value, BLANK]) : value;
}

export function read(entries: Map<string, Slot>, key: string): Value | undefined {
  const slot = entries.get(key);
  if (typeof slot !== 'function') return slot;
  // A cycle of imports meets this placeholder.
  entries.set(key, unknown(key));
  const value = slot();
  entries.set(key, value);
  return value;
}

export function valuesIn(entries: Map<string, Slot>): Value[] {
  return [...entries.keys()].map((key) => read(entries, key) ?? BLANK);
}

export function allOf({ items, keywords }: Arguments): Value[] {
  return [...items, ...(keywords ? valuesIn(keywords.entries) : [])];
}

/** The texts among the arguments, those of `{ sql }` and of a statement that was built before included. */
export function textsIn(args: Arguments): Text[] {
  const inside = (value: Value): Value[] =>
    value.kind === 'object'
      ? ['sql', 'text', 'query'].flatMap((key) => read(value.entries, key) ?? [])
      : value.kind === 'list'
        ? value.items
        : [value];
  return allOf(args)
    .flatMap(optionsOf)
    .flatMap(inside)
    .flatMap(optionsOf)
    .flatMap((one) => (one.kind === 'text' ? [one] : one.kind === 'opaque' ? (one.texts ?? []) : []));
}

export function inherits(child: Value | undefined, parent: Class): boolean {
  const own = child?.kind === 'object' ? child.instanceOf : child;
  return own === parent || (own?.kind === 'class' && own.bases.some((base) => inherits(base, parent)));
}
