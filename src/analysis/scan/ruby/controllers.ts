import { oncePer } from '../../../project/once.ts';
import { findAll, nameOf } from '../../syntax/terms/term.ts';
import type { AppScan } from '../app-scan.ts';
import { type Declared, methodsOf } from '../server/classes.ts';
import { rubyClasses } from './classes.ts';

export interface Action {
  file?: string;
  /** False only where the controller is known to lack it. */
  exists: boolean;
  /** Not known where the controller is not in the project. */
  renders?: boolean;
}

type FindAction = (controller: string, action: string) => Action;

const RAILS_BASE = /^ActionController::(Base|API)$/;
const DATA = ['json', 'xml', 'plain', 'js', 'body', 'turbo_stream'];
const pathOf = (file: string): string => /\bcontrollers\/(.+)_controller\.rb$/.exec(file)?.[1] ?? '';

export const actionsOf = oncePer((app: AppScan): FindAction => {
  const classes = rubyClasses(app);
  const controllers = new Map(app.files.map((file) => [pathOf(file), file]));
  const templates = new Map<string, boolean>();
  for (const file of app.sources.files) {
    const [, name, ending] = /\bviews\/([^.]+)\.(.+)$/.exec(file) ?? [];
    if (name && ending) templates.set(name, templates.get(name) || /^(html|erb$|haml$|slim$)/.test(ending));
  }

  return (path, action) => {
    const file = path ? controllers.get(path) : undefined;
    const controller = file && classes.in(file).find(({ name }) => name.endsWith('Controller'));
    if (!controller) return { exists: true };
    const family = classes.withMixins(controller);
    const { base } = classes.ancestry(controller);
    const method = family.flatMap(methodsOf).find(({ name }) => name === action);
    const isHtml = family
      .map((one) => templates.get(`${pathOf(one.file)}/${action}`))
      .find((found) => found !== undefined);
    const shows = findAll(method?.body ?? [], 'call').some(
      ({ name, named }) => name === 'render' && !DATA.some((key) => named.has(key)),
    );
    const mayGetMore = !RAILS_BASE.test(base) || family.some(definesAtRunTime);
    const isKnown = method !== undefined || isHtml !== undefined;
    return {
      file,
      exists: isKnown || mayGetMore,
      renders: isKnown ? !base.endsWith('API') && (isHtml || shows) : undefined,
    };
  };
});

function definesAtRunTime({ term }: Declared): boolean {
  const names = [...term.body.map(nameOf), ...findAll(term.body, 'call').map(nameOf)];
  return names.some((name) => /^(define_method|alias_method|action_missing|inherit_resources|class_eval)$/.test(name));
}
