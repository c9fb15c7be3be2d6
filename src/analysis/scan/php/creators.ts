import { type Call, chainOf, findAll, nameOf, textOf } from '../../syntax/terms/term.ts';
import type { AppScan } from '../app-scan.ts';
import { addCreators, associatedModel, type Site, type Write } from '../server/creators.ts';
import { fullName, PHP } from './classes.ts';
import type { Entities } from './models.ts';

const CREATES = /^(create(Many)?(Quietly)?|forceCreate(Quietly)?|insert(GetId|OrIgnore)?|newInstance)$/;
const UPSERTS = /^(firstOrCreate|firstOrNew|createOrFirst|updateOrCreate|updateOrInsert|upsert)$/;

export function scanPhpCreators(app: AppScan, { models, associations }: Entities): void {
  const names = [...models.values()].map(({ name }) => name);
  if (names.length === 0) return;
  const writes = new RegExp(
    `(::|->)(create\\w{0,11}|forceCreate\\w*|insert\\w*|newInstance|firstOr(Create|New)|updateOr\\w+|upsert)\\(|\\)->save(Many)?\\(|new [\\w\\\\]*\\b(${names.join('|')}|static|self)\\b`,
  );

  const classOf = (written: string, { file, owner }: Site): string | undefined =>
    models.get(fullName(app, file, /^(self|static|\$this)$/.test(written) ? (owner?.name ?? '') : written))?.name;

  addCreators(app, app.filesWith(PHP, writes), (call, site): Write | undefined => {
    if (call.name === 'new')
      return isOnlyConsulted(site) ? undefined : { model: classOf(nameOf(call.on), site), kind: 'create' };
    const isUpsert = UPSERTS.test(call.name);
    const isSave = /^save(Many)?$/.test(call.name) && call.args.length > 0;
    if (!isUpsert && !isSave && !CREATES.test(call.name)) return undefined;
    const { start, calls } = chainOf(call);
    if (calls.some(({ name }) => name === 'factory')) return undefined;

    const relation = calls.slice(0, -1).findLast(({ name }) => associations.some((one) => one.name === name));
    if (relation) {
      const candidates = associations.filter(({ name }) => name === relation.name);
      const model = associatedModel(app, candidates, typeOf(relation.on, site) || nameOf(relation.on), site);
      return { model, kind: isUpsert ? 'upsert' : 'nested' };
    }
    const table = textOf(calls.find(({ name }) => name === 'table')?.args[0]);
    const model = table
      ? [...models.values()].find((one) => one.table === table)?.name
      : classOf(typeOf(start, site), site);
    return isSave ? undefined : { model, kind: isUpsert ? 'upsert' : 'create' };
  });
}

/** `(new User)->getTable()` makes no row, and nor does an instance that a constructor keeps to query with. */
function isOnlyConsulted({ above, within }: Site): boolean {
  const parent = above.at(-1);
  if (within?.name === '__construct' && parent?.kind === 'assign' && parent.target.kind === 'member') return true;
  return (
    parent?.kind === 'call' &&
    parent.on?.kind === 'call' &&
    parent.on.name === 'new' &&
    /^(get|new|query|where)/.test(parent.name)
  );
}

/** The class as written, or the declared type of a parameter or of a property that the constructor takes. */
function typeOf(receiver: Call['on'], { owner, within }: Site): string {
  const name = nameOf(receiver);
  const isProperty = receiver?.kind === 'member';
  if (!isProperty && (!name.startsWith('$') || name === '$this')) return name;
  const method = isProperty ? findAll(owner?.body ?? [], 'function').find((one) => one.name === '__construct') : within;
  return nameOf(method?.parameters.find((parameter) => parameter.name === (isProperty ? `$${name}` : name))?.type);
}
