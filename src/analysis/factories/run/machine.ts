// Runs a program on values that are only partly known. Nothing of the app is executed.
import type { Place } from '../../syntax/sources.ts';
import type { CallCode, FunctionCode, Outline } from '../outline.ts';
import type { Rules } from './evaluate.ts';
import type { Module } from './scope.ts';
import type { Arguments, Class, Closure, Mapping, Opaque, Value } from './values.ts';

export interface Programs {
  outline: (file: string) => Outline | undefined;
  rulesFor: (outline: Outline) => Rules;
  /** Where each file that was asked for stops parsing, if it does. */
  problems: Map<string, Place>;
  /** The app's file, or else whether the specifier names a package, a folder of Python files, or nothing. */
  resolve: (from: string, specifier: string) => { file: string } | 'package' | 'folder' | 'unresolved';
}

export interface Frame {
  closure?: Closure;
  /** The call that began it. */
  site?: CallCode;
  returned: Value[];
  left?: 'function' | 'loop';
}

export interface Watcher {
  /** Sees every call. A value that it gives is the call's result, and the callee is then not entered. */
  call?: (callee: Value, args: Arguments, site: CallCode) => Value | undefined;
  /** Sees a call of code that is not at hand, and decides what becomes of the callbacks. */
  outside?: (callee: Opaque, args: Arguments, site: CallCode) => void;
  /** Sees a call of a list's or a map's own method. */
  builtin?: (args: Arguments, site: CallCode) => void;
  /** Sees an attribute set on a value whose code is not at hand. With no key, its name is not known. */
  assigned?: (holder: Opaque, key: string | undefined, site: CallCode) => void;
  /** Sees what stands in syntax that is not modelled, such as a handler in JSX. */
  mentioned?: (value: Value) => void;
  /** Sees each object that the source writes out, and each set of keyword arguments. */
  made?: (value: Mapping) => void;
  /** The code is too deep or too long to follow any further. */
  exhausted?: () => void;
}

const MOST_STEPS = 300_000;
const MOST_FRAMES = 150;

interface Run {
  watcher: Watcher;
  stack: Frame[];
  steps: number;
  /** How many undecided conditions enclose the present code. Under one, an assignment adds to what a name may be. */
  unsure: number;
  /** How many handlers of an error enclose it. */
  rescuing: number;
}

export class Machine {
  readonly modules = new Map<string, Module | undefined>();
  /** The instance that stands for each class where only a type is known, and the classes still being built. */
  readonly instances = new Map<Class, Value>();
  readonly building = new Set<Class>();
  /** Every function that has been entered. */
  readonly entered = new Set<FunctionCode>();
  /** By file, what its top level gave to code that is not at hand, such as the handlers of routes. */
  readonly handedOut = new Map<string, Value[]>();
  /** Sees the top level of each file, whenever that is run. */
  loading: Watcher = {};
  run: Run = { watcher: {}, stack: [{ returned: [] }], steps: 0, unsure: 0, rescuing: 0 };

  constructor(readonly programs: Programs) {}

  get frame(): Frame {
    return this.run.stack.at(-1) as Frame;
  }

  /** Does the work as a run of its own, with an empty stack and a full budget. */
  watch<T>(watcher: Watcher, work: () => T): T {
    const outer = this.run;
    this.run = { watcher, stack: [{ returned: [] }], steps: 0, unsure: 0, rescuing: 0 };
    try {
      return work();
    } finally {
      this.run = outer;
    }
  }

  under<T>(counter: 'unsure' | 'rescuing', work: () => T): T {
    this.run[counter] += 1;
    const result = work();
    this.run[counter] -= 1;
    return result;
  }

  made(value: Mapping): Mapping {
    this.run.watcher.made?.(value);
    return value;
  }

  mayGoOn(): boolean {
    const isWithin = ++this.run.steps < MOST_STEPS && this.run.stack.length < MOST_FRAMES;
    if (!isWithin) this.run.watcher.exhausted?.();
    return isWithin;
  }
}
