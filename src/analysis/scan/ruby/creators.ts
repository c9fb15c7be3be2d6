import { type Call, chainOf, nameOf, type Term } from '../../syntax/terms/term.ts';
import type { AppScan } from '../app-scan.ts';
import { type Association, addCreators, associatedModel, type Site, type Write } from '../server/creators.ts';
import { meaningsWithin, RUBY } from './classes.ts';

const CREATES = /^(new|build|create|insert|insert_all|import)!?$/;
const UPSERTS = /^(upsert|upsert_all|(find|first)_or_(create|initialize)(_by)?|create_or_find_by)!?$/;
const QUERY = /^(where|not|unscoped|all|lock|create_with|order|includes|preload|joins|with_\w+)$/;

/** The `new` and `edit` actions build a record to show its form, and save none. */
const fillsForm = ({ name }: Call, { owner, within }: Site): boolean =>
  /^(new|build)/.test(name) && /Controller$/.test(owner?.name ?? '') && /^(new|edit)$/.test(within?.name ?? '');

export function scanRubyCreators(app: AppScan, associations: Association[]): void {
  const models = new Set(app.models.map(({ name }) => name));
  const files = app
    .filesWith(RUBY, /\b(new|build|create|insert|upsert|import)|_or_(create|initialize)/)
    .filter((file) => !/(^|\/)(db|config)\//.test(file));

  addCreators(app, files, (call, site): Write | undefined => {
    const associated = (name: string, receiver?: Term): string | undefined => {
      const candidates = associations.filter((one) => one.name === name);
      return associatedModel(app, candidates, nameOf(receiver), site);
    };
    const single = /^(?:build|create)_(\w+)!?$/.exec(call.name)?.[1];
    const isOwnMethod =
      !call.on && site.owner?.body.some((term) => term.kind === 'function' && term.name === call.name);
    if (isOwnMethod || fillsForm(call, site)) return undefined;
    if (single)
      return /^[A-Z]/.test(nameOf(call.on)) ? undefined : { model: associated(single, call.on), kind: 'nested' };
    const isUpsert = UPSERTS.test(call.name);
    if (!isUpsert && !CREATES.test(call.name)) return undefined;

    const { start, calls } = chainOf(call);
    const relation = calls.slice(0, -1).findLast(({ name }) => !QUERY.test(name));
    const viaAssociation = relation ? associated(relation.name, relation.on) : start && associated(nameOf(start));
    if (viaAssociation) return { model: viaAssociation, kind: isUpsert ? 'upsert' : 'nested' };
    // Without a receiver, it is a class method of the model that it stands in.
    const isBare = !start || nameOf(start) === 'self';
    const written = isBare ? (relation ? '' : (site.owner?.name ?? '')) : nameOf(start);
    const model = meaningsWithin(site.above)(written).find((name) => models.has(name));
    return { model, kind: isUpsert ? 'upsert' : 'create' };
  });
}
