import { capitalised } from '../../../../project/text.ts';
import type { Value } from '../../../syntax/js/values/value.ts';
import type { AppScan, Framework } from '../../app-scan.ts';
import type { Creator, Model } from '../../inventory.ts';
import { callsIn, quoted, valuesIn } from '../script.ts';
import { addCreator } from './creator.ts';
import { variableName } from './fields.ts';
import { type ModelNames, ormScan } from './model-names.ts';
import { readSchema } from './mongoose-fields.ts';

const CREATES = /^(create|insertMany|insertOne)$/;
const UPDATES = /^(find(One|ById)And(Update|Replace)|update(One|Many)?|replaceOne)$/;

/** `'Cat'`, or `Cat.name`. */
const modelName = (name: Value): string | undefined => /^(\w+)\.name$/.exec(name.code)?.[1] ?? name.text();

function readModels(app: AppScan, models: ModelNames): void {
  const add = (definition: Value, given: Value, schema: Value, collection: Value): void => {
    const [name, made] = [modelName(given), schema.result()];
    if (!definition.node || models.named(name)?.name === (name ?? '')) return;
    if (!name) {
      app.addGap(definition.node, 'models', `The name ${quoted(given)} of a model could not be worked out.`);
      return;
    }
    const table = collection.text() ?? made.arg(1).get('collection').text();
    const at = (definition.isCall ? undefined : made.node) ?? definition.node;
    const variable = definition.isCall ? variableName(definition) : undefined;
    models.add(at, { name, table, ...readSchema(schema) }, definition, variable, capitalised(name));
  };
  for (const call of callsIn(app, /\b(model|discriminator)\s*[(<]/)) {
    if (!/^(model|discriminator)$/.test(call.calleeName) || call.args.length < 2) continue;
    add(call, call.arg(0), call.arg(1), call.calleeName === 'model' ? call.arg(2) : call.program.unknown);
  }
  for (const object of valuesIn(app, /MongooseModule\s*\.forFeature/, ['object'])) {
    const schema = object.get('schema').or(object.get('useFactory').call());
    if (schema.node && object.get('name').node) add(object, object.get('name'), schema, object.get('collection'));
  }
}

function kindOf(call: Value): Creator['kind'] | undefined {
  const method = call.calleeName;
  if (call.type === 'new_expression' || CREATES.test(method)) return 'create';
  if (method === 'bulkWrite') return /insertOne|upsert/.test(call.arg(0).result().code) ? 'upsert' : undefined;
  return UPDATES.test(method) && call.arg(2).get('upsert').is(true) ? 'upsert' : undefined;
}

/** In a schema's static method, `this` is the model that the file defines. */
function ownModel(models: ModelNames, target: Value): Model | undefined {
  if (target.type !== 'this' || !/\.static/.test(target.node?.tree.rootNode.text ?? '')) return undefined;
  const [only, ...others] = models.all.filter(({ file }) => file === target.file);
  return others.length === 0 ? only : undefined;
}

function readWrites(app: AppScan, models: ModelNames): void {
  for (const call of callsIn(app, /\.\s*(create|insertMany|insertOne|bulkWrite|save)\s*[(<]|\bupsert\b/)) {
    const kind = kindOf(call);
    const target = call.type === 'new_expression' ? call.callee : call.receiver;
    const model = kind && (ownModel(models, target) ?? models.of(target));
    if (kind && model) addCreator(app, call, model.name, kind);
  }
}

export const mongoose: Framework = {
  name: 'Mongoose',
  packages: ['mongoose', '@nestjs/mongoose'],
  scan: ormScan(readModels, readWrites),
};
