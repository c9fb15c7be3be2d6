import { posix } from 'node:path';
import { groupBy } from '../../../../project/collections.ts';
import { memo } from '../../../../project/once.ts';
import type { Module } from './values.ts';

const LIBRARY = /^(django|rest_framework|flask|fastapi|starlette|sqlalchemy|sqlmodel|pydantic|typing|enum|os)(\.|$)/;

/** Finds the project's modules by their dotted names, wherever its import roots are. */
export class Modules {
  readonly #files: Set<string>;

  readonly #paths = new Set<string>();
  readonly #byLastName: Map<string, string[]>;

  constructor(files: string[]) {
    this.#files = new Set(files);
    for (const file of files) {
      for (let path = file.slice(0, -3); path !== '.' && !this.#paths.has(path); path = posix.dirname(path)) {
        this.#paths.add(path);
      }
    }
    this.#byLastName = groupBy(this.#paths, (path) => posix.basename(path));
  }

  at(path: string): Module | undefined {
    return path === '.' || this.#paths.has(path) ? { kind: 'module', name: posix.basename(path), path } : undefined;
  }

  fileOf({ path }: Module): string | undefined {
    return [posix.join(path, '__init__.py'), `${path}.py`].find((file) => this.#files.has(file));
  }

  /** An import is looked up each time that its name is used. */
  readonly seenFrom = memo((from: string) => memo((dotted: string) => this.#search(dotted, from)));

  #search(dotted: string, from: string): Module | undefined {
    const name = dotted.replace(/^\.+/, '');
    const [dots, tail] = [dotted.length - name.length, name.replaceAll('.', '/')];
    if (dots > 0) return this.at(posix.join(from, '../'.repeat(dots), tail, '.'));
    if (LIBRARY.test(dotted)) return undefined;
    const roots = (this.#byLastName.get(posix.basename(tail)) ?? [])
      .filter((path) => `/${path}`.endsWith(`/${tail}`))
      .map((path) => path.slice(0, -tail.length))
      .sort((a, b) => a.length - b.length);
    const plain = roots.filter((root) => root === '' || !this.#files.has(`${root}__init__.py`));
    const above = (root: string): boolean => from.startsWith(root);
    // A package can be put on the import path too, but a single name in one is more likely a library's.
    const root = plain.find(above) ?? plain[0] ?? (name.includes('.') ? roots[0] : roots.find(above));
    const found = root === undefined ? undefined : this.at(root + tail);
    return found && this.fileOf(found) === from ? undefined : found;
  }
}
