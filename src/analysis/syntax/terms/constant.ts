// The values that Ruby and PHP code spells out.
import type { Call, Term } from './term.ts';

/** `undefined` is a value that only running the code would tell. */
export type Constant = string | number | boolean | null | undefined | Constant[] | Map<string, Constant>;
/** Gives the value of a name, a member or a call. */
export type Lookup = (term: Term) => Constant;

export function constantOf(term: Term | undefined, lookup: Lookup = () => undefined): Constant {
  const read = (part: Term | undefined): Constant => constantOf(part, lookup);
  if (!term) return undefined;
  switch (term.kind) {
    case 'literal':
      return term.value;
    case 'list':
      return term.parts.flatMap((part) => (part.kind === 'op' && part.op === '*' ? read(part.parts[0]) : [read(part)]));
    case 'map':
      return new Map(term.entries.map(([key, value]) => [String(read(key)), read(value)]));
    case 'op':
      return operate(term.op, term.parts.map(read));
    case 'call':
      return /^(freeze|to_s|to_sym|dup)$/.test(term.name) ? read(term.on) : lookup(term);
    default:
      return lookup(term);
  }
}

function operate(operator: string, parts: Constant[]): Constant {
  const [first, second] = parts;
  if (/^(or|\|\||\?\?)$/.test(operator)) return first ?? second;
  if (operator === 'index') return first instanceof Map ? first.get(String(second)) : undefined;
  if (!/^(join|\+|\.)$/.test(operator)) return undefined;
  if (parts.every(Array.isArray)) return parts.flat();
  return parts.every((part) => part === null || /^(string|number)$/.test(typeof part)) ? parts.join('') : undefined;
}

export const asText = (value: unknown): string | undefined => (typeof value === 'string' ? value : undefined);

/** A text, or the texts in a list. */
export const asTexts = (value: unknown): string[] => [value].flat(2).filter((item) => typeof item === 'string');

/** A call's named arguments, with the entries of any map among the others. */
export function optionsOf(call: Call, lookup?: Lookup): Map<string, Constant> {
  const maps = call.args.map((argument) => constantOf(argument, lookup)).filter((value) => value instanceof Map);
  const named = [...call.named].map(([key, value]): [string, Constant] => [key, constantOf(value, lookup)]);
  return new Map([...maps.flatMap((map) => [...map]), ...named]);
}
