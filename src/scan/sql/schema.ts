import type { Place } from '../../syntax/sources.ts';
import type { AppScan } from '../app-scan.ts';
import { renameTable, Table, type Tables } from '../server/tables.ts';
import { addColumn, addDefinition, type Target } from './definitions.ts';
import { Script } from './tokens.ts';

interface Database {
  tables: Tables;
  enums: Map<string, string[]>;
  constraints: Target['constraints'];
}
type Rule<Context> = [RegExp, (context: Context, parts: (string | undefined)[]) => unknown];
type Context = Database & { script: Script; at: Place };

const STATEMENTS: Rule<Context>[] = [
  [/^create (?:unlogged )?table (if not exists )?(\S+) (\(\d+\))/i, createTable],
  [
    /^drop table (?:if exists )?(.*)/i,
    ({ tables, script }, [names = '']) => names.split(' ').map((name) => tables.delete(script.name(name))),
  ],
  [
    /^(?:alter|rename) table (?:if exists )?(\S+) (?:rename to|rename as|to) (\S+)/i,
    ({ tables, script }, [from, to]) => renameTable(tables, script.name(from), script.name(to)),
  ],
  [/^alter table (?:if exists )?(?:only )?(\S+) (.*)/i, alterTable],
  [
    /^create unique index (?:concurrently )?(?:if not exists )?(?:(\S+) )?on (?:only )?(\S+) (?:using \w+ )?(\(\d+\))(?!.* where )(?! where )/i,
    ({ tables, script }, [index, table, group]) =>
      tables.get(script.name(table))?.uniques.set(script.name(index ?? group), script.names(group)),
  ],
  [
    /^drop index (?:concurrently )?(?:if exists )?(\S+)/i,
    ({ tables, script }, [index]) => [...tables.values()].map(({ uniques }) => uniques.delete(script.name(index))),
  ],
  [
    /^create type (\S+) as enum (\S+)/i,
    ({ enums, script }, [name, group = '']) => enums.set(script.name(name), script.texts(group)),
  ],
  [
    /^alter type (\S+) add value (?:if not exists )?(\S+)/i,
    ({ enums, script }, [name, value]) => enums.get(script.name(name))?.push(script.open(value)),
  ],
  [
    /^alter type (\S+) rename to (\S+)/i,
    ({ enums, script }, [from, to]) => enums.set(script.name(to), enums.get(script.name(from)) ?? []),
  ],
];

const CHANGES: Rule<Target>[] = [
  [/^add (?:column )?(?:if not exists )?(.*)/i, (target, [definition = '']) => addDefinition(target, definition)],
  [/^drop (?:constraint|index|key|foreign key|check) (?:if exists )?(\S+)/i, dropConstraint],
  [/^drop (?:column )?(?:if exists )?(\S+)/i, ({ table, script }, [column]) => table.drop(script.name(column))],
  [
    /^rename (?:column )?(\S+) to (\S+)/i,
    ({ table, script }, [from, to]) => table.rename(script.name(from), script.name(to)),
  ],
  [
    /^alter (?:column )?(\S+) (set|drop) not null/i,
    ({ table, script }, [column, verb]) =>
      table.change(script.name(column), { required: verb?.toLowerCase() === 'set' }),
  ],
  [
    /^alter (?:column )?(\S+) (set|add|drop) (?:default|generated)/i,
    ({ table, script }, [column, verb]) =>
      table.change(script.name(column), { hasDefault: verb?.toLowerCase() !== 'drop' }),
  ],
  [
    /^alter (?:column )?(\S+) (?:set data )?type (\S+)/i,
    ({ table, script }, [column, type]) => table.change(script.name(column), { type: script.name(type) }),
  ],
  [/^(?:change (?:column )?(\S+)|modify(?: column)?) ((\S+).*)/i, redefine],
];

function applyFirst<T>(rules: Rule<T>[], context: T, text: string): void {
  const rule = rules.find(([pattern]) => pattern.test(text));
  rule?.[1](context, rule[0].exec(text)?.slice(1) ?? []);
}

/** The tables that the files leave behind, read in the order given. */
export function readSqlTables(app: AppScan, files: string[]): Tables {
  const database: Database = { tables: new Map(), enums: new Map(), constraints: new Map() };
  for (const file of files) {
    const script = new Script(app.sources.text(file) ?? '');
    for (const { line, text } of script.statements)
      applyFirst(STATEMENTS, { ...database, script, at: { file, line } }, text);
  }
  for (const column of [...database.tables.values()].flatMap(({ columns }) => [...columns.values()])) {
    const values = database.enums.get(column.type ?? '');
    if (values?.length) column.enum = values;
  }
  return database.tables;
}

function createTable(context: Context, [ifMissing, written, group]: (string | undefined)[]): void {
  const [name, table] = [context.script.name(written), new Table(context.at)];
  if (ifMissing && context.tables.has(name)) return;
  context.tables.set(name, table);
  for (const definition of context.script.open(group).split(' , '))
    addDefinition({ ...context, table, name }, definition);
}

function alterTable(context: Context, [written, changes = '']: (string | undefined)[]): void {
  const name = context.script.name(written);
  const table = context.tables.get(name);
  if (table) for (const change of changes.split(' , ')) applyFirst(CHANGES, { ...context, table, name }, change);
}

function dropConstraint({ table, script, constraints }: Target, [written]: (string | undefined)[]): void {
  const name = script.name(written);
  const known = constraints.get(name);
  // MySQL names a column's own index after the column.
  for (const [index, set] of table.uniques) if (index === name || set.join() === name) table.uniques.delete(index);
  if (known) delete table.columns.get(known.column)?.[known.fact];
}

/** MySQL's CHANGE and MODIFY write a column anew, and leave its foreign key. */
function redefine(target: Target, [old, definition = '', written]: (string | undefined)[]): void {
  const { table, script } = target;
  const name = script.name(written);
  if (old) table.rename(script.name(old), name);
  const references = table.columns.get(name)?.references;
  addColumn(target, definition);
  if (references) table.change(name, { references });
}
