import { type Diagnostic, type Severity, strict, type Validated, validated } from '../diagnostic.ts';
import * as z from '../zod.ts';
import { type Document, isMapping, type Located, valueAt } from './document.ts';
import { asInteger } from './fields.ts';
import { checkSchema, fieldName } from './schema.ts';

type Path = PropertyKey[];
type Rules<D, T> = (check: Checker, document: D) => T | undefined;

export interface Entry {
  path: Path;
  fields: Record<string, unknown>;
}

/** Gathers the findings of one file. Its rules read unchecked data, so one bad field hides no other finding. */
export class Checker {
  readonly diagnostics: Diagnostic[] = [];

  constructor(
    readonly document: Document,
    private readonly prefix: string,
  ) {}

  at(...path: Path): unknown {
    return valueAt(this.document.data, path);
  }

  /** The mappings in the list at this path. What else it holds is for a schema to report. */
  entries(...path: Path): Entry[] {
    const list = this.at(...path);
    if (!Array.isArray(list)) return [];
    return list.flatMap((fields, index) => (isMapping(fields) ? [{ path: [...path, index], fields }] : []));
  }

  report(severity: Severity, rule: string, path: Path, message: string, fix: string): void {
    const { file, lineOf } = this.document;
    this.diagnostics.push({ severity, code: `${this.prefix}.${rule}`, file, line: lineOf(path), message, fix });
  }

  parse<T>(schema: z.ZodMiniType<T>, path: Path = [], severity: Severity = 'error'): T | undefined {
    const { value, diagnostics } = checkSchema(schema, this.document, this.prefix, path);
    for (const diagnostic of diagnostics) this.diagnostics.push({ ...diagnostic, severity });
    return value;
  }

  /** An optional field that v1.14.1 ignored, so that a wrong value is no error. */
  extra<T>(schema: z.ZodMiniType<T>, path: Path): T | undefined {
    return this.at(...path) === null ? undefined : this.parse(z.optional(schema), path, 'strict');
  }

  /** An optional list that v1.14.1 ignored. Its sound entries are kept. */
  extraList<T>(item: z.ZodMiniType<T>, path: Path): T[] {
    const list = this.extra(z.array(z.unknown()), path) ?? [];
    return list.flatMap((_, index) => this.parse(item, [...path, index], 'strict') ?? []);
  }

  expectCount(path: Path, actual: number | undefined, counted: string, severity: Severity = 'error'): void {
    const stated = asInteger(this.at(...path));
    if (stated === undefined || actual === undefined || stated === actual) return;
    const message = `${fieldName(path)} is ${stated}, but ${counted} is ${actual}.`;
    this.report(severity, 'wrong-count', path, message, `Set it to ${actual}.`);
  }

  expectUnique(entries: Entry[], key: string, severity: Severity = 'strict'): void {
    const firsts = new Map<string, Path>();
    for (const { path, fields } of entries) {
      const name = fields[key];
      if (typeof name !== 'string') continue;
      const first = firsts.get(name);
      if (!first) firsts.set(name, [...path, key]);
      else {
        const message = `"${name}" is already listed on line ${this.document.lineOf(first)}.`;
        this.report(severity, 'duplicate-name', [...path, key], message, 'Merge the two entries, or rename one.');
      }
    }
  }

  expectCore(list: string): void {
    const entries = this.entries(list);
    if (entries.length === 0 || !entries.every(({ fields }) => !fields.core)) return;
    const fix = 'Set `core` to true where a silent failure would drive users away.';
    this.report('error', 'no-core', [list], `No entry of \`${list}\` is core.`, fix);
  }
}

/** Runs an artifact's rules on what was read, and gives the findings in the order of the file. */
export function checkData<D extends Document, T>(read: Validated<D>, prefix: string, rules: Rules<D, T>): Validated<T> {
  if (!read.value) return { value: undefined, diagnostics: read.diagnostics };
  const check = new Checker(read.value, prefix);
  const value = rules(check, read.value);
  const diagnostics = [...read.diagnostics, ...check.diagnostics].sort((a, b) => a.line - b.line);
  return validated(value, diagnostics);
}

/** As `checkData`, for a value whose fields a later check may have to point at. */
export function checkDocument<D extends Document, T extends object>(
  read: Validated<D>,
  prefix: string,
  rules: Rules<D, T>,
): Validated<T & Located> {
  const { value, diagnostics } = checkData(read, prefix, rules);
  return { value: value && read.value && { ...value, lineOf: read.value.lineOf }, diagnostics };
}

const LIMIT_CODES = ['file.too-large', 'file.too-deep', 'yaml.aliases', 'file.merge-conflict'];

/** For a file that v1.14.1 never checked: only a limit or a conflict is an error, and `salvage` gives what can still be read. */
export function neverCheckedBefore<T>({ value, diagnostics }: Validated<T>, salvage: () => T): Validated<T> {
  const isSoft = ({ severity, code }: Diagnostic): boolean => severity === 'error' && !LIMIT_CODES.includes(code);
  const softened = diagnostics.map((item) => (isSoft(item) ? strict(item) : item));
  return validated(value ?? salvage(), softened);
}

export function lengthOf(list: unknown): number | undefined {
  return Array.isArray(list) && list.length > 0 ? list.length : undefined;
}
