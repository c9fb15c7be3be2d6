// The few operations on texts, lists and dictionaries that paths and choices are built with.
import { type Arguments, argument, as, listOf, titleOf, type Value } from './values.ts';

const LONGEST = 20_000;
const isText = (value: Value): value is string | number => typeof value === 'string' || typeof value === 'number';
export const bounded = <T extends { length: number }>(value: T): T | undefined =>
  value.length > LONGEST ? undefined : value;

export function operate(operator: string, parts: Value[]): Value {
  const [first, second, third] = parts;
  switch (operator) {
    case 'join':
    case '+':
      // A part that is no list may still stand for one, as `router.urls` does.
      if (parts.some((part) => Array.isArray(part) || titleOf(part) === 'urls')) return bounded(parts.flat());
      return parts.every(isText) ? bounded(parts.join('')) : undefined;
    case '%': {
      const values = [second].flat();
      if (typeof first !== 'string' || !values.every(isText)) return undefined;
      return bounded(first.replace(/%[sd]/g, () => String(values.shift())));
    }
    case 'or':
      return first || second;
    case 'not':
      return first === undefined || (typeof first === 'object' && first !== null) ? undefined : !first;
    case 'choose':
      return first === undefined || first ? (second ?? third) : third;
    case 'index':
      if (first instanceof Map) return first.get(String(second));
      if (Array.isArray(first)) return typeof second === 'number' ? first[second] : undefined;
      // `Generic[T]` is `Generic`.
      return as('class', first) ?? (as('outside', first)?.name.match(/^[A-Z]/) ? first : undefined);
    default:
      return undefined;
  }
}

export function callBuiltinMethod(on: Value, name: string, given: Arguments): Value {
  const [first, second] = given.args;
  if (typeof on === 'string') return textMethod(on, name, given);
  if (Array.isArray(on) && bounded(on)) {
    if (name === 'append') on.push(first);
    if (name === 'insert') on.push(second);
    if (name === 'extend') on.push(...[first].flat());
  }
  if (!(on instanceof Map)) return undefined;
  if (name === 'get') return on.get(String(first)) ?? second;
  if (name === 'items') return [...on];
  return name === 'values' || name === 'keys' ? [...on[name]()] : undefined;
}

function textMethod(text: string, name: string, { args, named }: Arguments): Value {
  if (name === 'lower') return text.toLowerCase();
  if (name === 'join') return Array.isArray(args[0]) && args[0].every(isText) ? bounded(args[0].join(text)) : undefined;
  if (name === 'replace')
    return args.every(isText) ? bounded(text.replaceAll(String(args[0]), () => String(args[1]))) : undefined;
  if (/^[lr]?strip$/.test(name)) {
    if (args[0] !== '/') return text.trim();
    const start = name === 'rstrip' ? text : text.replace(/^\/+/, '');
    return name === 'lstrip' ? start : start.replace(/\/+$/, '');
  }
  if (name !== 'format' || ![...args, ...named.values()].every(isText)) return undefined;
  let next = 0;
  const fill = (whole: string, key: string): string =>
    whole.length === 2 && whole !== '{}' ? whole.charAt(0) : String(named.get(key) ?? args[key ? Number(key) : next++]);
  return bounded(text.replace(/\{\{|\}\}|\{(\w*)\}/g, fill));
}

/** A setting read from the environment is taken to have its default. */
export function callLibrary(path: string, given: Arguments): Value {
  if (/(getenv|environ\.get|decouple\.config|\b(env|Env|Config)(\.str)?)$/.test(path))
    return argument(given, 1, 'default');
  if (/^(list|tuple|sorted|set)$/.test(path))
    return Array.isArray(given.args[0]) ? [...listOf(given.args[0])] : given.args[0];
  if (path === 'dict' && given.args.length === 0) return given.named;
  return path === 'str' && isText(given.args[0]) ? String(given.args[0]) : undefined;
}
