import { posix } from 'node:path';
import { memo } from '../../../project/once.ts';
import type { Sources } from '../sources.ts';
import { asObject, type Json, readJsonFile } from './json.ts';

/** The project's file that a specifier names. Undefined for an installed package, or a file that is not there. */
export type Resolve = (specifier: string, fromFile: string) => string | undefined;

interface Aliases {
  baseUrl?: string;
  paths?: Json;
  /** The folder of the tsconfig that gave `paths`. */
  folder?: string;
}

const { dirname, join } = posix;
const EXTENSIONS = ['.ts', '.tsx', '.js', '.jsx', '.mts', '.mjs', '.cts', '.cjs'];
const CONFIGS = ['tsconfig.json', 'jsconfig.json', 'tsconfig.app.json', 'tsconfig.base.json'];
// Frameworks declare these in files that they generate, and that git therefore ignores.
const CONVENTIONS: Json = {
  '$lib/*': ['src/lib/*'],
  $lib: ['src/lib'],
  '~~/*': ['*'],
  '~/*': ['app/*', 'src/*', '*'],
  '@/*': ['src/*', 'app/*', '*'],
};

export function createResolver(sources: Sources): Resolve {
  const json = memo((file: string) => readJsonFile(sources, file));
  const workspaces = new Map<unknown, string>();
  for (const file of sources.files.filter((path) => posix.basename(path) === 'package.json')) {
    const { name } = json(file);
    if (file.length < (workspaces.get(name)?.length ?? Infinity)) workspaces.set(name, file);
  }

  function fileAt(path: string): string | undefined {
    const stem = path.replace(/\.[cm]?jsx?$|\/$/, '');
    const endings = [...EXTENSIONS.map((end) => stem + end), ...EXTENSIONS.map((end) => join(path, `index${end}`))];
    return [path, ...endings].find((candidate) => sources.has(candidate));
  }

  /** A package's entry points often name its build output, which stands for the source. */
  function firstFile(folder: string, targets: string[]): string | undefined {
    const inSource = targets.map((target) =>
      target.replace(/^(\.\/)?(dist|build|lib|out)(\/(src|esm|cjs))?\//, 'src/'),
    );
    return [...targets, ...inSource].map((target) => fileAt(join(folder, target))).find(Boolean);
  }

  function inWorkspace(specifier: string): string | undefined {
    const [, name, rest = ''] = /^((?:@[^/]+\/)?[^/]+)(.*)$/.exec(specifier) ?? [];
    const manifest = workspaces.get(name);
    if (!manifest) return undefined;
    const { exports, main, module } = json(manifest);
    const hasSubpaths = Object.keys(asObject(exports)).some((key) => key.startsWith('.'));
    const declared = matchPattern(hasSubpaths ? asObject(exports) : { '.': exports }, `.${rest}`);
    return firstFile(dirname(manifest), [
      ...declared,
      ...(rest ? [] : leaves([module, main])),
      `.${rest}`,
      `src${rest}`,
    ]);
  }

  function readAliases(file: string, seen: string[]): Aliases {
    const folder = dirname(file);
    const inherited = leaves(json(file).extends).map((named) => {
      const locate = (path: string): string | undefined =>
        path.startsWith('.') ? fileAt(join(folder, path)) : inWorkspace(path);
      const base = locate(named) ?? locate(`${named}.json`);
      return base && !seen.includes(base) ? readAliases(base, [...seen, base]) : {};
    });
    const { baseUrl, paths } = asObject(json(file).compilerOptions);
    const own = [typeof baseUrl === 'string' && { baseUrl: join(folder, baseUrl) }, paths && { paths, folder }];
    return Object.assign({}, ...inherited, ...own);
  }

  const aliasesFor: (folder: string) => Aliases[] = memo((folder) => {
    const configs = CONFIGS.map((name) => join(folder, name)).filter((file) => sources.has(file));
    return [
      ...configs.map((file) => readAliases(file, [file])),
      ...(folder === '.' ? [] : aliasesFor(dirname(folder))),
    ];
  });
  const packageOf: (folder: string) => string = memo((folder) =>
    folder === '.' || sources.has(join(folder, 'package.json')) ? folder : packageOf(dirname(folder)),
  );

  return (specifier, fromFile) => {
    const folder = dirname(fromFile);
    if (/^\.\.?(\/|$)/.test(specifier)) return fileAt(join(folder, specifier));
    for (const { baseUrl, paths, folder: declaredIn = '.' } of aliasesFor(folder)) {
      const found =
        firstFile(baseUrl ?? declaredIn, matchPattern(asObject(paths), specifier)) ??
        (baseUrl && fileAt(join(baseUrl, specifier)));
      if (found) return found;
    }
    const own = packageOf(folder);
    const table = specifier.startsWith('#') ? asObject(json(join(own, 'package.json')).imports) : CONVENTIONS;
    return inWorkspace(specifier) ?? firstFile(own, matchPattern(table, specifier));
  };
}

/** The strings in a value, through arrays and export conditions. */
function leaves(value: unknown): string[] {
  if (typeof value === 'string') return [value];
  return typeof value === 'object' && value ? Object.values(value).flatMap(leaves) : [];
}

/** The targets of the keys that match, an exact key first and then the longest prefix. A key may have one `*`. */
function matchPattern(table: Json, specifier: string): string[] {
  const patterns = Object.keys(table).filter((key) => key.includes('*'));
  const matched = patterns
    .sort((a, b) => b.indexOf('*') - a.indexOf('*'))
    .flatMap((key) => {
      const [before = '', after = ''] = key.split('*');
      if (!specifier.startsWith(before) || !specifier.endsWith(after)) return [];
      const middle = specifier.slice(before.length, specifier.length - after.length);
      return leaves(table[key]).map((target) => target.split('*').join(middle));
    });
  return [...leaves(table[specifier]), ...matched];
}
