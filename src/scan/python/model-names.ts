import { termsOf } from '../../syntax/terms/read.ts';
import { nameOf, type Term } from '../../syntax/terms/term.ts';
import type { AppScan } from '../app-scan.ts';
import type { Site } from '../server/creators.ts';
import { PYTHON, programOf } from './program/program.ts';
import { as } from './program/values.ts';

/** The files that call one of the models, import one under another name, or match `also`. */
export function mentioning(app: AppScan, models: Set<string>, also: RegExp): string[] {
  if (models.size === 0) return [];
  return app.filesWith(PYTHON, new RegExp(`(?<!class )\\b(${[...models].join('|')})(\\(| as )|${also.source}`));
}

/** The model that a name, a member or a callee stands for. A schema or a library's class may share a model's name. */
export function modelNamed(app: AppScan, models: Set<string>, term: Term | undefined, site: Site): string | undefined {
  const name = nameOf(term);
  if (name === 'cls') return site.owner && models.has(site.owner.name) ? site.owner.name : undefined;
  const isAlias = (): boolean =>
    termsOf(app, site.file).some((one) => one.kind === 'import' && one.local === name && models.has(one.name ?? ''));
  if (!term || !/^[A-Z]/.test(name) || !(models.has(name) || isAlias())) return undefined;
  const program = programOf(app);
  const on = 'on' in term ? term.on : undefined;
  const value = program.read(
    on ? { kind: 'member', on, name, line: term.line } : { kind: 'name', name, line: term.line },
    program.load(site.file),
  );
  const found = as('class', value);
  if (found)
    return app.models.some((model) => model.name === found.name && model.file === found.file) ? found.name : undefined;
  // A name that the top of the file does not know was imported inside the function.
  const isLibrary = as('outside', value)?.path.includes('.') ?? false;
  return models.has(name) && !isLibrary ? name : undefined;
}
