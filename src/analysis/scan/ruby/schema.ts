// The tables of db/schema.rb, or else of structure.sql, or else of the migrations.

import { posix } from 'node:path';
import type { Place } from '../../syntax/sources.ts';
import { asText, asTexts, type Constant, constantOf, optionsOf } from '../../syntax/terms/constant.ts';
import { type Call, findAll, nameOf, walk } from '../../syntax/terms/term.ts';
import type { AppScan } from '../app-scan.ts';
import { generatedKey } from '../fields.ts';
import { inMigrationOrder, renameTable, Table, type Tables } from '../server/tables.ts';
import { plural, singular } from '../server/words.ts';
import { readSqlTables } from '../sql/schema.ts';
import type { Options } from './route-scope.ts';

/** Any other method of a table is the type of a column. */
const CHANGE =
  /^(index|column|references|belongs_to|timestamps|foreign_key|remove\w*|rename|change\w*|\w+_constraint)$/;
const ON_DELETE: Record<string, string> = { cascade: 'cascade', nullify: 'set null', restrict: 'restrict' };

export function readSchema(app: AppScan): Tables {
  const named = (path: RegExp): string[] => app.files.filter((file) => path.test(file));
  const [schemas, dumps] = [named(/(^|\/)db\/\w*schema\.rb$/), named(/(^|\/)db\/\w*structure\.sql$/)];
  if (dumps.length > 0 && !schemas.some((file) => file.endsWith('/schema.rb'))) return readSqlTables(app, dumps);
  const tables: Tables = new Map();
  const enums = new Map<string, string[]>();
  for (const file of schemas.length > 0 ? schemas : inMigrationOrder(posix.basename, named(/db\/migrate\/.*\.rb$/))) {
    walk(app.terms(file), (term, above) => {
      if (term.kind !== 'call' || term.on || above.some((one) => nameOf(one) === 'down')) return;
      if (term.name === 'create_enum') enums.set(String(constantOf(term.args[0])), asTexts(constantOf(term.args[1])));
      else applyStatement(tables, enums, term, { file, line: term.line });
    });
  }
  return tables;
}

function applyStatement(tables: Tables, enums: Map<string, string[]>, call: Call, at: Place): void {
  const [first, ...values] = call.args.map((argument) => constantOf(argument));
  const [name, options] = [asText(first) ?? '', optionsOf(call)];
  if (call.name === 'create_table') tables.set(name, newTable(at, options));
  if (call.name === 'drop_table') tables.delete(name);
  if (call.name === 'rename_table') renameTable(tables, name, String(values[0]));
  const table = tables.get(name);
  if (!table) return;
  // `add_index :users, …` says what `t.index …` does in the table's block.
  if (!call.block) {
    applyChange(table, call.name.replace(/^add_|_columns?$/, ''), values, options);
    return;
  }
  const isOnTable = ({ on }: Call): boolean => nameOf(on) === call.block?.parameters[0]?.name;
  for (const inner of findAll(call.block.body, 'call').filter(isOnTable)) {
    const [given, settings] = [inner.args.map((argument) => constantOf(argument)), optionsOf(inner)];
    const values = enums.get(String(settings.get('enum_type')));
    if (CHANGE.test(inner.name)) applyChange(table, inner.name, given, settings);
    else for (const column of asTexts(given)) addColumn(table, column, inner.name, settings, values);
  }
}

function newTable(at: Place, options: Options): Table {
  const table = new Table(at);
  const key = options.get('primary_key') ?? 'id';
  if (Array.isArray(key)) table.uniques.set('primary', asTexts(key));
  else if (options.get('id') !== false)
    table.add(String(key), generatedKey(String(key), asText(options.get('id')) ?? 'bigint'));
  return table;
}

function addColumn(table: Table, name: string, type: string, options: Options, values?: string[]): void {
  const hasDefault =
    (options.has('default') && options.get('default') !== null) ||
    type === 'virtual' ||
    /^(created|updated)_at$/.test(name);
  const index = options.get('index');
  const unique = index instanceof Map && index.get('unique') === true;
  table.add(name, {
    type,
    required: options.get('null') === false,
    hasDefault,
    unique,
    ...(values && { enum: values }),
  });
}

function applyChange(table: Table, change: string, [first, second]: Constant[], options: Options): void {
  const [name, columns] = [String(first), asTexts(first ?? options.get('column'))];
  const index = asText(options.get('name')) ?? columns.join();
  const isUnique = options.get('unique') === true && !options.has('where');
  if (change === 'column') addColumn(table, name, String(second), options);
  else if (change === 'timestamps')
    for (const column of ['created_at', 'updated_at']) addColumn(table, column, 'datetime', options);
  else if (change === 'remove' || change === 'remove_reference') table.drop(change === 'remove' ? name : `${name}_id`);
  else if (change === 'rename') table.rename(name, String(second));
  else if (change === 'change_column_null') table.change(name, { required: second === false });
  else if (change === 'change_column_default')
    table.change(name, { hasDefault: (options.has('to') ? options.get('to') : second) !== null });
  else if (change === 'remove_index') table.uniques.delete(index);
  else if (change === 'unique_constraint' || (change === 'index' && isUnique)) {
    const stored = columns.map((column) => /\w+(?=\))/.exec(column)?.[0] ?? column);
    table.uniques.set(index, stored);
  } else if (change === 'foreign_key') {
    const column = asText(options.get('column')) ?? `${singular(name)}_id`;
    table.refer(column, name, ON_DELETE[String(options.get('on_delete'))]);
  } else if (/^(references?|belongs_to)$/.test(change)) {
    addColumn(table, `${name}_id`, asText(options.get('type')) ?? 'bigint', options);
    if (options.get('polymorphic')) addColumn(table, `${name}_type`, 'string', options);
    const key = options.get('foreign_key');
    const more: Options = key instanceof Map ? key : new Map();
    if (key)
      table.refer(`${name}_id`, asText(more.get('to_table')) ?? plural(name), ON_DELETE[String(more.get('on_delete'))]);
  }
}
