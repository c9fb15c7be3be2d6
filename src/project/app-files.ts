import { readFileSync } from 'node:fs';
import { isAbsolute, join, posix, resolve } from 'node:path';
import ignore, { type Ignore } from 'ignore';
import { FOLDER } from '../../validators/paths.ts';
import { normaliseText, rawText } from '../../validators/reading/decode.ts';
import { unlessItFails } from './errors.ts';
import { entriesIn, isFile, projectPath, sizeOf } from './files.ts';
import { git } from './git.ts';

interface IgnoreFile {
  folder: string;
  rules: Ignore;
}

/** Code in a language that a handler may be written in. */
export const SOURCE_FILE = /\.([cm]?[jt]sx?|py|rb|php|go|rs|java|kt|exs?)$/;

export const MAX_SOURCE_BYTES = 1024 * 1024;
const NOT_THE_APPS = /^(\.git|node_modules|\.venv|venv|__pycache__|\.next|\.nuxt|\.svelte-kit)$/;
const OURS = new RegExp(`^${FOLDER}(\\.previous-[^/]*)?/`);

/** The app's own files, relative to the root: what .gitignore does not name, outside a repository too. */
export function listAppFiles(root: string): string[] {
  const listed = git(root, ['ls-files', '--cached', '--others', '--exclude-standard', '-z']).output;
  // Empty where the project lies in an ignored folder of some other repository.
  const files = listed ? listed.split('\0').filter(Boolean) : walk(root, '', []);
  return [...new Set(files)]
    .filter((file) => !OURS.test(file) && !file.split('/').some((part) => NOT_THE_APPS.test(part)))
    .sort();
}

function walk(root: string, folder: string, above: IgnoreFile[]): string[] {
  const entries = entriesIn(join(root, folder));
  const text = entries.some(({ name }) => name === '.gitignore') && readSource(root, posix.join(folder, '.gitignore'));
  const inForce = text ? [...above, { folder, rules: ignore({ allowRelativePaths: true }).add(text) }] : above;
  return entries
    .filter(({ name }) => !NOT_THE_APPS.test(name))
    .filter((entry) => !isIgnored(posix.join(folder, entry.name, entry.isDirectory() ? '/' : ''), inForce))
    .flatMap((entry) =>
      entry.isDirectory() ? walk(root, posix.join(folder, entry.name), inForce) : [posix.join(folder, entry.name)],
    );
}

/** The deepest .gitignore that has a rule for the path decides. */
function isIgnored(path: string, inForce: IgnoreFile[]): boolean {
  const verdicts = inForce.map(({ folder, rules }) => rules.test(folder ? path.slice(folder.length + 1) : path));
  return verdicts.findLast(({ ignored, unignored }) => ignored || unignored)?.ignored ?? false;
}

/** A path that an artifact names, in the form that `listAppFiles` gives. Undefined if it leaves the project. */
export function appPath(root: string, named: string): string | undefined {
  const path = projectPath(root, resolve(root, named.trim().replaceAll('\\', '/')));
  return path === '..' || path.startsWith('../') || isAbsolute(path) ? undefined : path;
}

/** The text of a source file. It is the app's and not ours to refuse, so an odd byte is tolerated. */
export function readSource(root: string, named: string): string | undefined {
  const path = appPath(root, named);
  const file = path && join(root, path);
  const isReadable = file && isFile(file) && sizeOf(file) <= MAX_SOURCE_BYTES;
  return isReadable ? unlessItFails(() => normaliseText(rawText(readFileSync(file)))) : undefined;
}
