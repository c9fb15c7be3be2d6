// What a model's class adds to its table: associations, enums and validations.
import { asText, asTexts, type Constant, constantOf, type Lookup, optionsOf } from '../../syntax/terms/constant.ts';
import { type Call, nameOf, textOf } from '../../syntax/terms/term.ts';
import type { AppScan } from '../app-scan.ts';
import type { Field, Model } from '../inventory.ts';
import { assigned, type Declared } from '../server/classes.ts';
import type { Association } from '../server/creators.ts';
import { pascalCase, singular, snakeCase } from '../server/words.ts';
import type { Options } from './route-scope.ts';

export interface Entity {
  declared: Declared;
  /** With its ancestors and concerns. */
  family: Declared[];
  model: Model;
}

const DEPENDENT: Record<string, string> = {
  destroy: 'cascade',
  destroy_async: 'cascade',
  delete: 'cascade',
  delete_all: 'cascade',
  nullify: 'set null',
  restrict_with_error: 'restrict',
  restrict_with_exception: 'restrict',
};
const fieldOf = (model: Model | undefined, name: string): Field | undefined =>
  model?.fields.find((field) => field.name === name);

/** A parent class must come before its children, since the first to claim a foreign key keeps it. */
export function applyMacros(app: AppScan, entities: Entity[]): Association[] {
  const models = new Map(entities.map(({ model }) => [model.name, model]));
  return entities.flatMap((entity) => {
    const lookup: Lookup = (term) =>
      term.kind === 'name' ? constantOf(assigned(entity.family, term.name)) : undefined;
    const statements = entity.family
      .flatMap(({ term }) => term.body)
      .flatMap((term) =>
        term.kind === 'call' && term.block && /^(included|with_options)$/.test(term.name) ? term.block.body : [term],
      );
    const associations = statements.flatMap((call) => {
      if (call.kind !== 'call') return [];
      const [values, options] = [call.args.map((argument) => constantOf(argument, lookup)), optionsOf(call, lookup)];
      if (call.name === 'enum') addEnum(entity.model, values, options);
      if (/^validates(_uniqueness_of)?$/.test(call.name)) addValidation(entity.model, call, values, options);
      return /^(belongs_to|has_many|has_one|has_and_belongs_to_many)$/.test(call.name)
        ? associate(entity, models, call, options)
        : [];
    });
    addNestedWriters(app, entity, associations);
    return associations;
  });
}

function addNestedWriters(app: AppScan, { declared }: Entity, associations: Association[]): void {
  for (const call of declared.term.body) {
    if (call.kind !== 'call' || call.name !== 'accepts_nested_attributes_for') continue;
    for (const { name, model } of associations.filter((one) => call.args.map(textOf).includes(one.name))) {
      const writer = `${declared.name}.${name}_attributes=`;
      app.addCreator(
        { file: declared.file, line: call.line },
        { model, function: writer, exported: true, kind: 'nested' },
      );
    }
  }
}

function addEnum(model: Model, [name, members]: Constant[], options: Options): void {
  const bare = new Map(
    [...options].filter(([key]) => !/^(prefix|suffix|default|scopes|validate|instance_methods)$/.test(key)),
  );
  for (const [column, given] of typeof name === 'string' ? [[name, members ?? bare] as const] : options) {
    const field = fieldOf(model, column);
    const names = given instanceof Map ? [...given.keys()] : asTexts(given);
    if (field && names.length > 0) field.enum = names;
    if (field && (options.has('default') || options.has('_default'))) field.hasDefault = true;
  }
}

function addValidation(model: Model, call: Call, values: Constant[], options: Options): void {
  if (['if', 'unless', 'on'].some((key) => options.has(key))) return;
  const uniqueness = call.name === 'validates' ? options.get('uniqueness') : options;
  const column = (name: string): string => (fieldOf(model, name) ? name : `${name}_id`);
  const scope = uniqueness instanceof Map ? asTexts(uniqueness.get('scope')).map(column) : [];
  const inclusion = options.get('inclusion');
  const allowed = asTexts(inclusion instanceof Map ? inclusion.get('in') : inclusion);
  for (const field of asTexts(values).flatMap((name) => fieldOf(model, column(name)) ?? [])) {
    if (allowed.length > 0) field.enum ??= allowed;
    if (!uniqueness || (uniqueness instanceof Map && ['if', 'unless', 'conditions'].some((key) => uniqueness.has(key))))
      continue;
    const set = [field.name, ...scope];
    if (scope.length === 0) field.unique = true;
    else if (!model.uniques.some((known) => known.toSorted().join() === set.toSorted().join())) model.uniques.push(set);
  }
}

function associate(
  { declared, model }: Entity,
  models: Map<string, Model>,
  call: Call,
  options: Options,
): Association[] {
  const name = asText(constantOf(call.args[0])) ?? nameOf(call.args[0]);
  const isMany = call.name.endsWith('many');
  const written =
    asText(options.get('class_name') ?? options.get('source_type')) ??
    pascalCase(isMany ? singular(asText(options.get('source')) ?? name) : name);
  const target = declared
    .meanings(written)
    .map((meaning) => models.get(meaning))
    .find(Boolean);
  if (!target || options.has('polymorphic')) return [];
  const key = asText(options.get('foreign_key'));
  if (call.name === 'belongs_to') {
    const field = fieldOf(model, key ?? `${name}_id`);
    if (field) field.references ??= { model: target.name };
  } else if (!options.has('through') && !options.has('as')) {
    const field = fieldOf(target, key ?? `${snakeCase(model.name.split('::').at(-1) ?? '')}_id`);
    const onDelete = DEPENDENT[String(options.get('dependent'))];
    if (field && onDelete) field.references = { model: field.references?.model ?? model.name, onDelete };
  }
  return [{ owner: model.name, name, model: target.name }];
}
