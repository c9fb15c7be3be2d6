import { termsOf } from '../../syntax/terms/read.ts';
import { type Call, type Class, type Fn, type Term, walk } from '../../syntax/terms/term.ts';
import type { AppScan } from '../app-scan.ts';
import type { Creator } from '../inventory.ts';

export interface Site {
  file: string;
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

export function siteOf(file: string, above: Term[]): Site {
  const owner = above.findLast((term): term is Class => term.kind === 'class');
  const inside = owner ? above.slice(above.indexOf(owner)) : above;
  return {
    file,
    above,
    owner,
    within: inside.find((term): term is Fn => term.kind === 'function' && term.name !== ''),
  };
}

export function creatorName({ owner, within }: Site): Pick<Creator, 'function' | 'exported'> {
  const name = [owner?.name, within?.name].filter(Boolean).join('.');
  return { function: name || '(top level)', exported: within !== undefined && !within.hidden };
}

/** Alembic's revisions may be in any folder. */
export const isMigration = (app: AppScan, file: string): boolean =>
  MIGRATION.test(file) || (file.endsWith('.py') && /^down_revision\b/m.test(app.sources.text(file) ?? ''));

/** Asks `writesOf` about each call in the files. Migrations and test factories are left out. */
export function addCreators(app: AppScan, files: string[], writesOf: (call: Call, site: Site) => Write[]): void {
  for (const file of files.filter((path) => !isMigration(app, path))) {
    walk(termsOf(app, file), (term, above) => {
      if (term.kind !== 'call') return;
      const site = siteOf(file, above);
      for (const { model, kind } of writesOf(term, site)) {
        if (model) app.addCreator({ file, line: term.line }, { model, kind, ...creatorName(site) });
      }
    });
  }
}
