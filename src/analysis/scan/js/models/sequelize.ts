import { capitalised } from '../../../../project/text.ts';
import { CLASSES } from '../../../syntax/js/nodes.ts';
import type { Value } from '../../../syntax/js/values/value.ts';
import { ancestor } from '../../../syntax/nodes.ts';
import type { AppScan, Framework } from '../../app-scan.ts';
import { newField, reference } from '../../fields.ts';
import type { Model } from '../../inventory.ts';
import { callsIn, valuesIn } from '../script.ts';
import { addCreator } from './creator.ts';
import { decorator, nameOf } from './decorators.ts';
import { uncapitalised, variableName } from './fields.ts';
import { type ModelNames, ormScan } from './model-names.ts';
import { readAttributes, readColumns } from './sequelize-fields.ts';

const TYPED = /\b(DataTypes?|Sequelize|\w*[tT]ypes?)\.[A-Z]{3}|\b(STRING|INTEGER|UUID|TEXT)\b/;
const ASSOCIATION = /^(belongsTo|hasOne|hasMany|belongsToMany)$/;
// Apps add variants of their own, such as `createWithAudit`.
const CREATES = /^(create|bulkCreate|build)(With\w+)?$/;
const UPSERTS = /^(upsert|findOrCreate|findCreateFind|findOrBuild)(With\w+)?$/;

function readModels(app: AppScan, models: ModelNames): void {
  for (const call of callsIn(app, /\.\s*(define|init)\s*[(<]/)) {
    const method = call.calleeName;
    if (!call.node || (method !== 'define' && method !== 'init')) continue;
    const [attributes, options] = method === 'define' ? [call.arg(1), call.arg(2)] : [call.arg(0), call.arg(1)];
    const owner = call.receiver.type === 'super' ? classAround(call) : call.receiver.result();
    const isTyped = TYPED.test(attributes.result().code);
    const isModel =
      method === 'init'
        ? CLASSES.includes(owner.type) && options.node
        : isTyped || /sequelize/i.test(call.receiver.code);
    const given = method === 'define' ? call.arg(0).text() : options.get('modelName').text();
    const name = (method === 'init' && nameOf(owner)) || given;
    if (!isModel || !name || !attributes.isObject) continue;
    const definition = method === 'init' ? owner : call;
    const model = { name, table: options.get('tableName').text(), ...readAttributes(attributes, options) };
    models.add(definition.node ?? call.node, model, definition, given, variableName(call), capitalised(name));
  }
  for (const type of valuesIn(app, /@Table\b/, CLASSES)) {
    const options = decorator(type, /^Table$/)?.arg(0);
    if (!type.node || !options) continue;
    const model = { name: nameOf(type), table: options.get('tableName').text(), ...readColumns(type, options) };
    models.add(type.node, model, type);
  }
}

function classAround(value: Value): Value {
  return value.at(value.node && ancestor(value.node, ...CLASSES));
}

/** Adds the foreign keys, and gives the model of each `createX` method that an association adds to its rows. */
function readAssociations(app: AppScan, models: ModelNames): Map<string, Model> {
  const methods = new Map<string, Model>();
  const isOwnWord = (call: Value): number => Number(call.calleeName === 'belongsTo');
  // Where two models claim one key, the model that holds it has the last word.
  const calls = callsIn(app, /\.(belongsTo|hasOne|hasMany|belongsToMany)\(/);
  for (const call of calls.sort((a, b) => isOwnWord(a) - isOwnWord(b))) {
    const kind = call.calleeName;
    const [owner, target] = ASSOCIATION.test(kind) ? [models.of(call.receiver), models.of(call.arg(0))] : [];
    if (!owner || !target) continue;
    const options = call.arg(1);
    const alias = options.get('as').text();
    methods.set(`create${capitalised(alias?.replace(/s$/, '') ?? target.name)}`, target);
    if (kind === 'belongsToMany') {
      const through = models.of(options.get('through').get('model')) ?? models.of(options.get('through'));
      if (through) addForeignKey(through, owner, options, owner.name, 'cascade');
    } else if (kind === 'belongsTo') addForeignKey(owner, target, options, alias ?? target.name);
    else addForeignKey(target, owner, options, owner.name);
  }
  return methods;
}

function addForeignKey(child: Model, parent: Model, options: Value, stem: string, byDefault?: string): void {
  const key = options.get('foreignKey');
  const name = key.text() ?? key.get('name').text() ?? `${stem}Id`;
  let column = child.fields.find((one) => uncapitalised(one.name) === uncapitalised(name));
  if (!column) {
    column = newField(name, { required: key.get('allowNull').is(false) });
    child.fields.push(column);
  }
  const onDelete = options.get('onDelete').text() ?? column.references?.onDelete ?? byDefault;
  column.references = reference(parent.name, onDelete);
}

function readWrites(app: AppScan, models: ModelNames): void {
  const methods = readAssociations(app, models);
  // `references.model` names a table.
  for (const { references } of models.all.flatMap(({ fields }) => fields)) {
    const named = references?.model.toLowerCase();
    const target = models.all.find(({ name, table }) =>
      [name, `${name}s`, table].some((one) => one?.toLowerCase() === named),
    );
    if (references && target && !models.named(references.model)) references.model = target.name;
  }
  const constructs = models.all.map(({ name }) => `new (\\w+\\.)*${capitalised(name).replace(/\W/g, '.')}\\(`);
  const writes = new RegExp(
    [/\.\s*(create\w*|bulkCreate|build|upsert|find\w*(Create|Build)\w*)\s*[(<]/.source, ...constructs].join('|'),
  );
  for (const call of callsIn(app, writes)) {
    const method = call.calleeName;
    const isWrite = CREATES.test(method) || UPSERTS.test(method);
    const model =
      call.type === 'new_expression' ? models.of(call.callee) : isWrite ? models.of(call.receiver) : undefined;
    if (model) {
      addCreator(app, call, model.name, UPSERTS.test(method) ? 'upsert' : 'create');
      for (const included of call.arg(1).get('include').items()) {
        const nested = models.of(included.get('model')) ?? models.of(included);
        if (nested) addCreator(app, call, nested.name, 'nested');
      }
    }
    const associated = methods.get(method);
    const isOfRow =
      associated &&
      call.receiver.node &&
      !call.callee.result().isFunction &&
      !/service|repo|api|controller|^this$/i.test(call.receiver.node.text);
    if (isOfRow) addCreator(app, call, associated.name, 'create');
  }
}

export const sequelize: Framework = {
  name: 'Sequelize',
  packages: ['sequelize', 'sequelize-typescript', '@sequelize/core'],
  scan: ormScan(readModels, readWrites),
};
