import { posix } from 'node:path';
import ignore from 'ignore';
import { memo } from '../../project/once.ts';
import { asObject, readJsonFile } from '../syntax/js/json.ts';
import type { Sources } from '../syntax/sources.ts';
import { ECOSYSTEMS, type Ecosystem, JAVASCRIPT, SIGNS_OF_A_SERVER } from './ecosystems.ts';
import type { Gap } from './inventory.ts';
import { isLeftOut } from './left-out.ts';

/** A folder with a manifest, or the root. */
export interface Package {
  path: string;
  name: string;
  manifests: { file: string; ecosystem: Ecosystem }[];
  dependencies: string[];
  /** It has a command that serves it. */
  starts: boolean;
  files: string[];
  /** Once it is scanned: the gap of each library of its own that no module reads. */
  unreadLibraries?: Gap[];
}

/** Patterns as in .gitignore. */
export interface FileChoice {
  /** Read although they look like tests, seeds, templates or generated code. */
  include?: string[];
  exclude?: string[];
}

const { basename, dirname } = posix;
const SERVES =
  /\b(next|nuxt|nuxi|remix|react-router|nest) (dev|start)\b|\bvite( dev|$| --)|\b(tsx watch|nodemon|ts-node-dev|wrangler dev)\b/;

/** Every package, each with its files. The root comes first. */
export function findPackages(sources: Sources, { include = [], exclude = [] }: FileChoice): Package[] {
  const [included, excluded] = [matcher(include), matcher(exclude)];
  const files = sources.files.filter((file) => !excluded(file));
  const packages = new Map<string, Package>();
  const packageAt = (path: string): Package => {
    const name = basename(path === '.' ? sources.root.replaceAll('\\', '/') : path);
    const found = packages.get(path) ?? { path, name, manifests: [], dependencies: [], starts: false, files: [] };
    packages.set(path, found);
    return found;
  };
  packageAt('.');
  for (const file of files) {
    const name = /(^|\/)(requirements\/[^/]+\.(txt|in))$/.exec(file)?.[2] ?? basename(file);
    const ecosystem = ECOSYSTEMS.find(({ manifest }) => manifest.test(name));
    const isModule = name === 'setup.py' && sources.files.includes(posix.join(dirname(file), '__init__.py'));
    if (ecosystem && !isModule)
      readManifest(sources, file, ecosystem, packageAt(file.slice(0, -name.length - 1) || '.'));
  }

  dropHollow(packages);

  const around: (folder: string) => Package[] = memo((folder) => [
    ...(packages.has(folder) ? [packageAt(folder)] : []),
    ...(folder === '.' ? [] : around(dirname(folder))),
  ]);
  for (const file of files) {
    // A package.json for the assets of a Python app does not own the Python files beside it.
    const candidates = around(dirname(file));
    const sameLanguage = candidates.find(({ manifests }) =>
      manifests.some(({ ecosystem }) => ecosystem.source.test(file)),
    );
    const owner = sameLanguage ?? candidates[0];
    if (owner && (included(file) || !isLeftOut(file, owner.path))) owner.files.push(file);
  }
  for (const found of packages.values()) dropUnusedServers(sources, found);
  return [...packages.values()].filter(({ path, files }) => path === '.' || files.length > 0);
}

function dropUnusedServers(sources: Sources, found: Package): void {
  found.dependencies = found.dependencies.filter((library) => {
    const sign = SIGNS_OF_A_SERVER.get(library);
    return !sign || found.files.some((file) => file.endsWith('.py') && sign.test(sources.text(file) ?? ''));
  });
}

/** A package.json that lists no library, and that nothing depends on, leaves its folder to the package above. */
function dropHollow(packages: Map<string, Package>): void {
  const used = new Set([...packages.values()].flatMap(({ dependencies }) => dependencies));
  if (packages.get('.')?.dependencies.length === 0) return;
  for (const { path, name, manifests, dependencies } of packages.values()) {
    const isHollow = dependencies.length === 0 && manifests.every(({ ecosystem }) => ecosystem === JAVASCRIPT);
    // A template's folder stays a package, which keeps its files out.
    const isFolded = isHollow && !used.has(name.toLowerCase()) && !isLeftOut(`${path}/index.js`, path);
    if (path !== '.' && isFolded) packages.delete(path);
  }
}

/** The libraries that a package imports and only the workspace's root lists. */
export function hoistedLibraries(sources: Sources, own: Package, root: Package, known: string[]): string[] {
  const candidates = known.filter((name) => root.dependencies.includes(name) && !own.dependencies.includes(name));
  const scripts = candidates.length > 0 ? own.files.filter((file) => JAVASCRIPT.source.test(file)) : [];
  const imports = (file: string, name: string): boolean =>
    [`'${name}'`, `"${name}"`].some((quoted) =>
      [`from ${quoted}`, `require(${quoted})`].some((code) => sources.text(file)?.includes(code)),
    );
  return candidates.filter((name) => scripts.some((file) => imports(file, name)));
}

export function matcher(patterns: string[]): (file: string) => boolean {
  const rules = ignore({ allowRelativePaths: true }).add(patterns.map((pattern) => pattern.replace(/^\.\//, '/')));
  return (file) => patterns.length > 0 && rules.ignores(file);
}

function readManifest(sources: Sources, file: string, ecosystem: Ecosystem, found: Package): void {
  found.manifests.push({ file, ecosystem });
  if (!file.endsWith('.json')) {
    // The formats differ, but in each a library's name is a word of its own.
    const text = (sources.text(file) ?? '').replace(/#.*|^\s*(description|keywords)\s*=.*/gm, '').toLowerCase();
    found.dependencies.push(...new Set(text.match(/[a-z][\w./-]*/g)));
    return;
  }
  const { name, scripts, dependencies, devDependencies, require } = readJsonFile(sources, file);
  const names = [dependencies, devDependencies, require].flatMap((list) => Object.keys(asObject(list)));
  found.dependencies.push(...names.map((dependency) => dependency.toLowerCase()));
  if (typeof name === 'string' && name) found.name = name;
  const { start, dev } = asObject(scripts);
  found.starts ||= ecosystem === JAVASCRIPT && (start !== undefined || SERVES.test(String(dev)));
}

/** The packages that `user` depends on, directly or not, and that are not served on their own. */
export function sharedPackages(user: Package, byName: Map<string, Package>): Package[] {
  const found = new Set([user]);
  for (const { dependencies } of found) {
    for (const used of dependencies.flatMap((name) => byName.get(name) ?? [])) {
      if (!used.starts && used.path !== '.') found.add(used);
    }
  }
  return [...found].slice(1);
}
