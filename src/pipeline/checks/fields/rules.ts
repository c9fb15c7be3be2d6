import type { Finding } from '../../../../validators/diagnostic.ts';
import type { CompiledRecipe } from '../../../../validators/scenario-data/recipe.ts';
import type { Model } from '../../../analysis/scan/inventory.ts';
import { plainName } from '../../../project/text.ts';
import { isSupplied, type Row } from './supplied.ts';

/** One independent model. Its records are the input of its creation function, so they need not look like its rows. */
interface ModelRecords {
  /** As the audit and the scenarios spell it. */
  name: string;
  model: Model;
  recipes: CompiledRecipe[];
  creationCode: string;
}

type FieldFinding = Finding & { field: string };

const keyFor = (record: Row, field: string): string | undefined =>
  Object.keys(record).find((key) => plainName(key) === plainName(field));

/** With each literal variable put in its place, so that a token which remains is one that varies. */
function valueFor(record: Row, field: string, { variables }: CompiledRecipe): unknown {
  const value = record[keyFor(record, field) ?? field];
  if (typeof value !== 'string') return value;
  return value.replace(/\{\{(\w+)\}\}/g, (token, name: string) => {
    const variable = variables[name];
    return variable?.strategy === 'literal' ? String(variable.value) : token;
  });
}

const isFixed = (value: unknown): boolean =>
  typeof value === 'string' ? !value.includes('{{') : typeof value === 'number' || typeof value === 'boolean';

/** Each rule reports the first record of a scenario only, since a repeated record would say it many times. */
function fixedUniques({ name, model, recipes }: ModelRecords): FieldFinding[] {
  const sets = [...model.fields.filter(({ unique }) => unique).map((field) => [field.name]), ...model.uniques];
  return sets.flatMap((fields) =>
    recipes.flatMap((recipe) => {
      const records = recipe.create[name] ?? [];
      const index = records.findIndex((record) => fields.every((field) => isFixed(valueFor(record, field, recipe))));
      const [record, field = ''] = [records[index], fields[0]];
      if (!record) return [];
      return {
        code: 'scenarios.fixed-unique',
        field,
        line: recipe.lineOf(name, index, keyFor(record, field)),
        message: `In "${recipe.name}", ${name}.${fields.join(' + ')} is unique but has a fixed value, so a second copy would collide.`,
        fix: 'Put {{testRunId}} into it.',
      };
    }),
  );
}

function missingFields({ name, model, recipes, creationCode }: ModelRecords): FieldFinding[] {
  const required = model.fields.filter((field) => field.required && !field.hasDefault);
  return required.flatMap((field) =>
    recipes.flatMap((recipe) => {
      const index = (recipe.create[name] ?? []).findIndex(
        (record) => !keyFor(record, field.name) && !isSupplied(field, record, model.fields, creationCode),
      );
      if (index < 0) return [];
      return {
        code: 'scenarios.missing-field',
        field: field.name,
        line: recipe.lineOf(name, index),
        message: `In "${recipe.name}", a record of ${name} lacks ${field.name}, which is required and has no default.`,
        fix: 'Give it a value.',
      };
    }),
  );
}

function missingEnumValues({ name, model, recipes }: ModelRecords): FieldFinding[] {
  const having = recipes.filter(({ create }) => create[name]);
  const records = having.flatMap(({ create }) => create[name] ?? []);
  if (!having[0]) return [];
  const line = having[0].lineOf(name);
  return model.fields.flatMap((field) => {
    const given = having
      .flatMap((recipe) => recipe.create[name]?.flatMap((record) => valueFor(record, field.name, recipe) ?? []))
      .map(String);
    const missing = (field.enum ?? []).filter((value) => !given.some((own) => plainName(own) === plainName(value)));
    // A record that leaves the field out gets its default, which is one of the values.
    const byDefault = field.hasDefault && records.some((record) => !keyFor(record, field.name)) ? 1 : 0;
    if (missing.length <= byDefault) return [];
    return {
      code: 'scenarios.missing-enum-value',
      field: field.name,
      line,
      message: `No scenario has a record of ${name} whose ${field.name} is: ${missing.join(', ')}.`,
      fix: 'Add a record for each: to "standard", or to a scenario of their own if few tests need them.',
    };
  });
}

export const RULES = [fixedUniques, missingFields, missingEnumValues];
