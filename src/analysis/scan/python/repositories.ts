// A generic repository creates with `self.model(…)`, so its creators are where it is given a model.
import { type Class, childrenOf, nameOf, type Term, walk } from '../../syntax/terms/term.ts';
import type { AppScan } from '../app-scan.ts';
import { creatorName, siteOf } from '../server/creators.ts';
import { modelNamed } from './model-names.ts';
import { PYTHON } from './program/program.ts';

const MODEL_ATTRIBUTE = /^_*(\w+_)?model(_class|_cls|_type)?$/;

export function addRepositories(app: AppScan, models: Set<string>): void {
  const methods = creatingMethods(app);
  if (methods.size === 0) return;
  for (const file of app.filesWith(PYTHON, new RegExp(`\\b(${[...methods.keys()].join('|')})\\b`))) {
    walk(app.terms(file), (term, above) => {
      const method = methods.get(nameOf(term));
      if (!method || (term.kind !== 'call' && term.kind !== 'class')) return;
      const site = siteOf(file, term, above);
      const given = term.kind === 'class' ? declaredIn(term) : [...term.args, ...term.named.values()];
      const model = given.map((one) => modelNamed(app, models, one, site)).find(Boolean);
      const parent = above.at(-1);
      const holder = parent?.kind === 'assign' ? nameOf(parent.target) : term.name;
      const name = site.within ? creatorName(site) : { function: `${holder}.${method}`, exported: true };
      if (model) app.addCreator(site, { model, kind: 'create', ...name });
    });
  }
}

/** `model = Item` in the body, and `Repository[Item]` among the bases. */
function declaredIn({ body, bases }: Class): Term[] {
  const attributes = body.filter((term) => term.kind === 'assign' && MODEL_ATTRIBUTE.test(nameOf(term.target)));
  return [...attributes, ...bases].flatMap(childrenOf);
}

/** By the name of each repository class, subclasses included. */
function creatingMethods(app: AppScan): Map<string, string> {
  const methods = new Map<string, string>();
  for (const file of app.filesWith(PYTHON, /\b(self|cls)\.\w*model(_class|_cls|_type)?\(/)) {
    walk(app.terms(file), (term, above) => {
      if (term.kind !== 'call' || !MODEL_ATTRIBUTE.test(term.name) || !/^(self|cls)$/.test(nameOf(term.on))) return;
      const { owner, within } = siteOf(file, term, above);
      if (owner && within && !methods.has(owner.name)) methods.set(owner.name, within.name);
    });
  }
  const headers = (methods.size > 0 ? app.filesWith(PYTHON, /^class /m) : []).flatMap((file) => [
    ...(app.sources.text(file) ?? '').matchAll(/^class (\w+)(?:\[[^\]]*\])?\(\s*(\w+)/gm),
  ]);
  for (const [base, method] of methods) {
    for (const [, name = '', parent] of headers) if (parent === base && !methods.has(name)) methods.set(name, method);
  }
  return methods;
}
