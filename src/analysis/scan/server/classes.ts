// Ruby and PHP keep a class in a file named after it, so only the files that are asked for need be parsed.

import { posix } from 'node:path';
import { groupBy } from '../../../project/collections.ts';
import { memo } from '../../../project/once.ts';
import type { Place } from '../../syntax/sources.ts';
import { type Class, type Fn, nameOf, type Term } from '../../syntax/terms/term.ts';

export interface Declared extends Place {
  /** With its namespace. */
  name: string;
  term: Class;
  /** The full names that a name written in it may stand for, the likeliest first. */
  meanings: (written: string) => string[];
}

const stem = (name: string): string => (/\w+$/.exec(name)?.[0] ?? '').replaceAll('_', '').toLowerCase();

export class Classes {
  readonly in: (file: string) => Declared[];
  readonly #files: Map<string, string[]>;

  constructor(files: string[], declarations: (file: string) => Declared[]) {
    this.in = memo(declarations);
    this.#files = groupBy(files, (file) => stem(posix.parse(file).name));
  }

  find(names: string[]): Declared | undefined {
    const candidates = (this.#files.get(stem(names[0] ?? '')) ?? []).flatMap(this.in);
    return names.map((name) => candidates.find((one) => one.name === name)).find(Boolean);
  }

  /** The class and its ancestors in the project, and the name of the library's class above them. */
  ancestry(start: Declared): { classes: Declared[]; base: string } {
    const classes = [start];
    for (let current = start; ; ) {
      const written = nameOf(current.term.bases[0]);
      const names = written ? current.meanings(written).filter((name) => name !== current.name) : [];
      const parent = this.find(names);
      if (!parent || classes.includes(parent)) return { classes, base: names.at(-1) ?? '' };
      classes.push(parent);
      current = parent;
    }
  }

  /** The ancestry, with the modules or traits that it mixes in. */
  withMixins(start: Declared): Declared[] {
    const found = new Set(this.ancestry(start).classes);
    for (const { term, meanings } of found) {
      const written = term.body.flatMap((one) =>
        one.kind === 'call' && /^(include|prepend|use)$/.test(one.name) ? one.args : [],
      );
      for (const mixin of written.flatMap((name) => this.find(meanings(nameOf(name))) ?? [])) found.add(mixin);
    }
    return [...found];
  }
}

export const methodsOf = ({ term }: Declared): Fn[] => term.body.filter((one) => one.kind === 'function');

/** What the nearest of the classes assigns to the name. */
export function assigned(classes: Declared[], name: string): Term | undefined {
  const assignments = classes.flatMap(({ term }) => term.body).filter((one) => one.kind === 'assign');
  return assignments.find(({ target }) => nameOf(target) === name)?.value;
}
