import { CLASSES, FUNCTIONS } from '../../../syntax/js/nodes.ts';
import type { Value } from '../../../syntax/js/values/value.ts';
import { ancestor } from '../../../syntax/nodes.ts';
import type { AppScan, Framework } from '../../app-scan.ts';
import type { Model } from '../../inventory.ts';
import { callsIn, valuesIn } from '../script.ts';
import { addCreator } from './creator.ts';
import { decorator, nameOf } from './decorators.ts';
import { variableName } from './fields.ts';
import { type ModelNames, ormScan } from './model-names.ts';
import { readEntity, readEntitySchema } from './typeorm-fields.ts';

function readModels(app: AppScan, models: ModelNames): void {
  for (const type of valuesIn(app, /@(Child)?Entity\(/, CLASSES)) {
    const options = decorator(type, /^(Child)?Entity$/)?.arg(0);
    if (!type.node || !options || type.type === 'abstract_class_declaration') continue;
    const table = options.text() ?? options.get('name').text();
    models.add(type.node, { name: nameOf(type), table, ...readEntity(type) }, type, table);
  }
  for (const call of callsIn(app, /new (\w+\.)?EntitySchema/)) {
    const name = call.calleeName === 'EntitySchema' && call.arg(0).get('name').text();
    if (!call.node || !name) continue;
    const model = { name, table: call.arg(0).get('tableName').text(), ...readEntitySchema(call.arg(0)) };
    models.add(call.node, model, call, variableName(call));
  }
}

const UPDATES = /^((public|private|async|function) )*(update|edit|set|remove|delete)/;
const CREATES = /^((public|private|async|function) )*(create|add|insert|register)/;

const functionAround = ({ node }: Value): string => (node && ancestor(node, ...FUNCTIONS)?.text) ?? '';

/** `save` also updates. A row is new unless it has an id, or the function has loaded it or has already made it. */
function savesNewRow(call: Value): boolean {
  const code = functionAround(call);
  return call
    .arg(-1)
    .items()
    .some((written) => {
      const row = written.resolved();
      if (row.type === 'new_expression' || (row.isCall && /^(create|merge|preload|find|get)/.test(row.called)))
        return false;
      if (row.type !== 'object') return !/\.find\w*\(/.test(code) || CREATES.test(code);
      return !(row.get('id').node && !row.get('id').result().isCall);
    });
}

function writtenBy(models: ModelNames, call: Value): Model | undefined {
  if (call.type === 'new_expression') return models.of(call.callee);
  const method = call.calleeName;
  if (method === 'into') return models.of(call.arg(0));
  if (!/^(create|save|insert|upsert)$/.test(method)) return undefined;
  if (method === 'insert' && call.args.length === 0) {
    const builder = call.chain().find(({ calleeName }) => calleeName === 'createQueryBuilder');
    return builder && models.of(builder.receiver);
  }
  if (/^(create|save)$/.test(method) && UPDATES.test(functionAround(call))) return undefined;
  if (method === 'save' && !savesNewRow(call)) return undefined;
  // An entity manager is told the entity first.
  return models.of(call.receiver) ?? (call.args.length > 1 ? models.of(call.arg(0)) : undefined);
}

function readWrites(app: AppScan, models: ModelNames): void {
  // `new` and `create` only build a row, so they count in a file that also stores one.
  for (const call of callsIn(app, /\.\s*(save|insert|upsert)\s*[(<]/)) {
    const model = writtenBy(models, call);
    if (model) addCreator(app, call, model.name, call.calleeName === 'upsert' ? 'upsert' : 'create');
  }
}

export const typeorm: Framework = {
  name: 'TypeORM',
  packages: ['typeorm', '@nestjs/typeorm'],
  scan: ormScan(readModels, readWrites),
};
