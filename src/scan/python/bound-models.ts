// A form, a serializer and a marshmallow schema each name their model in `Meta`.
import { type Call, findAll, nameOf, type Term } from '../../syntax/terms/term.ts';
import type { AppScan } from '../app-scan.ts';
import type { Site } from '../server/creators.ts';
import { programOf } from './program/program.ts';
import { inherited, titleOf, type Value } from './program/values.ts';

export function boundModel(value: Value): string {
  const model = inherited(inherited(value, 'Meta'), 'model');
  return titleOf(model) === 'get_user_model' ? 'User' : titleOf(model);
}

/** A serializer takes its instance first. */
const makesNew = ({ name, args, named }: Call): boolean =>
  !named.has('instance') && (/(Form|Schema)$/.test(name) || (name.endsWith('Serializer') && args.length === 0));

/** What `form.save()` or `schema.load()` creates, which is nothing where it was given an instance. */
export function modelBehind(app: AppScan, models: Set<string>, call: Call, { file, within }: Site): string | undefined {
  const { on } = call;
  const assigned = findAll(within?.body ?? [], 'assign')
    .filter(({ target }) => on?.kind === 'name' && nameOf(target) === on.name)
    .map(({ value }) => value);
  const maker = [on, ...assigned].filter((term) => term?.kind === 'call').find(makesNew);
  if (!maker || call.named.has('instance')) return undefined;
  const { line, name } = maker;
  const callee: Term = maker.on ? { kind: 'member', on: maker.on, name, line } : { kind: 'name', name, line };
  const model = boundModel(programOf(app).read(callee, programOf(app).load(file)));
  return models.has(model) ? model : undefined;
}
