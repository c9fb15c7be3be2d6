import { posix } from 'node:path';
import { asText, asTexts, type Constant, constantOf, type Lookup } from '../../syntax/terms/constant.ts';
import { type Call, chainOf, childrenOf, findAll, nameOf, type Term, walk } from '../../syntax/terms/term.ts';
import type { AppScan } from '../app-scan.ts';
import { inMigrationOrder, renameTable, Table, type Tables } from '../server/tables.ts';
import { plural, snakeCase } from '../server/words.ts';
import { readSqlTables } from '../sql/schema.ts';
import { phpLookup, rounds } from './classes.ts';

type Chain = Map<string, Constant[]>;

const SHORTHANDS: [RegExp, string[]][] = [
  [/^(nullableT|t)imestamps(Tz)?$/, ['created_at', 'updated_at']],
  [/^softDeletes(Tz)?$/, ['deleted_at']],
  [/^rememberToken$/, ['remember_token']],
];
const ON_DELETE = {
  cascadeOnDelete: 'cascade',
  nullOnDelete: 'set null',
  restrictOnDelete: 'restrict',
  noActionOnDelete: 'no action',
};
const NO_COLUMN =
  /^(index|fullText|spatialIndex|rawIndex|engine|charset|collation|comment|temporary|rename|renameIndex|drop\w*)$/i;

/** The tables after the dumped schema, if there is one, and each migration's `up`. */
export function readMigrations(app: AppScan): Tables {
  const dumps = app.files.filter((file) => /database\/schema\/.*\.(sql|dump)$/.test(file));
  const tables = readSqlTables(app, dumps.slice(0, 1));
  for (const file of inMigrationOrder(posix.basename, app.filesWith(/migrations\/.*\.php$/i, /Schema::|schema/))) {
    const run = (terms: Term[], variables: Map<string, Constant>): void => {
      const lookup = phpLookup(app, file, variables);
      for (const term of terms) {
        if (term.kind === 'assign') variables.set(nameOf(term.target), constantOf(term.value, lookup));
        if (term.kind === 'loop')
          for (const round of rounds(term.target, constantOf(term.over, lookup), variables)) run(term.body, round);
        else if (term.kind === 'call' && isSchemaChange(term)) applyStatement(tables, term, file, lookup);
        else if (nameOf(term) !== 'down') run(childrenOf(term), variables);
      }
    };
    run(app.terms(file), new Map());
  }
  return tables;
}

const isSchemaChange = (call: Call): boolean =>
  /schema$/i.test(nameOf(chainOf(call).start)) && /^(create|table|rename|drop\w*)$/.test(call.name);

function applyStatement(tables: Tables, call: Call, file: string, lookup: Lookup): void {
  const [name = '', other = ''] = call.args.map((argument) => asText(constantOf(argument, lookup)));
  if (call.name === 'create') tables.set(name, new Table({ file, line: call.line }));
  if (call.name === 'rename') renameTable(tables, name, other);
  if (/^drop(IfExists)?$/.test(call.name)) tables.delete(name);
  const table = tables.get(name);
  if (!table) return;
  if (call.name === 'dropColumns') for (const column of asTexts(constantOf(call.args[1], lookup))) table.drop(column);
  applyBlueprint(table, name, call, lookup);
  const renaming = findAll(call.args.slice(1), 'call').find((one) => one.name === 'rename' && one.args.length === 1);
  const renamed = asText(constantOf(renaming?.args[0], lookup));
  if (renamed) renameTable(tables, name, renamed);
}

function applyBlueprint(table: Table, name: string, { args: [, closure] }: Call, lookup: Lookup): void {
  if (closure?.kind !== 'function') return;
  walk(closure.body, (term, above) => {
    const { start, calls } = chainOf(term);
    if (!calls[0] || above.at(-1)?.kind === 'call' || nameOf(start) !== closure.parameters[0]?.name) return;
    const valuesOf = ({ args, named }: Call): Constant[] =>
      [...args, ...named.values()].map((argument) => constantOf(argument, lookup));
    const chain: Chain = new Map(calls.slice(1).map((call) => [call.name, valuesOf(call)]));
    applyCommand(table, name, calls[0].name, valuesOf(calls[0]), chain);
  });
}

const indexName = (table: string, columns: string[]): string => `${table}_${columns.join('_')}_unique`;

function applyCommand(table: Table, name: string, command: string, values: Constant[], chain: Chain): void {
  const [first, second] = values;
  const columns = asTexts(first);
  const shorthand = SHORTHANDS.find(([pattern]) => pattern.test(command))?.[1];
  if (shorthand)
    for (const column of shorthand) table.add(column, { type: column.endsWith('_at') ? 'timestamp' : 'string' });
  else if (command === 'unique' || command === 'primary')
    table.uniques.set(asText(second) ?? (command === 'primary' ? command : indexName(name, columns)), columns);
  else if (command === 'dropUnique') table.uniques.delete(asText(first) ?? indexName(name, columns));
  else if (command === 'dropPrimary') table.uniques.delete('primary');
  else if (/^(dropColumn|dropConstrainedForeignId)$/.test(command))
    for (const column of asTexts(values)) table.drop(column);
  else if (command === 'dropSoftDeletes') table.drop('deleted_at');
  else if (command === 'dropForeign')
    table.change(asText(first)?.slice(name.length + 1, -'_foreign'.length) ?? String(first), { references: undefined });
  else if (command === 'renameColumn') table.rename(String(first), String(second));
  else if (command === 'foreign') table.refer(String(first), String(chain.get('on')?.[0]), onDeleteOf(chain));
  else if (/morphs$/i.test(command))
    for (const end of ['type', 'id']) table.add(`${first}_${end}`, { required: !command.startsWith('nullable') });
  else if (!NO_COLUMN.test(command)) addColumn(table, name, command, values, chain);
}

function addColumn(table: Table, tableName: string, type: string, [first, second]: Constant[], chain: Chain): void {
  const related = type === 'foreignIdFor' ? snakeCase(/\w+$/.exec(String(first))?.[0] ?? '') : undefined;
  const name = related ? (asText(second) ?? `${related}_id`) : (asText(first) ?? /^(id|uuid|ulid)$/.exec(type)?.[0]);
  if (!name) return;
  const isOn = (modifier: string): boolean => chain.has(modifier) && chain.get(modifier)?.[0] !== false;
  const isCounter = /^id$|increments$/i.test(type) || chain.has('autoIncrement');
  const hasDefault =
    isCounter ||
    (chain.has('default') && chain.get('default')?.[0] !== null) ||
    ['useCurrent', 'storedAs', 'virtualAs'].some(isOn);
  const values = type === 'enum' ? asTexts(second) : [];
  const facts = { type, required: !isOn('nullable'), hasDefault, ...(values.length > 0 && { enum: values }) };
  if (chain.has('change')) table.change(name, facts);
  else table.add(name, { ...facts, unique: isCounter });
  if (isOn('unique')) table.uniques.set(asText(chain.get('unique')?.[0]) ?? indexName(tableName, [name]), [name]);
  if (isOn('primary')) table.uniques.set('primary', [name]);
  if (chain.has('constrained') || (chain.has('on') && type.startsWith('foreign'))) {
    const target =
      asText((chain.get('on') ?? chain.get('constrained'))?.[0]) ?? plural(related ?? name.replace(/_[a-z]+$/, ''));
    table.refer(name, target, onDeleteOf(chain));
  }
}

function onDeleteOf(chain: Chain): string | undefined {
  return (
    asText(chain.get('onDelete')?.[0])?.toLowerCase() ??
    Object.entries(ON_DELETE).find(([method]) => chain.has(method))?.[1]
  );
}
