import type { Place } from '../../syntax/sources.ts';
import { type Call, type Class, type Fn, type Term, walk } from '../../syntax/terms/term.ts';
import type { AppScan } from '../app-scan.ts';
import type { Creator } from '../inventory.ts';
import { snakeCase } from './words.ts';

export interface Site extends Place {
  /** The innermost class and the outermost function around the call. */
  owner?: Class;
  within?: Fn;
  above: Term[];
}

export interface Write {
  model: string | undefined;
  kind: Creator['kind'];
}

const MIGRATION = /(^|\/)(migrations?|migrate|alembic|factories)\/|(^|\/)factories\.\w+$/;

export function siteOf(file: string, { line }: Term, above: Term[]): Site {
  const owner = above.findLast((term): term is Class => term.kind === 'class');
  const inside = owner ? above.slice(above.indexOf(owner)) : above;
  const within = inside.find((term): term is Fn => term.kind === 'function' && term.name !== '');
  return { file, line, above, owner, within };
}

export function creatorName({ owner, within }: Site): Pick<Creator, 'function' | 'exported'> {
  const name = [owner?.name, within?.name].filter(Boolean).join('.');
  return { function: name || '(top level)', exported: within !== undefined && !within.hidden };
}

/** Alembic's revisions may be in any folder. */
export const isMigration = (app: AppScan, file: string): boolean =>
  MIGRATION.test(file) || (file.endsWith('.py') && /^down_revision\b/m.test(app.sources.text(file) ?? ''));

/** Asks `writeOf` about each call in the files. Migrations and test factories are left out. */
export function addCreators(
  app: AppScan,
  files: string[],
  writeOf: (call: Call, site: Site) => Write | undefined,
): void {
  for (const file of files.filter((path) => !isMigration(app, path))) {
    walk(app.terms(file), (term, above) => {
      if (term.kind !== 'call') return;
      const site = siteOf(file, term, above);
      const write = writeOf(term, site);
      if (write?.model) app.addCreator(site, { model: write.model, kind: write.kind, ...creatorName(site) });
    });
  }
}

export interface Association {
  owner: string;
  name: string;
  model: string;
}

const lastWord = (model: string): string => snakeCase(/\w+$/.exec(model)?.[0] ?? '');

/**
 * The model that `receiver.name` creates. Where associations of one name lead to several models, the receiver's
 * name or the enclosing class decides, and failing that it is a gap.
 */
export function associatedModel(
  app: AppScan,
  candidates: Association[],
  receiver: string,
  site: Site,
): string | undefined {
  const word = snakeCase(/^(|self|\$this)$/.test(receiver) ? (site.owner?.name ?? '') : receiver);
  const owned = candidates.filter(({ owner }) => word.endsWith(lastWord(owner)));
  const models = [...new Set((owned.length > 0 ? owned : candidates).map(({ model }) => model))];
  if (models.length > 1) app.addGap(site, 'creators', `This creates one of ${models.join(', ')}.`);
  return models.length === 1 ? models[0] : undefined;
}
