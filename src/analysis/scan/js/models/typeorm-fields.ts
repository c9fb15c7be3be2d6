import { plainName } from '../../../../project/text.ts';
import type { Value } from '../../../syntax/js/values/value.ts';
import { newField, reference, type Shape, shapeWith } from '../../fields.ts';
import type { Field } from '../../inventory.ts';
import { annotatedType, decorator, decoratorsOf, lineage, membersOf } from './decorators.ts';
import { enumValues, lastName } from './fields.ts';

const COLUMN = /^(Primary(Generated)?|(Create|Update|Delete)Date|Version|ObjectId)?Column$/;
const GENERATED = ['generated', 'default', 'createDate', 'updateDate', 'version', 'asExpression'];

function optionsOf(call: Value): Value {
  return call.args.find((argument) => argument.isObject) ?? call.program.unknown;
}

function readColumn(name: string, options: Value, type: string | undefined, kind = ''): Field {
  const values = enumValues(options.get('enum'));
  return {
    name,
    type: options.get('type').text() ?? type,
    required: !options.get('nullable').is(true) && !kind.startsWith('Delete') && !options.get('deleteDate').node,
    hasDefault: /Generated|Create|Update|Version|ObjectId/.test(kind) || GENERATED.some((key) => options.get(key).node),
    unique: options.get('unique').is(true),
    ...(values && { enum: values }),
  };
}

/** The key is the column that the entity declares for it, or else the one that TypeORM adds. */
function addRelation(shape: Shape, name: string, target: Value, options: Value, stored: string | undefined): Field {
  let key = shape.fields.find((one) => [`${name}Id`, name, stored ?? ''].map(plainName).includes(plainName(one.name)));
  if (!key) {
    key = newField(`${name}Id`, { required: options.get('nullable').is(false) });
    shape.fields.push(key);
  }
  key.references = reference(lastName(target), options.get('onDelete').text());
  return key;
}

export function readEntity(type: Value): Shape {
  const shape: Shape = { fields: [], uniques: [] };
  const members = membersOf(type, 'public_field_definition');
  const keys: string[] = [];
  for (const [name, member] of members) {
    const column = decoratorsOf(member).find((one) => COLUMN.test(one.name));
    if (!column) continue;
    const options = optionsOf(column.call);
    const given = column.name === 'PrimaryGeneratedColumn' ? undefined : column.call.arg(0).text();
    const read = readColumn(name, options, given ?? annotatedType(member), column.name);
    const index = decorator(member, /^Index$/);
    read.unique ||= index !== undefined && isUniqueIndex(optionsOf(index));
    read.hasDefault ||= Boolean(decorator(member, /^Generated$/) ?? member.field('value').node);
    if (/^(Primary|ObjectId)/.test(column.name) || options.get('primary').is(true)) keys.push(name);
    shape.fields.push(read);
  }
  const keyOf = new Map<string, string>();
  for (const [name, member] of members) {
    const join = decorator(member, /^JoinColumn$/);
    const single = join && decorator(member, /^OneToOne$/);
    const relation = single ?? decorator(member, /^ManyToOne$/);
    if (!relation) continue;
    const key = addRelation(shape, name, relation.arg(0), optionsOf(relation), join?.arg(0).get('name').text());
    key.unique ||= single !== undefined;
    keyOf.set(name, key.name);
  }
  const constraints = lineage(type)
    .flatMap(decoratorsOf)
    .filter(({ name, call }) => name === 'Unique' || (name === 'Index' && isUniqueIndex(optionsOf(call))))
    .map(({ call }) => call.args.find((argument) => argument.result().type === 'array')?.texts() ?? []);
  const sets = [keys, ...constraints].map((names) => names.map((name) => keyOf.get(name) ?? name));
  return shapeWith(shape.fields, sets);
}

/** A partial index allows repeats outside its condition. */
const isUniqueIndex = (options: Value): boolean => options.get('unique').is(true) && !options.get('where').node;

export function readEntitySchema(schema: Value): Shape {
  const columns = [...schema.get('columns').entries()];
  const fields = columns.map(([name, options]) => readColumn(name, options, options.get('type').node?.text));
  const shape: Shape = { fields, uniques: [] };
  for (const [name, relation] of schema.get('relations').entries()) {
    const join = relation.get('joinColumn');
    if (relation.get('type').text() === 'many-to-one' || join.node) {
      addRelation(shape, name, relation.get('target'), relation, join.get('name').text());
    }
  }
  const keys = columns.filter(([, options]) => options.get('primary').is(true)).map(([name]) => name);
  const constraints = [...schema.get('uniques').items(), ...schema.get('indices').items().filter(isUniqueIndex)];
  return shapeWith(shape.fields, [keys, ...constraints.map((one) => one.get('columns').texts())]);
}
