import type { Machine } from './machine.ts';
import { unwrap } from './modules.ts';
import {
  type Arguments,
  BLANK,
  derive,
  either,
  exactText,
  keyOf,
  type List,
  listOf,
  type Mapping,
  mapping,
  optionsOf,
  read,
  type Text,
  unknown,
  usable,
  type Value,
} from './values.ts';

const BEFORE_TABLE = /\b(into|update|from)\s+["`[]?$/i;
export const MOST_TEXTS = 8;

/** What a loop over the value meets. Of a value that is not at hand, one item that stands for all. */
export function itemsOf(machine: Machine, value: Value): List {
  const lists = usable(unwrap(machine, value)).map((one): List => {
    if (one.kind === 'list') return one;
    if (one.kind === 'opaque') return listOf([derive(one)], true);
    if (one.kind === 'object' && one.isMap) return pairsOf(machine, one);
    if (one.kind === 'object') return listOf([...one.entries.keys()].map(exactText), one.open);
    return listOf([one.kind === 'text' ? BLANK : unknown()], true);
  });
  return chained(lists, lists.length > 1);
}

export function chained(lists: List[], isOpen = false): List {
  const items = lists.flatMap((one) => one.items);
  return listOf(items, isOpen || lists.some(({ open }) => open));
}

export function pairsOf(machine: Machine, value: Value): List {
  const pairs = usable(unwrap(machine, value)).flatMap((one): List[] => {
    if (one.kind !== 'object') return [listOf([BLANK, one.kind === 'opaque' ? derive(one) : unknown()])];
    const known = [...one.entries.keys()].map((key) => listOf([exactText(key), read(one.entries, key) ?? BLANK]));
    return one.open ? [...known, listOf([BLANK, unknown()])] : known;
  });
  return listOf(pairs);
}

export function fromPairs(machine: Machine, value: Value): Mapping {
  const result = mapping();
  for (const pair of itemsOf(machine, value).items.flatMap(usable)) {
    const [key, item] = pair.kind === 'list' ? pair.items : [];
    const name = key && keyOf(key);
    const old = name === undefined ? undefined : read(result.entries, name);
    if (name === undefined || !item) result.open = true;
    else result.entries.set(name, old ? either([old, item]) : item);
  }
  return result;
}

/** Copies the entries of `source`. Where it is one of several, a key may be that of any. */
export function spreadInto(machine: Machine, target: Mapping, source: Value): Mapping {
  const options = usable(unwrap(machine, source));
  const isCertain = source.kind !== 'either';
  for (const one of options) {
    if (one.kind !== 'object') {
      target.open ||= one.kind === 'opaque' && one.origin !== 'input';
      continue;
    }
    target.open ||= one.open;
    for (const [key, slot] of one.entries) {
      const old = isCertain ? undefined : read(target.entries, key);
      target.entries.set(key, old ? either([old, read(one.entries, key) ?? BLANK]) : slot);
    }
  }
  return target;
}

export function joined(first: Arguments | undefined, second: Arguments): Arguments {
  if (!first) return second;
  const keywords = mapping([...(first.keywords?.entries ?? []), ...(second.keywords?.entries ?? [])]);
  return { items: [...first.items, ...second.items], keywords, open: first.open || second.open };
}

const column = (pairs: List, index: number): List =>
  listOf(pairs.items.map((pair) => (pair.kind === 'list' && pair.items[index]) || BLANK));
export const keysOf = (machine: Machine, value: Value): List => column(pairsOf(machine, value), 0);
export const entryValuesOf = (machine: Machine, value: Value): List => column(pairsOf(machine, value), 1);

function append(start: Text, part: Value): Text {
  if (part.kind !== 'text') return { ...start, text: `${start.text}?`, exact: false };
  const at = BEFORE_TABLE.test(start.text) ? (part.at ?? start.at) : (start.at ?? part.at);
  return { kind: 'text', text: (start.text + part.text).slice(0, 4000), exact: start.exact && part.exact, at };
}

export function concat(parts: Value[]): Value {
  if (parts.every(({ kind }) => kind === 'list'))
    return listOf(parts.flatMap((part) => (part.kind === 'list' ? part.items : [])));
  let texts: Text[] = [{ kind: 'text', text: '', exact: true }];
  for (const part of parts)
    texts = optionsOf(part)
      .flatMap((one) => texts.map((start) => append(start, one)))
      .slice(0, MOST_TEXTS);
  return either(texts);
}
