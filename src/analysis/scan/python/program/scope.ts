import type { Term } from '../../../syntax/terms/term.ts';
import { outside, type Value } from './values.ts';

/** The names of a module, a class body or one call of a function. */
export class Scope {
  /** An import is a function, so that its module is read only if the name is used. */
  readonly names = new Map<string, Value | (() => Value)>();
  readonly annotations = new Map<string, Term>();
  /** Each `from … import *`. */
  readonly stars: ((name: string) => Value)[] = [];
  readonly #asked = new Set<string>();
  returned: Value;

  constructor(
    readonly file: string,
    readonly parent?: Scope,
  ) {}

  own(name: string): Value {
    const bound = this.names.get(name);
    if (this.names.has(name) && typeof bound !== 'function') return bound;
    // Modules may import a name from each other, and a package from itself.
    if (this.#asked.has(name)) return undefined;
    this.#asked.add(name);
    try {
      if (typeof bound === 'function') return bound();
      return this.stars.map((star) => star(name)).findLast((value) => value !== undefined);
    } finally {
      this.#asked.delete(name);
    }
  }

  get(name: string): Value {
    const value = this.own(name);
    if (value !== undefined || this.names.has(name)) return value;
    // What nothing binds is built in, or comes from a library.
    return this.parent ? this.parent.get(name) : outside(name);
  }
}
