import type { Value } from '../../../syntax/js/values/value.ts';
import { generatedKey, reference, type Shape, shapeWith } from '../../fields.ts';
import type { Field } from '../../inventory.ts';
import { annotatedType, decorator, membersOf } from './decorators.ts';
import { enumValues, lastName } from './fields.ts';

function readAttribute(name: string, attribute: Value): Field {
  const type = attribute.isObject ? attribute.get('type') : attribute;
  const typeName = /[A-Z]{3,}\d*/.exec(type.result().code)?.[0] ?? type.result().known.imported?.name;
  const listed = typeName === 'ENUM' ? type.result().args : [];
  const values = [
    ...listed.flatMap((argument) => enumValues(argument.type === 'object' ? argument.get('values') : argument) ?? []),
    ...(enumValues(attribute.get('values')) ?? []),
  ];
  const [isKey, unique] = [attribute.get('primaryKey').is(true), attribute.get('unique')];
  const target = attribute.get('references').get('model');
  return {
    name,
    ...(typeName && { type: typeName }),
    required: isKey || attribute.get('allowNull').is(false),
    hasDefault: Boolean(attribute.get('defaultValue').node) || attribute.get('autoIncrement').is(true),
    unique: unique.is(true) || (unique.type === 'object' && !unique.get('name').node),
    ...(values.length > 0 && { enum: values }),
    ...(target.node && { references: reference(lastName(target), attribute.get('onDelete').text()) }),
  };
}

/** From `define` and `init`. */
export function readAttributes(attributes: Value, options: Value): Shape {
  const entries = [...attributes.entries()];
  const fields = entries.map(([name, attribute]) => readAttribute(name, attribute));
  return finish(fields, new Map(entries), options);
}

/** From the decorators of sequelize-typescript. */
export function readColumns(type: Value, options: Value): Shape {
  const attributes = new Map<string, Value>();
  const keys: string[] = [];
  const fields = membersOf(type, 'public_field_definition').flatMap(([name, member]): Field[] => {
    const column = decorator(member, /^(Column|Attribute)$/);
    if (!column) return [];
    attributes.set(name, column.arg(0));
    const has = (pattern: RegExp): boolean => decorator(member, pattern) !== undefined;
    if (has(/^PrimaryKey$/)) keys.push(name);
    const read = readAttribute(name, column.arg(0));
    const target = decorator(member, /^ForeignKey$/)?.arg(0);
    const allowsNull = decorator(member, /^AllowNull$/)?.arg(0);
    read.type ??= annotatedType(member);
    read.required ||= has(/^(PrimaryKey|NotNull)$/) || allowsNull?.is(false) === true;
    read.hasDefault ||= has(/^(Default|AutoIncrement|CreatedAt|UpdatedAt)$/);
    read.unique ||= has(/^Unique$/);
    if (target) read.references = reference(lastName(target), read.references?.onDelete);
    return [read];
  });
  return finish(fields, attributes, options, keys);
}

function finish(all: Field[], attributes: Map<string, Value>, options: Value, keys: string[] = []): Shape {
  const fields = all.filter(({ type }) => type !== 'VIRTUAL');
  const groups = new Map<string, string[]>();
  for (const [name, attribute] of attributes) {
    if (attribute.get('primaryKey').is(true)) keys.push(name);
    const group = attribute.get('unique').text() ?? attribute.get('unique').get('name').text();
    if (group) groups.set(group, [...(groups.get(group) ?? []), name]);
  }
  if (keys.length === 0 && !attributes.has('id')) fields.unshift(generatedKey('id', 'INTEGER'));
  const indexes = options.get('indexes').items();
  const unique = indexes.filter((index) => index.get('unique').is(true) && !index.get('where').node);
  return shapeWith(fields, [keys, ...groups.values(), ...unique.map((index) => index.get('fields').texts())]);
}
