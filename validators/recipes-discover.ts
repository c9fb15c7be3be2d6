import type { Diagnostic } from './diagnostic.ts';
import { parseFieldType, TYPE_FORM } from './discover.ts';
import { PATHS } from './paths.ts';
import { Checker, type Entry } from './reading/checker.ts';
import { isMapping, type Located, type Mapping, mappings, valueAt } from './reading/document.ts';
import { fieldName } from './reading/schema.ts';

/**
 * Compares the top-level records of each recipe with the models that the endpoint reports.
 * Neither side has to be valid: `discover` is a `Discover`, or any parsed JSON with a `schema.models` list.
 */
export function checkRecipesAgainstDiscover(
  recipes: Located & { recipes: unknown },
  discover: unknown,
  file: string = PATHS.recipes,
): Diagnostic[] {
  const check = new Checker({ file, data: recipes, lineOf: recipes.lineOf }, 'recipes');
  const relations = mappings(valueAt(discover, ['schema', 'relations']));
  const nestingFields = new Set(relations.map(({ parentField }) => parentField));
  const models = new Map(
    mappings(valueAt(discover, ['schema', 'models'])).map(({ name, fields }) => [
      name,
      new Map(mappings(fields).map((field) => [field.name, field.type])),
    ]),
  );

  function checkRecord({ path, fields }: Entry, model: string, types: Map<unknown, unknown>, create: Mapping): void {
    for (const [name, value] of Object.entries(fields)) {
      if (name.startsWith('_') || nestingFields.has(name)) continue;
      const isLoneRef = isMapping(value) && Object.keys(value).join() === '_ref';
      const nestedIn = ({ childModel, childField, parentModel }: Mapping): boolean =>
        childModel === model && childField === name && Object.hasOwn(create, String(parentModel));
      const relation = isLoneRef ? relations.find(nestedIn) : undefined;
      if (relation) {
        const message = `This endpoint takes a ${model} inside its ${relation.parentModel}, not by a _ref.`;
        check.report('error', 'flat-ref', [...path, name], message, `Move the record into "${relation.parentField}".`);
      } else if (types.has(name)) {
        checkValue(check, [...path, name], value, types.get(name));
      } else {
        const fix = "Correct the name, or add the field to the factory's input schema.";
        check.report('error', 'unknown-field', [...path, name], `The model ${model} has no field "${name}".`, fix);
      }
    }
  }

  for (const { path, fields } of check.entries('recipes')) {
    const create = isMapping(fields.create) ? fields.create : {};
    for (const model of Object.keys(create)) {
      const types = models.get(model);
      if (types)
        for (const record of check.entries(...path, 'create', model)) checkRecord(record, model, types, create);
      else {
        const message = `The endpoint does not list the model "${model}".`;
        check.report('error', 'unknown-model', [...path, 'create', model], message, 'Correct it, or add its factory.');
      }
    }
  }
  return check.diagnostics;
}

function checkValue(check: Checker, path: PropertyKey[], value: unknown, declared: unknown): void {
  const type = parseFieldType(declared);
  const refuse = (rule: string, says: string, fix: string): void =>
    check.report('error', rule, path, `${fieldName(path)} has the type ${JSON.stringify(declared)}, ${says}.`, fix);
  if (!type) {
    refuse('unknown-type', 'which is no known form', `Make the endpoint report ${TYPE_FORM}.`);
    return;
  }
  if (typeof value === 'string' && /^(?:\{\{\w+\}\}$|_ref:)/.test(value)) return;
  // The SDK reports a list as json.
  const takesAnything = type.name.toLowerCase() === 'json' && !type.isList;
  if (!takesAnything && Array.isArray(value) !== type.isList) {
    if (type.isList) refuse('wrong-type', 'but is not a list', 'Make it a list.');
    else refuse('wrong-type', 'but is a list', 'Give it one value.');
  } else if (type.values && typeof value === 'string' && !type.values.includes(value)) {
    refuse('not-in-enum', 'but has another value', `Use one of ${type.values.join(', ')}.`);
  }
}
