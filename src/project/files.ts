import {
  type Dirent,
  existsSync,
  mkdirSync,
  readdirSync,
  readFileSync,
  realpathSync,
  renameSync,
  rmSync,
  statSync,
  writeFileSync,
} from 'node:fs';
import paths, { basename, dirname, join, relative, sep } from 'node:path';
import { error, type Finding, type Validated, validated } from '../../validators/diagnostic.ts';
import { PATHS } from '../../validators/paths.ts';
import { decodeText } from '../../validators/reading/decode.ts';
import { sizeLimit, tooLarge } from '../../validators/reading/limits.ts';
import { errorCode, errorMessage, unlessItFails } from './errors.ts';

export function projectPath(root: string, absolute: string): string {
  return relative(root, absolute).split(sep).join('/');
}

/** The way from a folder to a path in it. On Windows, the way to another drive has no `..` in it. */
export function pathWithin(folder: string, path: string, system: paths.PlatformPath = paths): string | undefined {
  const way = system.relative(folder, path);
  return way.split(system.sep)[0] === '..' || system.isAbsolute(way) ? undefined : way;
}

/** Windows refuses to replace a file while another process reads it. */
export function replaceFile(draft: string, target: string, rename = renameSync): void {
  for (let tries = process.platform === 'win32' ? 100 : 0; ; tries--) {
    try {
      rename(draft, target);
      return;
    } catch (cause) {
      if (tries === 0 || !['EPERM', 'EBUSY', 'EACCES'].includes(errorCode(cause) ?? '')) throw cause;
      Atomics.wait(new Int32Array(new SharedArrayBuffer(4)), 0, 0, 20);
    }
  }
}

export function exists(root: string, file: string): boolean {
  return existsSync(join(root, file));
}

export const isFile = (path: string): boolean => unlessItFails(() => statSync(path).isFile()) ?? false;

export const sizeOf = (path: string): number => statSync(path, { throwIfNoEntry: false })?.size ?? 0;

/** Empty where the folder is missing or cannot be read. */
export function entriesIn(folder: string): Dirent[] {
  return unlessItFails(() => readdirSync(folder, { withFileTypes: true })) ?? [];
}

/** The decoded, normalised text of a file under the root, or the reason why there is none. */
export function readText(root: string, file: string, limit: number = sizeLimit(file)): Validated<string> {
  const refuse = (finding: Finding): Validated<string> => validated('', [error({ ...finding, file })]);
  try {
    const stats = statSync(join(root, file));
    if (!stats.isFile()) {
      return refuse({ code: 'file.unreadable', message: 'This is not a file.', fix: 'Put a file in its place.' });
    }
    if (stats.size > limit) return validated('', [tooLarge(file, stats.size, limit)]);
    return decodeText(readFileSync(join(root, file)), file);
  } catch (cause) {
    if (errorCode(cause) === 'ENOENT' || errorCode(cause) === 'ENOTDIR') {
      return refuse({ code: 'file.missing', message: 'The file does not exist.', fix: 'Write it.' });
    }
    const message = `The file cannot be read: ${errorMessage(cause)}.`;
    return refuse({ code: 'file.unreadable', message, fix: 'Check its permissions.' });
  }
}

export function readWith<T>(
  root: string,
  file: string,
  validate: (text: string, file: string) => Validated<T>,
): Validated<T> {
  const { value, diagnostics } = readText(root, file);
  return value === undefined ? { value, diagnostics } : validate(value, file);
}

/** A reader sees the old content or the new, whenever the writer dies. A link and the file's mode are kept. */
export function writeAtomic(root: string, file: string, content: string | Uint8Array, newFileMode?: number): void {
  const path = join(root, file);
  const existing = statSync(path, { throwIfNoEntry: false });
  if (existing?.isFile() && readFileSync(path).equals(Buffer.from(content))) return;
  const target = existing ? realpathSync(path) : path;
  const draft = join(dirname(target), `.${basename(target)}.${process.pid}.tmp`);
  mkdirSync(dirname(target), { recursive: true });
  try {
    writeFileSync(draft, content, { mode: existing?.mode ?? newFileMode, flush: true });
    replaceFile(draft, target);
  } finally {
    rmSync(draft, { force: true });
  }
}

export function writeJson(root: string, file: string, value: unknown): void {
  writeAtomic(root, file, `${JSON.stringify(value, null, 2)}\n`);
}

/** Every file below a folder, sorted, relative to the root. Hidden entries and linked folders are left out. */
export function listFiles(root: string, folder: string): string[] {
  if (!statSync(join(root, folder), { throwIfNoEntry: false })?.isDirectory()) return [];
  return readdirSync(join(root, folder), { withFileTypes: true })
    .filter(({ name }) => !name.startsWith('.'))
    .flatMap((entry) =>
      entry.isDirectory() ? listFiles(root, `${folder}/${entry.name}`) : [`${folder}/${entry.name}`],
    )
    .sort();
}

/** The path, relative to the root, of a machine-local file. Its git-ignored folder is made if need be. */
export function localFile(root: string, name: string): string {
  if (!exists(root, `${PATHS.local}/.gitignore`)) writeAtomic(root, `${PATHS.local}/.gitignore`, '*\n');
  return `${PATHS.local}/${name}`;
}
