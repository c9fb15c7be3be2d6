import { posix } from 'node:path';
import ignore from 'ignore';
import { asObject, readJsonFile } from '../syntax/js/json.ts';
import { memo } from '../syntax/memo.ts';
import type { Sources } from '../syntax/sources.ts';
import { ECOSYSTEMS, type Ecosystem, JAVASCRIPT } from './ecosystems.ts';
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
}

/** Patterns as in .gitignore. */
export interface FileChoice {
  /** Read although they look like tests, seeds, templates or generated code. */
  include?: string[];
  exclude?: string[];
}

const { basename, dirname } = posix;
const SERVES = /\b(next|nuxt|nuxi|remix|react-router|nest) (dev|start)\b|\bvite( dev|$| --)/;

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
    if (ecosystem) readManifest(sources, file, ecosystem, packageAt(file.slice(0, -name.length - 1) || '.'));
  }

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
  return [...packages.values()].filter(({ path, files }) => path === '.' || files.length > 0);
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
