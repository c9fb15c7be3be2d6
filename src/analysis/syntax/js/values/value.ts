import { field, type Node } from '../../nodes.ts';
import { argumentsOf, calledName, calleeOf, isFunction, receiverOf, unwrap } from '../nodes.ts';
import { resolveOnce, returnOnce } from './follow.ts';
import { itemsOf } from './lists.ts';
import { entriesOf, memberOf } from './members.ts';
import type { Program } from './program.ts';
import { encloses, returnedBy } from './scope.ts';
import { textOf } from './text.ts';

/** One call of a function, or one turn of a loop. */
export interface Frame {
  scope: Node;
  args: Value[];
  call?: Value;
  outer?: Frame;
}

/** What a value is where no node says so. */
export interface Known {
  /** It comes from an installed package. `name` is an export or its member, `default` or `*`. */
  imported?: { from: string; name: string };
  text?: string;
  items?: Value[];
}

/** An expression, and the calls and loops that it is read in. Asking an unknown value gives an unknown value. */
export class Value {
  readonly node: Node | undefined;
  #resolved: Value | undefined;
  #result: Value | undefined;

  constructor(
    readonly program: Program,
    node: Node | undefined,
    readonly frame?: Frame,
    readonly known: Known = {},
  ) {
    this.node = node && unwrap(node);
  }

  get type(): string {
    return this.node?.type ?? '';
  }

  /** As it is written. */
  get code(): string {
    return this.node?.text ?? '';
  }

  get isObject(): boolean {
    return this.result().type === 'object';
  }

  get isCall(): boolean {
    return !this.known.imported && (this.type === 'call_expression' || this.type === 'new_expression');
  }

  get isFunction(): boolean {
    return isFunction(this.node);
  }

  get file(): string | undefined {
    return this.node && this.program.sources.fileOf(this.node);
  }

  /** Another node, read in those of this value's frames that lie around it. */
  at(node: Node | undefined): Value {
    let { frame } = this;
    while (node && frame && !encloses(frame.scope, node)) frame = frame.outer;
    return this.program.value(node, frame);
  }

  as(known: Known): Value {
    return new Value(this.program, this.node, this.frame, known);
  }

  field(name: string): Value {
    return this.at(field(this.node, name));
  }

  /** This value, or the other where nothing is written for this one. */
  or(other: Value): Value {
    return this.node ? this : other;
  }

  /** Through variables, imports and members, as far as they are known. */
  resolved(): Value {
    if (!this.#resolved) {
      this.#resolved = this;
      const isFinal = Object.keys(this.known).length > 0;
      if (!isFinal) this.#resolved = this.program.limited<Value>(this, () => resolveOnce(this)?.resolved() ?? this);
    }
    return this.#resolved;
  }

  /** As `resolved`, and through calls of the project's own functions too. */
  result(): Value {
    if (!this.#result) {
      const resolved = this.resolved();
      this.#result = resolved;
      if (resolved.isCall)
        this.#result = this.program.limited(resolved, () => returnOnce(resolved)?.result() ?? resolved);
    }
    return this.#result;
  }

  /** A member of an object, module, class, instance or enum. */
  get(key: string): Value {
    const { unknown } = this.program;
    return this.program.limited(unknown, () => memberOf(this.result(), key) ?? unknown);
  }

  entries(): Map<string, Value> {
    return this.program.limited(new Map(), () => entriesOf(this.result()));
  }

  /** The elements of a list, those of every branch included. Anything else is its own only element. */
  items(): Value[] {
    return this.program.limited([], () => itemsOf(this));
  }

  /** With `unknownPart`, that stands for each part of the string that cannot be worked out. */
  text(unknownPart?: string): string | undefined {
    return this.program.limited(undefined, () => textOf(this.result(), unknownPart)) ?? unknownPart;
  }

  texts(): string[] {
    return this.items().flatMap((item) => item.text() ?? []);
  }

  is(literal: boolean): boolean {
    return this.result().type === String(literal);
  }

  /** What this function returns for the arguments. Anything else is its own result. */
  call(args: Value[] = [], call?: Value): Value {
    const fn = this.result();
    if (!fn.node || !fn.isFunction) return fn;
    return this.program.value(returnedBy(fn.node).at(-1), { scope: fn.node, args, call, outer: fn.frame });
  }

  get args(): Value[] {
    return argumentsOf(this.node).map((argument) => this.at(argument));
  }

  arg(index: number): Value {
    return this.at(argumentsOf(this.node).at(index));
  }

  get callee(): Value {
    return this.at(calleeOf(this.node));
  }

  get receiver(): Value {
    return this.at(receiverOf(this.node));
  }

  /** `b` for `b()`, `a.b()` and `new a.b()`. */
  get calleeName(): string {
    return calledName(this.node) ?? '';
  }

  /** What this call calls. A package's function goes by its exported name, whatever it was imported as. */
  get called(): string {
    const imported = this.callee.type === 'identifier' ? this.callee.resolved().known.imported?.name : undefined;
    return imported && imported !== 'default' && imported !== '*' ? imported : this.calleeName;
  }

  /** The calls of `a().b().c()`, from the first to the last. */
  chain(): Value[] {
    const last = this.result();
    return last.isCall ? this.program.limited([], () => [...last.receiver.chain(), last]) : [];
  }
}
