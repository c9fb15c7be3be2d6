import { type Diagnostic, error } from '../../../validators/diagnostic.ts';
import { isMapping, type Mapping } from '../../../validators/reading/document.ts';
import { AGE, type Recipe } from '../../../validators/scenario-data/recipe.ts';
import type { Discover } from './discover.ts';

type Schema = Discover['schema'];

/** Only the SDK before 0.2 reports these. It takes nested trees, and fills in foreign keys itself. */
const isOldSdk = ({ edges, relations }: Schema): boolean => edges.length > 0 || relations.length > 0;

function nestedRows(value: unknown): Mapping[] {
  return [value].flat().filter((item): item is Mapping => isMapping(item) && !('_ref' in item));
}

/** Every record that an `up` would create, children that the endpoint can nest included. */
export function* rowsOf(schema: Schema, model: string, row: Mapping): Generator<[model: string, row: Mapping]> {
  yield [model, row];
  for (const { parentModel, parentField, childModel } of schema.relations) {
    if (parentModel !== model) continue;
    for (const child of nestedRows(row[parentField])) yield* rowsOf(schema, childModel, child);
  }
}

/** What would make `up` fail halfway, or drop data without a word. Each fault is named once, where it first stands. */
export function checkRecipeFit(recipe: Recipe, file: string, schema: Schema): Diagnostic[] {
  const models = new Map(schema.models.map(({ name, fields }) => [name, fields]));
  const findings = new Map<string, Diagnostic>();

  function check(model: string, row: Mapping, lineOf: (field?: string) => number | undefined): void {
    const refuse = (rule: string, message: string, fix: string, field?: string): void => {
      if (findings.has(message)) return;
      findings.set(message, error({ code: `lifecycle.up.${rule}`, file, line: lineOf(field), message, fix }));
    };
    const fields = models.get(model);
    if (!fields) {
      const fix = `Register a factory for it, or use one of ${[...models.keys()].join(', ')}.`;
      refuse('unknown-model', `The endpoint has no factory for ${model}.`, fix);
      return;
    }
    const names = new Set(fields.map(({ name }) => name));
    // A schema that is not strict would drop it, and the record would be new.
    if (Object.hasOwn(row, AGE) && !names.has(AGE)) {
      const fix = 'Give the factory a backdate, with the endpoint file that `test-planner template core` prints.';
      refuse('no-backdate', `The factory for ${model} cannot make a record older, as ${AGE} asks.`, fix, AGE);
    }
    // An input schema that ends in a transform shows nothing but the made-up id.
    if (fields.every(({ isId, name }) => isId || name === AGE)) return;
    for (const [key, value] of Object.entries(row)) {
      const isRelation = schema.relations.some((item) => item.parentModel === model && item.parentField === key);
      if (names.has(key) || key.startsWith('_') || isRelation) continue;
      if (nestedRows(value).length > 0) {
        const message = `${model}.${key} holds nested records, which this endpoint would drop or refuse.`;
        const fix =
          "List them under their own model, each with a _ref to its parent. If it is plain data, add the field to the factory's inputSchema.";
        refuse('nested', message, fix, key);
      } else {
        const fix = `Add it to the factory's inputSchema, or use one of ${[...names].join(', ')}.`;
        refuse('unknown-field', `The factory for ${model} takes no field "${key}".`, fix, key);
      }
    }
    if (isOldSdk(schema)) return;
    for (const { name, isRequired, hasDefault } of fields) {
      if (!isRequired || hasDefault || Object.hasOwn(row, name)) continue;
      const fix = "Give it a value, or end the field with .optional() in the factory's inputSchema.";
      refuse('missing-field', `The factory for ${model} requires "${name}", and a record has none.`, fix);
    }
  }

  for (const [model, rows] of Object.entries(recipe.create)) {
    rows.forEach((top, index) => {
      for (const [name, row] of rowsOf(schema, model, top)) {
        const at = models.has(model) ? index : undefined;
        check(name, row, (field) => recipe.lineOf?.(model, at, row === top ? field : undefined));
      }
    });
  }
  return [...findings.values()];
}
