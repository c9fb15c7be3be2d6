import type { Outline } from '../outline.ts';
import type { Machine } from './machine.ts';
import type { Class, Slot, Value } from './values.ts';

/** A file that has been run. */
export interface Module {
  machine: Machine;
  outline: Outline;

  scope: Scope;
  exports: Map<string, Slot>;
  /** What `export *` and `from … import *` bring in. */
  stars: Value[];
}

export class Scope {
  readonly names = new Map<string, Slot>();
  /** The scope of the enclosing function, or of the file. */
  readonly home: Scope;
  /** The class that this is inside of. */
  inClass: Class | undefined;
  /** A method does not see the names in its class's body. */
  hidesFromFunctions = false;

  constructor(
    readonly module: Module,
    readonly parent?: Scope,
    isBlock = false,
  ) {
    this.home = isBlock && parent ? parent.home : this;
    this.inClass = parent?.inClass;
  }

  get machine(): Machine {
    return this.module.machine;
  }

  get outline(): Outline {
    return this.module.outline;
  }

  block(): Scope {
    return new Scope(this.module, this, true);
  }

  holderOf(name: string): Scope | undefined {
    return this.names.has(name) ? this : this.parent?.holderOf(name);
  }
}
