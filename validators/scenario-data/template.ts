import { isMapping, type Mapping } from '../reading/document.ts';
import { AGE } from './recipe.ts';
import { below, type LineOf, quoted, type Report } from './report.ts';
import { scalarFault } from './scalars.ts';
import { unquotedFinding } from './unquoted.ts';

/** A value as it is in the nth copy of its record, counted from 1. */
export type Template<T = unknown> = (n: number) => T;

export interface Context {
  /** How many copies the record has. Missing where it has no `_repeat`. */
  repeat: number | undefined;
  report: Report;
}

type Directive = (argument: unknown, place: LineOf, context: Context) => Template;

const DIRECTIVES = new Map<string, Directive>([
  ['_ref', ref],
  ['_cycle', cycle],
  ['_count', count],
]);
// A token is matched first, so that {{n}} stays a token.
const COUNTER = /\{\{\w+\}\}|\{(n+)\}/g;
const KNOWN =
  'A record takes _alias, _repeat, _role and _age; a value can be {_ref: ...}, {_cycle: [...]} or {_count: {...}}.';

/** Checks a record once, however often it repeats. `_repeat` has been taken out. */
export function recordTemplate(record: Mapping, place: LineOf, context: Context): Template<Mapping> {
  for (const key of Object.keys(record)) {
    if (key !== '_alias' && key !== AGE && looksLikeDirective(key)) unknownDirective(key, place, context);
  }
  return mappingTemplate(record, place, context);
}

/** `_id` and `__v` are fields in real schemas. */
function looksLikeDirective(key: string): boolean {
  return /^_(?!_|id$)/.test(key);
}

function mappingTemplate(mapping: Mapping, place: LineOf, context: Context): Template<Mapping> {
  const parts = Object.keys(mapping).map(
    (key) => [key, valueTemplate(mapping[key], below(place, key), context)] as const,
  );
  return (n) => Object.fromEntries(parts.map(([key, part]) => [key, part(n)]));
}

function valueTemplate(value: unknown, place: LineOf, context: Context): Template {
  if (Array.isArray(value)) {
    const parts = value.map((item, index) => valueTemplate(item, below(place, index), context));
    return (n) => parts.map((part) => part(n));
  }
  if (isMapping(value)) return directiveTemplate(value, place, context) ?? mappingTemplate(value, place, context);
  const fault = scalarFault(value);
  if (fault) return refuse(context, fault.rule, place(), fault.message, fault.fix);
  if (typeof value !== 'string' || context.repeat === undefined || !value.includes('{n')) return () => value;
  return (n) => value.replace(COUNTER, (token, width?: string) => (width ? `${n}`.padStart(width.length, '0') : token));
}

function directiveTemplate(mapping: Mapping, place: LineOf, context: Context): Template | undefined {
  const keys = Object.keys(mapping);
  const [first = ''] = keys;
  if (keys.length === 1 && mapping[first] === null && /^(?:n+|testRunId)$/.test(first)) {
    return refuse(context, ...unquotedFinding(`{${first}}`, place()));
  }
  if (keys.includes('_alias') || keys.includes('_repeat')) {
    const fix = 'List it under its own model, and link the two with {_ref: alias}.';
    return refuse(context, 'nested-record', place(), 'A record inside another record is never created.', fix);
  }
  const name = keys.find((key) => DIRECTIVES.has(key));
  if (!name)
    return keys.length === 1 && looksLikeDirective(first) ? unknownDirective(first, place, context) : undefined;
  if (keys.length > 1) {
    const message = `${name} must stand alone in its mapping.`;
    return refuse(context, 'bad-directive', place(), message, 'Remove the other keys.');
  }
  if (name !== '_ref' && context.repeat === undefined) {
    const message = `${name} works only in a repeated record.`;
    return refuse(context, 'bad-directive', place(), message, 'Add _repeat to the record, or write the value itself.');
  }
  return DIRECTIVES.get(name)?.(mapping[name], below(place, name), context);
}

function ref(alias: unknown, place: LineOf, context: Context): Template {
  const part = valueTemplate(alias, place, context);
  return (n) => ({ _ref: part(n) });
}

function cycle(items: unknown, place: LineOf, context: Context): Template {
  if (!Array.isArray(items) || items.length === 0) {
    return refuse(context, 'bad-directive', place(), '_cycle needs a list of values.', 'Write {_cycle: [open, paid]}.');
  }
  const parts = items.map((item, index) => valueTemplate(item, below(place, index), context));
  return (n) => parts[(n - 1) % parts.length]?.(n);
}

function count(range: unknown, place: LineOf, context: Context): Template {
  const { from = 1, step = 1, ...others } = isMapping(range) ? range : { range };
  if (typeof from !== 'number' || typeof step !== 'number' || Object.keys(others).length > 0) {
    const message = '_count takes the numbers "from" and "step", and nothing else.';
    return refuse(context, 'bad-directive', place(), message, 'Write {_count: {from: 0, step: 2}}.');
  }
  // Rounded to the decimals that were written, or steps of 0.1 would reach 0.30000000000000004.
  const digits = Math.min(100, Math.max(decimals(from), decimals(step)));
  const at: Template<number> = (n) => Number((from + (n - 1) * step).toFixed(digits));
  const fault = scalarFault(from) ?? scalarFault(at(context.repeat ?? 1));
  return fault ? refuse(context, fault.rule, place(), fault.message, 'Count with smaller numbers.') : at;
}

function decimals(value: number): number {
  const [digits = '', exponent = '0'] = `${value}`.split('e');
  return Math.max(0, (digits.split('.')[1]?.length ?? 0) - Number(exponent));
}

function unknownDirective(key: string, place: LineOf, context: Context): Template {
  return refuse(context, 'unknown-directive', place(key), `${quoted(key)} is not a directive that works here.`, KNOWN);
}

/** The refused value is `undefined` in every copy, which the later checks pass over. */
function refuse({ report }: Context, ...finding: Parameters<Report['add']>): Template {
  report.add(...finding);
  return () => undefined;
}
