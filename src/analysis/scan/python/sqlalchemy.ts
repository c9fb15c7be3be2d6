// SQLAlchemy, Flask-SQLAlchemy and SQLModel.

import { asText, asTexts } from '../../syntax/terms/constant.ts';
import { type Call, chainOf, nameOf } from '../../syntax/terms/term.ts';
import type { AppScan, Framework } from '../app-scan.ts';
import { type Shape, shapeWith } from '../fields.ts';
import type { Model } from '../inventory.ts';
import { addCreators, isMigration, type Site, type Write } from '../server/creators.ts';
import { snakeCase } from '../server/words.ts';
import { mentioning, modelBehind, modelNamed } from './model-names.ts';
import { PYTHON, programOf } from './program/program.ts';
import { Scope } from './program/scope.ts';
import {
  as,
  attributesOf,
  type ClassValue,
  classesOf,
  derives,
  inherited,
  listOf,
  type Made,
  titleOf,
  type Value,
} from './program/values.ts';
import { addRepositories } from './repositories.ts';
import { type Column, columnOf, madeAmong } from './sqlalchemy-columns.ts';

const DECLARES = /\b(Column|mapped_column)\(|\bMapped\[|__tablename__|table\s*=\s*True|polymorphic_identity/;
const BASE = /SQLAlchemy\.Model$|\bdeclarative_base$|\bgenerate_base$|\bDeclarativeBase\w*$|^advanced_alchemy.*Base$/;

export const sqlalchemy: Framework = {
  name: 'SQLAlchemy',
  packages: ['sqlalchemy', 'flask-sqlalchemy', 'flask_sqlalchemy', 'sqlmodel'],
  detect: (app) => app.filesWith(PYTHON, /^(from|import) (sqlalchemy|sqlmodel)\b/m).length > 0,
  scan(app) {
    const program = programOf(app);
    const files = app.filesWith(PYTHON, DECLARES).filter((file) => !isMigration(app, file));
    const tables = madeAmong(program.definitions(files), /^Table$/);
    const classes = program.classes(files).filter(isMapped);
    const models = [
      ...classes.map((mapped) => addClass(app, mapped)),
      ...tables
        .filter((table) => !classes.some((mapped) => inherited(mapped, '__table__') === table))
        .flatMap((table) => addTable(app, table)),
    ];
    for (const { references } of models.flatMap(({ fields }) => fields)) {
      if (references)
        references.model = models.find(({ table }) => table === references.model)?.name ?? references.model;
    }
    const names = new Set(models.map(({ name }) => name));
    addCreators(
      app,
      mentioning(app, names, /insert\w*\(|\.(model_validate|from_orm|create)\(|[sS]chema\S*\.load\(|\bcls\(/),
      (call, site) => writeOf(app, names, call, site),
    );
    addRepositories(app, names);
  },
};

function isMapped(candidate: ClassValue): boolean {
  const { scope, term, bases } = candidate;
  if (term.named.has('table')) return true;
  if (scope.own('__abstract__') === true || bases.some((base) => /^DeclarativeBase/.test(titleOf(base)))) return false;
  const isDeclarative =
    derives(candidate, BASE) ||
    classesOf(candidate)
      .slice(1)
      .some(({ decorators }) => decorators.some((one) => titleOf(one) === 'as_declarative'));
  const namesTable = typeof scope.own('__tablename__') === 'string' || scope.names.has('__table__');
  return isDeclarative || (namesTable && bases.length + candidate.decorators.length > 0);
}

function addClass(app: AppScan, mapped: ClassValue): Model {
  const isSqlModel = mapped.term.named.has('table');
  const declared = as('made', inherited(mapped, '__table__'));
  const columns = [...attributesOf(mapped)].flatMap(
    ([name, attribute]) => columnOf(programOf(app), name, attribute, isSqlModel) ?? [],
  );
  const table =
    asText(inherited(mapped, '__tablename__') ?? declared?.args[0]) ??
    (isSqlModel ? mapped.name.toLowerCase() : snakeCase(mapped.name));
  if (columns.length === 0 && !declared)
    app.addGap(mapped, 'models', `The columns of ${mapped.name} are computed, so they are not listed.`);
  const constraints = [...listOf(inherited(mapped, '__table_args__')), ...(declared?.args ?? [])];
  return app.addModel(mapped, {
    name: mapped.name,
    table,
    ...withKeys([...columns, ...tableColumns(app, declared)], constraints),
  });
}

function tableColumns(app: AppScan, table: Made | undefined): Column[] {
  return madeAmong(table?.args ?? [], /^Column$/).flatMap(
    (value) => columnOf(programOf(app), String(value.args[0]), { value, scope: new Scope(value.file) }, false) ?? [],
  );
}

/** A table that only joins two others is no model. */
function addTable(app: AppScan, declared: Made): Model[] {
  const [table, columns] = [asText(declared.args[0]), tableColumns(app, declared)];
  if (!table || columns.every(({ references }) => references)) return [];
  return [app.addModel(declared, { name: table, table, ...withKeys(columns, declared.args) })];
}

function withKeys(columns: Column[], constraints: Value[]): Shape {
  const indexes = madeAmong(constraints, /^Index$/).filter(({ named }) => named.get('unique') === true);
  const key = columns.filter(({ isKey }) => isKey).map(({ name }) => name);
  const sets = [
    key,
    ...madeAmong(constraints, /^(Unique|PrimaryKey)Constraint$/).map(({ args }) => asTexts(args)),
    ...indexes.map(({ args }) => asTexts(args.slice(1))),
  ];
  const fields = columns.map(({ isKey: _, ...field }) => field);
  return shapeWith(fields, sets);
}

function writeOf(app: AppScan, names: Set<string>, call: Call, site: Site): Write | undefined {
  const named = (term: Call['on']): string | undefined => modelNamed(app, names, term, site);
  if (call.name === 'load') return { model: modelBehind(app, names, call, site), kind: 'create' };
  if (/^(model_validate|from_orm|create)$/.test(call.name)) return { model: named(call.on), kind: 'create' };
  if (/^(\w+_)?insert$|^bulk_insert_mappings$/.test(call.name)) {
    const chain = site.above.findLast((term) => term.kind === 'call' && /^on_(conflict|duplicate)/.test(term.name));
    const target = call.args[0] ?? chainOf(call).start;
    const model = named(target) ?? (names.has(nameOf(target)) ? nameOf(target) : undefined);
    return { model, kind: chain ? 'upsert' : 'create' };
  }
  const model = named(call);
  if (!model) return undefined;
  if (site.above.some((term) => term.kind === 'call' && names.has(term.name))) return { model, kind: 'nested' };
  const merges = nameOf(site.above.at(-1)) === 'merge';
  return { model, kind: merges ? 'upsert' : 'create' };
}
