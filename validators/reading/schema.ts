import { type Diagnostic, error, refused, type Validated, validated } from '../diagnostic.ts';
import type * as z from '../zod.ts';
import { type Document, isMapping, valueAt } from './document.ts';

type Issue = z.core.$ZodIssue;

const TYPE_NAMES: Record<string, string> = {
  string: 'text',
  number: 'a number',
  int: 'a whole number',
  boolean: 'true or false',
  array: 'a list',
  object: 'a mapping',
  record: 'a mapping',
};

/**
 * Checks the document, or the part of it at `path`. A schema's own `error` says what is expected, as in "a URL".
 * The codes are `<codePrefix>.missing-field`, `.invalid-field` and `.unknown-field`.
 */
export function checkSchema<T>(
  schema: z.ZodMiniType<T>,
  document: Document,
  codePrefix: string,
  path: PropertyKey[] = [],
): Validated<T> {
  let result: ReturnType<typeof schema.safeParse>;
  try {
    result = schema.safeParse(valueAt(document.data, path), { error: expectation });
  } catch (cause) {
    // zod passes a list's issues as arguments, and some hundred thousand of them overflow the stack.
    if (!(cause instanceof RangeError)) throw cause;
    const [message, fix] = ['There are too many faults to list.', 'Compare the file with its documented format.'];
    return refused(error({ code: 'file.too-many-faults', file: document.file, message, fix }));
  }
  if (result.success) return validated(result.data, []);
  const diagnostics = result.error.issues.flatMap((issue) => explain(issue, path, document, codePrefix));
  return { value: undefined, diagnostics };
}

/** As it is shown in a finding: `models[2].name`. */
export function fieldName(path: readonly PropertyKey[]): string {
  const parts = path.map((key) => (typeof key === 'number' ? `[${key}]` : `.${String(key)}`));
  return path.length > 0 ? `\`${parts.join('').replace(/^\./, '')}\`` : 'The content';
}

function explain(issue: Issue, base: PropertyKey[], document: Document, prefix: string): Diagnostic[] {
  const path = [...base, ...issue.path];
  const report = (code: string, at: PropertyKey[], says: string, fix: string): Diagnostic => {
    const message = `${fieldName(at)} ${says}.`;
    return error({ code: `${prefix}.${code}`, file: document.file, line: document.lineOf(at), message, fix });
  };
  if (issue.code === 'unrecognized_keys') {
    const fix = 'Remove it, or correct its spelling.';
    return issue.keys.map((key) => report('unknown-field', [...path, key], 'is not a known field', fix));
  }
  const found = valueAt(document.data, path);
  const expected = issue.message;
  if (found === undefined) return [report('missing-field', path, 'is missing', `Add it: ${expected}.`)];
  const needsQuotes = expected.startsWith('text') && (found instanceof Date || /number|boolean/.test(typeof found));
  const says = `must be ${expected}, but it is ${describe(found, issue.code === 'invalid_value')}`;
  return [report('invalid-field', path, says, needsQuotes ? 'Put the value in quotes.' : `Make it ${expected}.`)];
}

/** For a schema that has no `error` of its own. */
function expectation(issue: z.core.$ZodRawIssue): string {
  switch (issue.code) {
    case 'invalid_type':
      return TYPE_NAMES[issue.expected] ?? 'a value';
    case 'invalid_value':
      return oneOf(issue.values);
    case 'invalid_union':
      return 'options' in issue && Array.isArray(issue.options) ? oneOf(issue.options) : 'in a documented form';
    default:
      return 'in a documented form';
  }
}

function oneOf(values: readonly unknown[]): string {
  const shown = values.map((value) => JSON.stringify(value)).join(', ');
  return values.length === 1 ? shown : `one of ${shown}`;
}

/** Free text is not repeated, because it may hold a secret. */
function describe(value: unknown, quote: boolean): string {
  if (value === null) return 'empty';
  if (Array.isArray(value)) return value.length > 0 ? 'a list' : 'an empty list';
  if (value instanceof Date) return 'a date';
  if (isMapping(value)) return Object.keys(value).length > 0 ? 'a mapping' : 'an empty mapping';
  if (typeof value !== 'string') return typeof value === 'object' ? 'another kind of value' : String(value);
  if (value.trim() === '') return 'blank';
  return quote ? JSON.stringify(value.slice(0, 40)) : `text of length ${[...value.trim()].length}`;
}
