import type { Program } from '../lower/code.ts';
import type { Class, Slot, Value } from './values.ts';

/** A file that has been run. */
export interface Module {
  program: Program;
  scope: Scope;
  exports: Map<string, Slot>;
  /** What `export *` and `from … import *` bring in. */
  stars: Value[];
}

export class Scope {
  readonly names = new Map<string, Slot>();
  readonly module: Module;
  readonly parent: Scope | undefined;
  /** The scope of the enclosing function, or of the file. */
  readonly home: Scope;
  /** The class that this is inside of. */
  inClass: Class | undefined;
  /** A method does not see the names in its class's body. */
  hidesFromFunctions = false;

  constructor(module: Module, parent?: Scope, isBlock = false) {
    this.module = module;
    this.parent = parent;
    this.home = isBlock && parent ? parent.home : this;
    this.inClass = parent?.inClass;
  }

  block(): Scope {
    return new Scope(this.module, this, true);
  }

  holderOf(name: string): Scope | undefined {
    return this.names.has(name) ? this : this.parent?.holderOf(name);
  }
}
