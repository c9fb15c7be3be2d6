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
type Groups = [string, string, string];
/** A rule is given each group of its pattern as a name, and then as it is written. */
type Rule<Context> = [RegExp, (context: Context, names: Groups, written: Groups) => unknown];
type Context = Database & { script: Script; at: Place };

const STATEMENTS: Rule<Context>[] = [
  [/^create (?:unlogged )?table (if not exists )?(\S+) (\(\d+\))/i, createTable],
  [
    /^drop table (?:if exists )?(.*)/i,
    ({ tables, script }, _names, [list]) => list.split(' ').map((name) => tables.delete(script.name(name))),
  ],
  [
    /^(?:alter|rename) table (?:if exists )?(\S+) (?:rename to|rename as|to) (\S+)/i,
    ({ tables }, [from, to]) => renameTable(tables, from, to),
  ],
  [/^alter table (?:if exists )?(?:only )?(\S+) (.*)/i, alterTable],
  [
    /^create unique index (?:concurrently )?(?:if not exists )?(?:(\S+) )?on (?:only )?(\S+) (?:using \w+ )?(\(\d+\))(?!.* where )(?! where )/i,
    ({ tables, script }, [index, table, group]) => tables.get(table)?.uniques.set(index || group, script.names(group)),
  ],
  [
    /^drop index (?:concurrently )?(?:if exists )?(\S+)/i,
    ({ tables }, [index]) => [...tables.values()].map(({ uniques }) => uniques.delete(index)),
  ],
  [/^create type (\S+) as enum (\S+)/i, ({ enums, script }, [name, group]) => enums.set(name, script.texts(group))],
  [/^alter type (\S+) add value (?:if not exists )?(\S+)/i, ({ enums }, [name, value]) => enums.get(name)?.push(value)],
  [/^alter type (\S+) rename to (\S+)/i, ({ enums }, [from, to]) => enums.set(to, enums.get(from) ?? [])],
];

const CHANGES: Rule<Target>[] = [
  [/^add (?:column )?(?:if not exists )?(.*)/i, (target, _names, [definition]) => addDefinition(target, definition)],
  [/^drop (?:constraint|index|key|foreign key|check) (?:if exists )?(\S+)/i, dropConstraint],
  [/^drop (?:column )?(?:if exists )?(\S+)/i, ({ table }, [column]) => table.drop(column)],
  [/^rename (?:column )?(\S+) to (\S+)/i, ({ table }, [from, to]) => table.rename(from, to)],
  [
    /^alter (?:column )?(\S+) (set|drop) not null/i,
    ({ table }, [column, verb]) => table.change(column, { required: verb === 'set' }),
  ],
  [
    /^alter (?:column )?(\S+) (set|add|drop) (?:default|generated)/i,
    ({ table }, [column, verb]) => table.change(column, { hasDefault: verb !== 'drop' }),
  ],
  [/^alter (?:column )?(\S+) (?:set data )?type (\S+)/i, ({ table }, [column, type]) => table.change(column, { type })],
  [/^(?:change (?:column )?(\S+)|modify(?: column)?) ((\S+).*)/i, redefine],
];

function applyFirst<T extends { script: Script }>(rules: Rule<T>[], context: T, text: string): void {
  const [pattern, apply] = rules.find(([one]) => one.test(text)) ?? [];
  const written = pattern?.exec(text)?.slice(1) ?? [];
  apply?.(context, written.map((group) => context.script.name(group)) as Groups, written as Groups);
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

function createTable(context: Context, [ifMissing, name, group]: Groups): void {
  const table = new Table(context.at);
  if (ifMissing && context.tables.has(name)) return;
  context.tables.set(name, table);
  for (const definition of context.script.open(group).split(' , '))
    addDefinition({ ...context, table, name }, definition);
}

function alterTable(context: Context, [name]: Groups, [, changes]: Groups): void {
  const table = context.tables.get(name);
  if (table) for (const change of changes.split(' , ')) applyFirst(CHANGES, { ...context, table, name }, change);
}

function dropConstraint({ table, constraints }: Target, [name]: Groups): void {
  const known = constraints.get(name);
  // MySQL names a column's own index after the column.
  for (const [index, set] of table.uniques) if (index === name || set.join() === name) table.uniques.delete(index);
  if (known) delete table.columns.get(known.column)?.[known.fact];
}

/** MySQL's CHANGE and MODIFY write a column anew, and leave its foreign key. */
function redefine(target: Target, [old, , name]: Groups, [, definition]: Groups): void {
  const { table } = target;
  if (old) table.rename(old, name);
  const references = table.columns.get(name)?.references;
  addColumn(target, definition);
  if (references) table.change(name, { references });
}
