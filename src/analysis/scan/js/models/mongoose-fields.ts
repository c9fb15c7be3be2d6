import { calledName } from '../../../syntax/js/nodes.ts';
import type { Value } from '../../../syntax/js/values/value.ts';
import { addUnique, generatedKey, reference, type Shape } from '../../fields.ts';
import type { Field } from '../../inventory.ts';
import { annotatedType, decorator, membersOf } from './decorators.ts';
import { enumValues, lastName } from './fields.ts';

/** `true`, or `[true, 'message']`. */
const isSet = (option: Value): boolean => option.items()[0]?.is(true) === true;

function readPath(name: string, written: Value, annotated?: string): Field {
  const declared = written.get('type').node && written.isObject ? written.get('type') : written;
  const isList = declared.result().type === 'array';
  const element = (isList && declared.items()[0]) || declared;
  const option = (key: string): Value => (written.get(key).node ? written : element).get(key);
  const inner = element.isObject ? element.get('type') : element;
  const type = (inner.result().isCall ? 'Object' : lastName(inner)) || annotated || 'Object';
  const values = enumValues(option('enum').get('values').or(option('enum')));
  const target = option('ref').node?.text.match(/^(\w+)\.name$/)?.[1] ?? lastName(option('ref'));
  return {
    name,
    type: isList ? `${type}[]` : type,
    required: isSet(written.get('required')),
    hasDefault: isList || Boolean(written.get('default').node),
    unique: isSet(written.get('unique')) || written.get('index').get('unique').is(true),
    ...(values && { enum: values }),
    ...(target && { references: reference(target) }),
  };
}

const readPaths = (paths: Map<string, Value>): Field[] => [...paths].map(([name, path]) => readPath(name, path));

/** `schema.add(…)` and `schema.index(…)` are looked for in the schema's own file. */
function finish(fields: Field[], schema: Value): Shape {
  const key = fields.some(({ name }) => name === '_id') ? [] : [generatedKey('_id', 'ObjectId')];
  const shape: Shape = { fields: [...key, ...fields], uniques: [] };
  const calls = schema.node?.tree.rootNode.descendantsOfType('call_expression') ?? [];
  for (const node of calls.filter((call) => /^(add|index)$/.test(calledName(call) ?? ''))) {
    const call = schema.at(node);
    if (call.receiver.result().node?.id !== schema.node?.id) continue;
    const paths = call.arg(0).entries();
    if (calledName(node) === 'add') shape.fields.push(...readPaths(paths));
    else if (call.arg(1).get('unique').is(true) && !call.arg(1).get('partialFilterExpression').node) {
      addUnique(shape, [...paths.keys()]);
    }
  }
  return shape;
}

/** From `new Schema({…})`, a bare object of paths, or the decorated class that NestJS makes a schema from. */
export function readSchema(written: Value): Shape {
  const schema = written.result();
  if (schema.calleeName === 'createForClass') {
    const fields = membersOf(schema.arg(0).result(), 'public_field_definition').flatMap(([name, member]) => {
      const prop = decorator(member, /^Prop$/);
      return prop ? [readPath(name, prop.arg(0), annotatedType(member))] : [];
    });
    return finish(fields, schema);
  }
  return finish(readPaths((schema.isCall ? schema.arg(0) : schema).entries()), schema);
}
