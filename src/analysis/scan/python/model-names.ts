import { type Call, findAll, nameOf, type Term } from '../../syntax/terms/term.ts';
import type { AppScan } from '../app-scan.ts';
import type { Site } from '../server/creators.ts';
import { PYTHON, programOf } from './program/program.ts';
import { as, inherited, titleOf, type Value } from './program/values.ts';

/** The files that call one of the models, import one under another name, or match `also`. */
export function mentioning(app: AppScan, models: Set<string>, also: RegExp): string[] {
  if (models.size === 0) return [];
  return app.filesWith(PYTHON, new RegExp(`(?<!class )\\b(${[...models].join('|')})(\\(| as )|${also.source}`));
}

/** What a name, a member or a callee stands for at the top of its file. */
function valueNamed(app: AppScan, term: Term, { file, line }: Site): Value {
  const [program, name, on] = [programOf(app), nameOf(term), 'on' in term ? term.on : undefined];
  return program.read(on ? { kind: 'member', on, name, line } : { kind: 'name', name, line }, program.load(file));
}

/** The model that a name, a member or a callee stands for. A schema or a library's class may share a model's name. */
export function modelNamed(app: AppScan, models: Set<string>, term: Term | undefined, site: Site): string | undefined {
  const name = nameOf(term);
  if (name === 'cls') return site.owner && models.has(site.owner.name) ? site.owner.name : undefined;
  const isAlias = (): boolean =>
    app.terms(site.file).some((one) => one.kind === 'import' && one.local === name && models.has(one.name ?? ''));
  if (!term || !/^[A-Z]/.test(name) || !(models.has(name) || isAlias())) return undefined;
  const value = valueNamed(app, term, site);
  const found = as('class', value);
  if (found)
    return app.models.some((model) => model.name === found.name && model.file === found.file) ? found.name : undefined;
  // A name that the top of the file does not know was imported inside the function.
  const isLibrary = as('outside', value)?.path.includes('.') ?? false;
  return models.has(name) && !isLibrary ? name : undefined;
}

/** A form, a serializer and a marshmallow schema each name their model in `Meta`. */
export function boundModel(value: Value): string {
  const model = inherited(inherited(value, 'Meta'), 'model');
  return titleOf(model) === 'get_user_model' ? 'User' : titleOf(model);
}

/** A serializer takes its instance first. */
const makesNew = ({ name, args, named }: Call): boolean =>
  !named.has('instance') && (/(Form|Schema)$/.test(name) || (name.endsWith('Serializer') && args.length === 0));

/** What `form.save()` or `schema.load()` creates, which is nothing where it was given an instance. */
export function modelBehind(app: AppScan, models: Set<string>, call: Call, site: Site): string | undefined {
  const { on } = call;
  const assigned = findAll(site.within?.body ?? [], 'assign')
    .filter(({ target }) => on?.kind === 'name' && nameOf(target) === on.name)
    .map(({ value }) => value);
  const maker = [on, ...assigned].filter((term) => term?.kind === 'call').find(makesNew);
  if (!maker || call.named.has('instance')) return undefined;
  const model = boundModel(valueNamed(app, maker, site));
  return models.has(model) ? model : undefined;
}
