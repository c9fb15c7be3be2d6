import type { Value } from '../../../syntax/js/values/value.ts';
import type { AppScan, Framework } from '../../app-scan.ts';
import { isLeftOut } from '../../left-out.ts';
import { callsIn, quoted, valuesIn } from '../script.ts';
import { addCreator } from './creator.ts';
import { lastName, uncapitalised } from './fields.ts';
import { type Relations, readSchema } from './prisma-schema.ts';

const WRITES = /^(create|createMany|createManyAndReturn|upsert|update)$/;
const CLIENT = /prisma|db|client|database|tx|trx|transaction/i;
const NESTED = ['create', 'createMany', 'connectOrCreate', 'upsert', 'update'];

const NESTED_WRITE = /[:=]\s*\{\s*(create(Many)?|connectOrCreate|upsert)\s*:/;

const isSchema = (file: string): boolean => file.endsWith('.prisma');

/** The objects that a value may be, through lists, conditions and defaults. */
function branchesOf(value: Value): Value[] {
  return value.items().flatMap((item) => {
    const either = item.result();
    return either.type === 'binary_expression' ? [either.field('left'), either.field('right')] : item;
  });
}

/** The models that a write creates through the relations in its data. */
function nestedIn(relations: Relations, model: string, write: Value, depth = 0): string[] {
  if (depth > 8) return [];
  const rows = branchesOf(write).flatMap((one) => [
    one,
    ...['data', 'create', 'update'].flatMap((key) => branchesOf(one.get(key))),
  ]);
  return rows
    .flatMap((row) => [...row.entries()])
    .flatMap(([name, value]) => {
      const target = relations.get(model)?.get(name);
      if (!target) return [];
      const operations = branchesOf(value).flatMap((one) => [...one.entries()].filter(([key]) => NESTED.includes(key)));
      return operations.flatMap(([key, inner]) => [
        ...(key === 'update' ? [] : [target]),
        ...nestedIn(relations, target, inner, depth + 1),
      ]);
    });
}

/** Data is often built far from its write. A relation's name tells the model, unless several have that name. */
function addDetachedWrites(app: AppScan, relations: Relations): void {
  const targets = new Map<string, string | undefined>();
  for (const [name, target] of [...relations.values()].flatMap((fields) => [...fields])) {
    targets.set(name, targets.has(name) && targets.get(name) !== target ? undefined : target);
  }
  const known = new Set(app.creators.map(({ model, file }) => `${model} ${file}`));
  for (const entry of valuesIn(app, NESTED_WRITE, ['pair', 'assignment_expression'])) {
    const [key, data] = entry.type === 'pair' ? ['key', 'value'] : ['left', 'right'];
    const model = targets.get(/\w*$/.exec(entry.field(key).code)?.[0] ?? '');
    if (!model || known.has(`${model} ${entry.file}`)) continue;
    const operations = entry.field(data).entries();
    const creates = NESTED.some((name) => name !== 'update' && operations.get(name)?.result().isFunction === false);
    if (creates && !operations.has('delete')) addCreator(app, entry, model, 'nested');
  }
}

function scan(app: AppScan): void {
  const own = app.files.filter(isSchema);
  // A workspace may keep its schema at the root, outside every package that uses it.
  const files = own.length > 0 ? own : app.sources.files.filter((file) => isSchema(file) && !isLeftOut(file, '.'));
  const relations = readSchema(app, files);
  if (relations.size === 0) {
    app.addGap({ file: app.path, line: 1 }, 'models', 'The app uses Prisma, but no schema with a model was found.');
    return;
  }
  const delegates = new Map([...relations.keys()].map((name) => [uncapitalised(name), name]));
  const writes = `(\\b(${[...delegates.keys()].join('|')})|\\])\\s*\\.\\s*(create\\w*|upsert|update)\\s*[(<]`;
  for (const call of callsIn(app, new RegExp(writes))) {
    const method = call.calleeName;
    if (!call.node || !WRITES.test(method)) continue;
    const { receiver } = call;
    const isIndexed = receiver.type === 'subscript_expression';
    const model = delegates.get(isIndexed ? (receiver.field('index').text() ?? '') : lastName(receiver));
    const isOfClient = CLIENT.test(receiver.field('object').code);
    const input = call.arg(0);
    const isWrite = input.isObject ? input.get(method === 'upsert' ? 'create' : 'data').node : isOfClient;
    if (!isWrite) continue;
    if (!model) {
      const message = `The model ${quoted(receiver)} of a write could not be worked out.`;
      if (isIndexed && isOfClient && method !== 'update') app.addGap(call.node, 'creators', message);
      continue;
    }
    if (method !== 'update') addCreator(app, call, model, method === 'upsert' ? 'upsert' : 'create');
    for (const nested of new Set(nestedIn(relations, model, input))) addCreator(app, call, nested, 'nested');
  }
  addDetachedWrites(app, relations);
}

export const prisma: Framework = {
  name: 'Prisma',
  packages: ['prisma', '@prisma/client'],
  detect: (app) => app.files.some(isSchema),
  scan,
};
