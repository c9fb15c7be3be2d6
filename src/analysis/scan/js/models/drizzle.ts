import { calledName } from '../../../syntax/js/nodes.ts';
import type { Value } from '../../../syntax/js/values/value.ts';
import { ancestor } from '../../../syntax/nodes.ts';
import type { AppScan, Framework } from '../../app-scan.ts';
import { addUnique, reference } from '../../fields.ts';
import type { Field, Model } from '../../inventory.ts';
import { callsIn, quoted } from '../script.ts';
import { addCreator } from './creator.ts';
import { enumValues, lastName, variableName } from './fields.ts';

const TABLE = /^(pg|mysql|sqlite|singlestore|gel|mssql|cockroach)Table$/;
const DEFAULTS = /^(\$?default(Fn|Now|Random)?|autoincrement|\$onUpdate(Fn)?|generated\w+)$/;

function isTable(call: Value): boolean {
  const made = call.result();
  if (!made.isCall || !/^(object|arrow_function)$/.test(made.arg(1).result().type)) return false;
  if (TABLE.test(made.called) || TABLE.test(made.receiver.calleeName || made.receiver.code)) return true;
  const maker = made.called === 'table' ? made.receiver : made.callee;
  return /^(pg|mysql|sqlite)(Schema|TableCreator)$/.test(maker.chain()[0]?.called ?? '');
}

/** The variable that holds a table, whatever it was imported as. */
function tableName(table: Value): string {
  const resolved = table.resolved();
  return (resolved.isCall && variableName(resolved)) || lastName(table);
}

function readColumn(name: string, column: Value): Field {
  const [first, ...modifiers] = column.chain();
  const modifier = (pattern: RegExp): Value | undefined => modifiers.find(({ calleeName }) => pattern.test(calleeName));
  const declaredEnum = first?.callee.chain().find(({ called }) => /^(pgEnum|enum)$/.test(called));
  const listed = declaredEnum?.arg(1) ?? (first?.called === 'mysqlEnum' ? first.arg(-1) : first?.arg(-1).get('enum'));
  const values = listed && enumValues(listed);
  const type = declaredEnum ? 'enum' : first?.called;
  const [key, foreign] = [modifier(/^primaryKey$/), modifier(/^references$/)];
  const isSerial = /serial$/i.test(type ?? '');
  const isRowId = key && type === 'integer' && /sqlite/.test(first?.callee.resolved().known.imported?.from ?? '');
  const target = foreign?.arg(0).call().field('object');
  return {
    name,
    ...(type && { type: modifier(/^array$/) ? `${type}[]` : type }),
    required: Boolean(key ?? modifier(/^notNull$/)) || isSerial,
    hasDefault: Boolean(modifier(DEFAULTS) ?? isRowId) || isSerial,
    unique: Boolean(key ?? modifier(/^unique$/)),
    ...(values && { enum: values }),
    ...(target && { references: reference(tableName(target), foreign?.arg(1).get('onDelete').text()) }),
  };
}

function readConstraints(model: Model, written: Value): void {
  const listed = written.call().items();
  for (const constraint of listed.flatMap((item) => (item.isObject ? [...item.entries().values()] : item))) {
    const calls = new Map(constraint.chain().map((call) => [call.called, call]));
    const names = (columns: Value[] = []): string[] =>
      columns.map(({ code }) => /^\w+\.(\w+)/.exec(code)?.[1] ?? /\.(\w+)/.exec(code)?.[1] ?? '');
    // A partial index allows repeats outside its condition.
    if ((calls.has('unique') || calls.has('uniqueIndex')) && !calls.has('where')) {
      addUnique(model, names(calls.get('on')?.args ?? calls.get('using')?.args.slice(1)));
    }
    const key = calls.get('primaryKey');
    if (key) addUnique(model, names(key.arg(0).type === 'object' ? key.arg(0).get('columns').items() : key.args));
    const foreign = calls.get('foreignKey')?.arg(0);
    const [target] = foreign?.get('foreignColumns').items() ?? [];
    const column = model.fields.find(({ name }) => name === names(foreign?.get('columns').items())[0]);
    if (!column || !target) continue;
    const isOwn = target.field('object').resolved().type === 'identifier';
    const onDelete = calls.get('onDelete')?.arg(0).text();
    column.references = reference(isOwn ? model.name : tableName(target.field('object')), onDelete);
  }
}

function readTables(app: AppScan): Set<string> {
  const names = new Set<string>();
  for (const call of callsIn(app, /drizzle-orm\/\w+-core|[tT]able\(\s*['"`]/)) {
    const name = call.args.length > 1 && variableName(call);
    if (!call.node || !name || ancestor(call.node, 'arguments') || !isTable(call)) continue;
    const table = call.result();
    const fields = [...table.arg(1).call().entries()].map(([key, column]) => readColumn(key, column));
    const naming = table.callee.chain().find(({ called }) => called.endsWith('TableCreator'));
    const stored = naming ? naming.arg(0).call([table.arg(0)]) : table.arg(0);
    readConstraints(app.addModel(call.node, { name, table: stored.text(), fields, uniques: [] }), table.arg(2));
    names.add(name);
  }
  return names;
}

function scan(app: AppScan): void {
  const tables = readTables(app);
  for (const call of callsIn(app, /\.\s*insert\(/)) {
    const statement = call.node?.parent?.parent ?? undefined;
    if (call.calleeName !== 'insert' || !/^(values|select)$/.test(calledName(statement) ?? '')) continue;
    const name = tableName(call.arg(0));
    const isUpsert = /^on(ConflictDoUpdate|DuplicateKeyUpdate)$/.test(
      calledName(statement?.parent?.parent ?? undefined) ?? '',
    );
    if (tables.has(name)) addCreator(app, call, name, isUpsert ? 'upsert' : 'create');
    else if (call.node && call.args.length === 1) {
      app.addGap(call.node, 'creators', `The table ${quoted(call.arg(0))} of an insert could not be worked out.`);
    }
  }
}

export const drizzle: Framework = { name: 'Drizzle', packages: ['drizzle-orm'], scan };
