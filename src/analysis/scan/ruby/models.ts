import { asText, constantOf, type Lookup } from '../../syntax/terms/constant.ts';
import { nameOf } from '../../syntax/terms/term.ts';
import type { AppScan } from '../app-scan.ts';
import { assigned, type Classes, type Declared, methodsOf } from '../server/classes.ts';
import { type Association, isMigration } from '../server/creators.ts';
import type { Tables } from '../server/tables.ts';
import { snakeCase, tableNamed } from '../server/words.ts';
import { RUBY } from './classes.ts';
import { applyMacros, type Entity } from './macros.ts';
import { readSchema } from './schema.ts';

const RECORD = /^(ActiveRecord::Base|ApplicationRecord)$/;

function isAbstract(one: Declared): boolean {
  const isPrimary = one.term.body.some((term) => nameOf(term) === 'primary_abstract_class');
  return isPrimary || one.name === 'ApplicationRecord' || constantOf(assigned([one], 'abstract_class')) === true;
}

export function scanActiveRecord(app: AppScan, classes: Classes): Association[] {
  const files = [
    ...app.filesWith(/(^|\/)models\/.*\.rb$/, /class .*</),
    ...app.filesWith(RUBY, /< *(::)?(ApplicationRecord|ActiveRecord::Base)\b/),
  ];
  const declared = [...new Set(files)]
    .filter((file) => !isMigration(app, file) && !/(^|\/)(db|script)\//.test(file))
    .flatMap(classes.in)
    .filter((one) => RECORD.test(classes.ancestry(one).base) && !isAbstract(one));
  const tables = readSchema(app);
  const tableNames = new Map(declared.map((one) => [one, tableOf(classes, one, tables)]));
  // Of the classes that share a table, the one above the others has the shortest ancestry.
  const byDepth = declared.toSorted((a, b) => classes.ancestry(b).classes.length - classes.ancestry(a).classes.length);
  const modelNames = new Map(byDepth.map((one) => [tableNames.get(one), one.name]));

  const entities = byDepth.toReversed().map((one): Entity => {
    const table = tableNames.get(one) ?? '';
    const described = tables.get(table)?.describe(modelNames);
    const lack = `The table ${table} is not in the schema, so the fields of ${one.name} are not listed.`;
    if (!described) app.addGap(one, 'models', lack);
    const model = app.addModel(one, { name: one.name, table, fields: [], uniques: [], ...described });
    return { declared: one, family: classes.withMixins(one), model };
  });
  return applyMacros(app, entities);
}

/** The prefix and suffix of every table are empty unless the app sets them. */
const affix: Lookup = (term) => (/^table_name_(prefix|suffix)$/.test(nameOf(term)) ? '' : undefined);

function tableOf(classes: Classes, model: Declared, tables: Tables): string {
  const ancestry = classes.ancestry(model).classes;
  const given = asText(constantOf(assigned(ancestry, 'table_name'), affix));
  if (given) return given.replace(/^\w+\./, '');
  const parts = (ancestry.findLast((one) => !isAbstract(one)) ?? model).name.split('::');
  const own = snakeCase(parts.pop() ?? '');
  const outer = parts.length > 0 ? classes.find([parts.join('::')]) : undefined;
  if (outer && RECORD.test(classes.ancestry(outer).base))
    return tableNamed(`${snakeCase(parts.at(-1) ?? '')}_${own}`, tables);
  const prefix = outer && methodsOf(outer).find(({ name }) => name === 'table_name_prefix');
  // An engine's tables start with its name.
  const ofEngine = tableNamed(snakeCase([...parts, own].join('_')), tables);
  const usual = tableNamed((asText(constantOf(prefix?.body.at(-1))) ?? '') + own, tables);
  return !prefix && tables.has(ofEngine) && !tables.has(usual) ? ofEngine : usual;
}
