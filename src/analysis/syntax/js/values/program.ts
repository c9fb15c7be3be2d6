import { memo, oncePer } from '../../../../project/once.ts';
import type { Node } from '../../nodes.ts';
import type { Sources } from '../../sources.ts';
import { type JsModule, readModule } from '../module.ts';
import { createResolver, type Resolve } from '../resolve.ts';
import { type Binding, declaredIn, isScope } from './scope.ts';
import { type Frame, Value } from './value.ts';

const LIMITS = { depth: 500, steps: 20_000 };
const resolverOf = oncePer(createResolver);

/** Works out what expressions stand for, across files, and runs nothing. It lasts until `sources.release()`. */
export class Program {
  readonly resolve: Resolve;
  /** The value of whatever could not be worked out. */
  readonly unknown: Value = new Value(this, undefined);
  readonly #values = new Map<number, Value>();
  readonly #scopes = new Map<number, Map<string, Binding>>();
  #depth = 0;
  #steps = 0;

  constructor(readonly sources: Sources) {
    this.resolve = resolverOf(sources);
  }

  readonly moduleOf = memo((file: string): JsModule | undefined => {
    const root = this.sources.tree(file);
    return root && readModule(root);
  });

  value(node: Node | undefined, frame?: Frame): Value {
    if (!node) return this.unknown;
    if (frame) return new Value(this, node, frame);
    const value = this.#values.get(node.id) ?? new Value(this, node);
    this.#values.set(node.id, value);
    return value;
  }

  /** A file as a value, whose members are its exports. */
  module(file: string | undefined): Value {
    return this.value(file === undefined ? undefined : this.sources.tree(file));
  }

  bindingOf(identifier: Node): Binding | undefined {
    const name = identifier.text;
    for (let scope = identifier.parent; scope; scope = scope.parent) {
      if (!isScope(scope)) continue;
      const declared = this.#scopes.get(scope.id) ?? declaredIn(scope);
      this.#scopes.set(scope.id, declared);
      if (declared.has(name)) return declared.get(name);
    }
    return undefined;
  }

  /** Code may be circular, so each question has a budget, and gets `otherwise` once that is spent. */
  limited<T>(otherwise: T, work: () => T): T {
    if (this.#depth === 0) this.#steps = 0;
    if (this.#depth > LIMITS.depth || ++this.#steps > LIMITS.steps) return otherwise;
    this.#depth++;
    try {
      return work();
    } finally {
      this.#depth--;
    }
  }
}
