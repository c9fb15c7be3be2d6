// A column or a constraint, as CREATE TABLE and ALTER TABLE write it.
import type { Table } from '../server/tables.ts';
import type { Script } from './tokens.ts';

export interface Target {
  script: Script;
  table: Table;
  name: string;
  /** The column of each named foreign key or check, for when it is dropped. */
  constraints: Map<string, { column: string; fact: 'references' | 'enum' }>;
}

const CONSTRAINT =
  /^(?:constraint (\S+) )?(primary key|foreign key|unique(?: key| index)?|check|exclude|like|(?:fulltext |spatial )?(?:key|index))\b.*?(\(\d+\))/i;
const COLUMN_NAMED_KEY = /^(key|index) (\w*(char|text|int\w*|binary)|numeric|decimal|uuid)\b/i;

export function addDefinition(target: Target, definition: string): void {
  const { script, table, name } = target;
  const [, given, kind = '', group = ''] = (!COLUMN_NAMED_KEY.test(definition) && CONSTRAINT.exec(definition)) || [];
  if (/^like /i.test(definition)) return;
  if (!kind) {
    addColumn(target, definition);
    return;
  }
  const columns = script.names(group);
  const written = given ?? /^unique (?:key|index) ([^( ]\S*)/i.exec(definition)?.[1];
  const title = written && script.name(written);
  if (/^primary/i.test(kind)) {
    table.uniques.set(title ?? `${name}_pkey`, columns);
    for (const column of columns) table.change(column, { required: true });
  } else if (/^unique/i.test(kind)) table.uniques.set(title ?? `${name}_${columns.join('_')}_key`, columns);
  else if (/^foreign/i.test(kind)) addReference(target, columns[0] ?? '', definition, title);
  else if (/^check/i.test(kind)) addCheck(target, group, title);
}

export function addColumn(target: Target, definition: string): void {
  const { script, table } = target;
  const [first, written = '', ...rest] = definition.split(' ');
  const [name, options] = [script.name(first), [written, ...rest].join(' ')];
  if (!name) return;
  const type = /^(primary|not|null|unique|default|references)?$/i.test(written) ? undefined : script.name(written);
  const isKey = /\bprimary key\b/i.test(options);
  const isCounter = /serial/.test(type ?? '') || (isKey && type === 'integer' && !/\breferences\b/i.test(options));
  table.add(name, {
    ...(type && { type }),
    required: isKey || isCounter || /\bnot null\b/i.test(options),
    hasDefault: isCounter || /(?<!set )\bdefault (?!null\b)|\b(auto_?increment|generated|identity)\b/i.test(options),
    ...(type === 'enum' && rest[0] && { enum: script.texts(rest[0]) }),
  });
  if (isKey) table.uniques.set(`${target.name}_pkey`, [name]);
  const title = script.name(/constraint (\S+) unique/i.exec(options)?.[1]);
  if (/\bunique\b/i.test(options)) table.uniques.set(title || `${target.name}_${name}_key`, [name]);
  addReference(target, name, options);
  addCheck(target, /\bcheck (\(\d+\))/i.exec(options)?.[1] ?? '');
}

function addReference(target: Target, column: string, text: string, title?: string): void {
  const { script, table, name, constraints } = target;
  const other = /\breferences (\S+)/i.exec(text)?.[1];
  const onDelete = /\bon delete (cascade|restrict|set null|set default|no action)/i.exec(text)?.[1]?.toLowerCase();
  if (!other) return;
  table.refer(column, script.name(other), onDelete);
  constraints.set(title ?? `${name}_${column}_fkey`, { column, fact: 'references' });
}

/** `CHECK (status IN (…))` is an enum in all but name. */
function addCheck({ script, table, name, constraints }: Target, group: string, title?: string): void {
  const condition = script.unfold(group);
  const written = /^[( ]*(\S+) (?:\) : : \w+ )?(?:in|= any) \(/i.exec(condition)?.[1];
  const values = script.texts(group);
  if (!written || values.length === 0 || /\b(and|or)\b/i.test(condition)) return;
  const column = script.name(written);
  table.change(column, { enum: values });
  constraints.set(title ?? `${name}_${column}_check`, { column, fact: 'enum' });
}
