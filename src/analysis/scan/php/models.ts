import { asText, type Constant, constantOf, type Lookup } from '../../syntax/terms/constant.ts';
import { findAll, nameOf } from '../../syntax/terms/term.ts';
import type { AppScan } from '../app-scan.ts';
import type { Model } from '../inventory.ts';
import { assigned, type Classes, type Declared, methodsOf } from '../server/classes.ts';
import { type Association, isMigration } from '../server/creators.ts';
import { snakeCase, tableNamed } from '../server/words.ts';
import { PHP, phpClasses, phpLookup } from './classes.ts';
import { readMigrations } from './migrations.ts';

const ELOQUENT =
  /^Illuminate\\(Database\\Eloquent\\(Model|Relations\\\w*Pivot)|Foundation\\Auth\\User|Notifications\\DatabaseNotification)$|(^|\\)Eloquent$|\\Models\\\w+$|\\Eloquent\\Model$|Sanctum\\PersonalAccessToken$/;
const RELATION = /^(hasMany|hasOne|belongsTo|belongsToMany|morphMany|morphOne|morphToMany)$/;

export interface Entities {
  /** By the full name of the class. */
  models: Map<string, Model>;
  associations: Association[];
}

export function scanEloquent(app: AppScan): Entities {
  const classes = phpClasses(app);
  const candidates = candidateFiles(app)
    .flatMap(classes.in)
    .filter((one) => one.term.form === 'class' && ELOQUENT.test(classes.ancestry(one).base));
  const tables = readMigrations(app);
  const tableOf = (one: Declared): string => {
    const { classes: ancestry, base } = classes.ancestry(one);
    const attribute = findAll(one.term.decorators, 'call').find(({ name }) => name === 'Table');
    const written = attribute?.named.get('name') ?? attribute?.args[0] ?? assigned(ancestry, '$table');
    const given = asText(constantOf(written, phpLookup(app, one.file)));
    return given ?? (base.endsWith('Pivot') ? snakeCase(one.term.name) : tableNamed(snakeCase(one.term.name), tables));
  };
  // A base class is often not marked as abstract.
  const parents = new Set(candidates.flatMap((one) => classes.ancestry(one).classes.slice(1)));
  const isBase = (one: Declared): boolean =>
    parents.has(one) && !tables.has(tableOf(one)) && (tables.size > 0 || /^Base|Model$/.test(one.term.name));
  const declared = candidates.filter((one) => !isBase(one));
  const names = new Map(declared.map((one) => [tableOf(one), one.term.name]));
  const models = new Map<string, Model>();
  for (const one of declared) {
    const [name, table] = [one.term.name, tableOf(one)];
    const described = tables.get(table)?.describe(names);
    if (!described)
      app.addGap(one, 'models', `No migration creates the table ${table}, so the fields of ${name} are not listed.`);
    models.set(one.name, app.addModel(one, { name, table, fields: [], uniques: [], ...described }));
  }
  return { models, associations: declared.flatMap((one) => readClass(app, classes, models, one)) };
}

/** The files whose class extends something that a model may, found by text so that few are parsed. */
function candidateFiles(app: AppScan): string[] {
  const files = app.filesWith(PHP, /\bextends\b/).filter((file) => !isMigration(app, file));
  const found = new Set(files.filter((file) => /(^|\/)Models\//.test(file)));
  const parents = new Set([
    'Model',
    'Eloquent',
    'Authenticatable',
    'Pivot',
    'MorphPivot',
    'BaseModel',
    'EloquentModel',
    'User',
  ]);
  const headers = files.map((file) => ({
    file,
    names: /^[a-z ]*class\s+(\w+)\s+extends\s+[\w\\]*?(\w+)\s/m.exec(app.sources.text(file) ?? ''),
  }));
  for (const parent of parents) {
    for (const { file, names } of headers.filter((header) => header.names?.[2] === parent)) {
      found.add(file);
      parents.add(names?.[1] ?? '');
    }
  }
  return [...found];
}

/** Adds the enums of its casts and the keys of its relations, and gives the relations. */
function readClass(app: AppScan, classes: Classes, models: Map<string, Model>, one: Declared): Association[] {
  const fieldNamed = (name: Constant) => models.get(one.name)?.fields.find((field) => field.name === name);
  return classes.withMixins(one).flatMap((part) => {
    const lookup = phpLookup(app, part.file);
    for (const field of filledBy(part, lookup).flatMap((name) => fieldNamed(name) ?? [])) field.hasDefault = true;
    const method = methodsOf(part).find(({ name }) => name === 'casts');
    const casts = constantOf(assigned([part], '$casts') ?? findAll(method?.body ?? [], 'map')[0], lookup);
    for (const [name, cast] of casts instanceof Map ? casts : []) {
      const [field, values] = [fieldNamed(name), casesOf(classes.find([String(cast)]))];
      if (field && values.length > 0) field.enum = values;
    }
    return methodsOf(part).flatMap(({ name, body }) => {
      const relation = findAll(body, 'call').find((call) => RELATION.test(call.name) && nameOf(call.on) === '$this');
      const [related, key] = relation?.args.map((argument) => constantOf(argument, lookup)) ?? [];
      const target = models.get(String(related).replace(/^\\/, ''));
      if (!target) return [];
      const field = relation?.name === 'belongsTo' ? fieldNamed(key ?? `${snakeCase(name)}_id`) : undefined;
      if (field) field.references ??= { model: target.name };
      return [one, part].map(({ term }) => ({ owner: term.name, name, model: target.name }));
    });
  });
}

/** The columns that the class gives a value itself. */
function filledBy(part: Declared, lookup: Lookup): string[] {
  const defaults = constantOf(assigned([part], '$attributes'), lookup);
  const traits = part.term.body.flatMap((term) => (term.kind === 'call' ? term.args.map(nameOf) : []));
  const makesKey = traits.some((trait) => /Has\w*(Uuids|Ulids)$/.test(trait));
  return [...(defaults instanceof Map ? defaults.keys() : []), ...(makesKey ? ['id'] : [])];
}

function casesOf(declared: Declared | undefined): string[] {
  const cases = findAll(declared?.term.body ?? [], 'assign').filter(({ op }) => op === 'case');
  return cases.map(({ target, value }) => String(constantOf(value) ?? nameOf(target)));
}
