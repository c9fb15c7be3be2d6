// What a Python name stands for, as far as reading tells. `undefined` is a value that it does not tell.
import { oncePer } from '../../../../project/once.ts';
import type { Place } from '../../../syntax/sources.ts';
import type { Class, Fn, Term } from '../../../syntax/terms/term.ts';
import type { Scope } from './scope.ts';

export interface Arguments {
  args: Value[];
  named: Map<string, Value>;
}

/** Something from a library, or an attribute that the project never sets. */
export interface Outside {
  kind: 'outside';
  name: string;
  /** With dots, as in `django.db.models.Model`. */
  path: string;
  on?: Value;
}

/** The result of calling a class, or anything from a library. */
export interface Made extends Arguments, Place {
  kind: 'made';
  name: string;
  of: Outside | ClassValue;
  attributes: Map<string, Value>;
  /** The library methods that were called on it. */
  calls: Made[];
  /** It was made in a loop over unknown items, so it may stand for many. */
  isSample: boolean;
  /** What it was put on as a decorator. */
  target?: FunctionValue | ClassValue;
}

export interface FunctionValue extends Place {
  kind: 'function';
  name: string;
  term: Fn;
  scope: Scope;
  decorators: Value[];
  self?: Value;
}

export interface ClassValue extends Place {
  kind: 'class';
  name: string;
  term: Class;
  scope: Scope;
  bases: Value[];
  decorators: Value[];
}

export interface Module {
  kind: 'module';
  name: string;
  /** Its folder, or its file without `.py`. */
  path: string;
}

type Thing = Outside | Made | FunctionValue | ClassValue | Module;
export type Value = string | number | boolean | null | undefined | Value[] | Map<string, Value> | Thing;

export const thingOf = (value: Value): Thing | undefined =>
  typeof value === 'object' && value !== null && 'kind' in value ? value : undefined;

export function as<Kind extends Thing['kind']>(kind: Kind, value: Value): Extract<Thing, { kind: Kind }> | undefined {
  const thing = thingOf(value);
  return thing?.kind === kind ? (thing as Extract<Thing, { kind: Kind }>) : undefined;
}

export const titleOf = (value: Value): string => thingOf(value)?.name ?? '';
export const listOf = (value: Value): Value[] => (Array.isArray(value) ? value : []);
export const outside = (path: string, on?: Value): Outside => ({
  kind: 'outside',
  name: path.slice(path.lastIndexOf('.') + 1),
  path,
  on,
});
export const argument = ({ args, named }: Arguments, index: number, key: string): Value =>
  named.has(key) ? named.get(key) : args[index];

const lineageOfClass = oncePer((start: ClassValue): Thing[] => [...new Set([start, ...start.bases.flatMap(lineage)])]);

/** A class, or that of an instance, and then its ancestors. */
export function lineage(value: Value): Thing[] {
  const start = as('made', value)?.of ?? thingOf(value);
  if (start?.kind !== 'class') return start ? [start] : [];
  return lineageOfClass(start);
}

/** Whether it is, or derives from, something of a library whose path matches. */
export const derives = (value: Value, path: RegExp): boolean =>
  lineage(value).some((ancestor) => ancestor.kind === 'outside' && path.test(ancestor.path));

export const classesOf = (value: Value): ClassValue[] => lineage(value).filter((ancestor) => ancestor.kind === 'class');

/** An attribute of a class, its own or inherited. */
export function inherited(value: Value, name: string): Value {
  return classesOf(value)
    .find(({ scope }) => scope.names.has(name))
    ?.scope.own(name);
}

export interface Attribute {
  value: Value;
  annotation?: Term;
  scope: Scope;
}

/** What the bodies of a class and of its ancestors assign. The nearest wins. */
export function attributesOf(owner: Value): Map<string, Attribute> {
  const found = new Map<string, Attribute>();
  for (const { scope } of classesOf(owner).toReversed()) {
    for (const name of scope.names.keys()) {
      found.set(name, { value: scope.own(name), annotation: scope.annotations.get(name), scope });
    }
  }
  return found;
}
