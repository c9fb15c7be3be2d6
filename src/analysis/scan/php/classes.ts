import { oncePer } from '../../../project/once.ts';
import { type Constant, constantOf, type Lookup } from '../../syntax/terms/constant.ts';
import { nameOf, type Term, textOf } from '../../syntax/terms/term.ts';
import type { AppScan } from '../app-scan.ts';
import { assigned, Classes, type Declared } from '../server/classes.ts';

export const PHP = /(?<!\.blade)\.php$/;

function namespaceOf(terms: Term[]): string {
  const declaration = terms.find((term) => term.kind === 'call' && term.name === 'namespace');
  return declaration?.kind === 'call' ? `${textOf(declaration.args[0])}\\` : '';
}

/** The full name of a class, as the file's namespace and `use` lines make it. */
export function fullName(app: AppScan, file: string, written: string): string {
  if (written.startsWith('\\')) return written.slice(1);
  const terms = app.terms(file);
  const [first, ...rest] = written.split('\\');
  const used = terms.find((term) => term.kind === 'import' && term.local === first);
  return used?.kind === 'import' ? [used.source, ...rest].join('\\') : namespaceOf(terms) + written;
}

export const phpClasses = oncePer((app: AppScan): Classes => {
  const files = app.files.filter((file) => PHP.test(file));
  return new Classes(files, (file) => {
    const terms = app.terms(file);
    const meanings = (written: string): string[] => [fullName(app, file, written)];
    return terms
      .filter((term) => term.kind === 'class')
      .map((term): Declared => ({ name: namespaceOf(terms) + term.name, term, file, line: term.line, meanings }));
  });
});

/** The class that a name stands for in the file, which may be `self` or `$this`. */
export function classNamed(app: AppScan, file: string, written: string): Declared | undefined {
  const classes = phpClasses(app);
  return /^(self|static|\$this)$/.test(written) ? classes.in(file)[0] : classes.find([fullName(app, file, written)]);
}

function format(template: string | undefined, values: Constant[]): Constant {
  return values.includes(undefined) ? undefined : template?.replace(/%[sd]/g, () => String(values.shift()));
}

/** The variables in each round of a `foreach`. A loop over unknown items has one round. */
export function rounds(target: Term, items: Constant, variables: Map<string, Constant>): Map<string, Constant>[] {
  const [value = '', key = ''] = (target.kind === 'list' ? target.parts : [target]).map(nameOf).reverse();
  const entries = items instanceof Map || Array.isArray(items) ? [...items.entries()] : [[]];
  return entries.map((entry) => new Map([...variables, [key, entry[0]], [value, entry[1]]]));
}

/** Knows `A::class`, class constants, `config()`, the default of `env()`, and paths, which start with a slash. */
export function phpLookup(app: AppScan, file: string, variables = new Map<string, Constant>(), depth = 0): Lookup {
  const elsewhere = (term: Term | undefined, other: string): Constant =>
    depth < 5 ? constantOf(term, phpLookup(app, other, undefined, depth + 1)) : undefined;
  const setting = (key: string): Constant => {
    const [name, ...keys] = key.split('.');
    const config = app.files.find((path) => `/${path}`.endsWith(`/config/${name}.php`));
    const result = config ? app.terms(config).find((term) => term.kind === 'return') : undefined;
    let value = config ? elsewhere(result?.parts[0], config) : undefined;
    for (const part of keys) value = value instanceof Map ? value.get(part) : undefined;
    return value;
  };
  const lookup: Lookup = (term) => {
    if (term.kind === 'name') return term.name === '__DIR__' ? `/${file}/..` : variables.get(term.name);
    if (term.kind === 'member') {
      const written = nameOf(term.on);
      if (term.name === 'class') return fullName(app, file, written);
      if (term.name === 'value') return constantOf(term.on, lookup);
      const owner = classNamed(app, file, written);
      return owner && elsewhere(assigned([owner], term.name) ?? assigned([owner], `$${term.name}`), owner.file);
    }
    if (term.kind !== 'call' || term.on) return undefined;
    const [first, ...rest] = term.args.map((argument) => constantOf(argument, lookup));
    const [second] = rest;
    if (term.name === 'env') return second;
    if (typeof first !== 'string' && first !== undefined) return undefined;
    if (first === undefined && term.args.length > 0) return undefined;
    if (term.name === 'base_path' || term.name === 'app_path')
      return `/${app.path}/${term.name === 'app_path' ? 'app/' : ''}${first ?? ''}`;
    if (term.name === 'sprintf') return format(first, rest);
    if (term.name === 'dirname') return first && `${first}/..`;
    return term.name === 'config' && first ? (setting(first) ?? second) : undefined;
  };
  return lookup;
}
