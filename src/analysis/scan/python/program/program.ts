// Follows a project's Python far enough to see which routers and classes it builds. None of it is run.

import { posix } from 'node:path';
import { oncePer } from '../../../../project/once.ts';
import type { Place } from '../../../syntax/sources.ts';
import type { Fn, Term } from '../../../syntax/terms/term.ts';
import type { AppScan } from '../../app-scan.ts';
import { callLibrary } from './builtins.ts';
import { evaluate } from './expressions.ts';
import { Modules } from './modules.ts';
import { Scope } from './scope.ts';
import { execute } from './statements.ts';
import {
  type Arguments,
  as,
  type ClassValue,
  derives,
  type FunctionValue,
  inherited,
  type Made,
  outside,
  thingOf,
  type Value,
} from './values.ts';

export const PYTHON = /\.py$/;
const LIMITS = { depth: 6, stepsPerFile: 200_000 };

export const programOf = oncePer((app: AppScan) => new Program(app));

export class Program {
  readonly made: Made[] = [];
  readonly called = new Set<Fn>();
  readonly #modules: Modules;
  readonly #scopes = new Map<string, Scope>();
  #settings: string[] | undefined;
  #stack: Fn[] = [];
  #steps = 0;
  #isSampling = false;

  constructor(private readonly app: AppScan) {
    this.#modules = new Modules(app.files.filter((file) => PYTHON.test(file)));
  }

  /** False once the program has taken too many steps. */
  step(): boolean {
    return ++this.#steps < LIMITS.stepsPerFile;
  }

  /** Follows the body of a loop whose items are not known. */
  sample(body: () => Value): Value {
    const before = this.#isSampling;
    this.#isSampling = true;
    const result = body();
    this.#isSampling = before;
    return result;
  }

  load(file: string): Scope {
    const known = this.#scopes.get(file);
    if (known) return known;
    const scope = new Scope(file);
    this.#scopes.set(file, scope);
    this.#afresh(file, () => execute(this, this.app.terms(file), scope));
    return scope;
  }

  /** The value of an expression, as if it stood at the top of the scope. */
  read(term: Term | undefined, scope: Scope): Value {
    return this.#afresh(scope.file, () => evaluate(this, term, scope));
  }

  /** Follows a function that nothing was seen to call. */
  start(callee: FunctionValue, named: Arguments['named']): void {
    this.#afresh(callee.file, () => this.#run(callee, { args: [], named }));
  }

  /** What the files define at their top. */
  definitions(files: string[]): Value[] {
    const bound = files.flatMap((file) => [...this.load(file).names.values()]);
    return [...new Set(bound.filter((value) => typeof value !== 'function'))];
  }

  classes(files: string[]): ClassValue[] {
    return this.definitions(files).flatMap((value) => as('class', value) ?? []);
  }

  importModule(dotted: string, from: string): Value {
    return this.#modules.seenFrom(from)(dotted);
  }

  member(on: Value, name: string): Value {
    const thing = thingOf(on);
    if (!thing) return name === 'value' ? on : undefined;
    if (thing.kind === 'module') {
      const file = this.#modules.fileOf(thing);
      const value = file === undefined ? undefined : this.load(file).own(name);
      return value === undefined ? this.#modules.at(posix.join(thing.path, name)) : value;
    }
    if (thing.kind === 'outside')
      return thing.path === 'django.conf.settings' ? this.setting(name) : outside(`${thing.path}.${name}`, on);
    const own = thing.kind === 'made' && thing.attributes.has(name) ? thing.attributes.get(name) : inherited(on, name);
    const method = as('function', own);
    if (method) return { ...method, self: on };
    const field = as('made', own);
    if (field?.name === 'Field' && derives(on, /BaseSettings$/)) return field.named.get('default') ?? field.args[0];
    return own === undefined ? outside(`${thing.name}.${name}`, on) : own;
  }

  /** A setting of Django or Flask, at the top of a file or in a class. */
  setting(name: string): Value {
    this.#settings ??= this.app.filesWith(/(^|\/)\w*(settings|conf)\w*(\/.*)?\.py$/, /^\s*[A-Z_]+ *[=:]/m);
    const files = this.#settings.filter((file) => this.app.sources.text(file)?.includes(name));
    const scopes = [...files.map((file) => this.load(file)), ...this.classes(files).map(({ scope }) => scope)];
    return scopes.map((scope) => scope.own(name)).find((value) => value !== undefined);
  }

  call(callee: Value, given: Arguments, at: Place): Value {
    const of = thingOf(callee);
    if (of?.kind === 'function')
      return this.#run(of, given) ?? given.args.find((value) => as('function', value) ?? as('made', value));
    if (of?.kind === 'made' && of.name === 'partial') {
      const [inner, ...args] = of.args;
      return this.call(inner, { args: [...args, ...given.args], named: new Map([...of.named, ...given.named]) }, at);
    }
    if (of?.kind === 'made') {
      // A decorator, applied by hand.
      of.target ??= as('function', given.args[0]) ?? as('class', given.args[0]);
      return callLibrary(of.name, given) ?? given.args.find(thingOf);
    }
    if (of?.kind !== 'outside' && of?.kind !== 'class') return undefined;
    const known = of.kind === 'outside' ? this.#callKnown(of.path, given, at) : undefined;
    if (known !== undefined) return known;
    const made: Made = {
      kind: 'made',
      name: of.name,
      of,
      ...given,
      ...at,
      attributes: new Map(),
      calls: [],
      isSample: this.#isSampling,
    };
    this.made.push(made);
    if (of.kind === 'outside') as('made', of.on)?.calls.push(made);
    const initializer = as('function', inherited(of, '__init__'));
    if (initializer) this.#run({ ...initializer, self: made }, given);
    return made;
  }

  #callKnown(path: string, given: Arguments, at: Place): Value {
    const [first, second, fallback] = given.args;
    if (path === 'importlib.import_module' && typeof first === 'string') return this.importModule(first, at.file);
    if (path.endsWith('.config.get') && typeof first === 'string') return this.setting(first) ?? second;
    if (path === 'getattr' && typeof second === 'string') return this.member(first, second) ?? fallback;
    return callLibrary(path, given);
  }

  #run({ term, scope: parent, self }: FunctionValue, given: Arguments): Value {
    if (this.#stack.length >= LIMITS.depth || this.#stack.includes(term)) return undefined;
    const scope = new Scope(parent.file, parent);
    const takesSelf = self !== undefined && /^(self|cls)$/.test(term.parameters[0]?.name ?? '');
    const args = takesSelf ? [self, ...given.args] : [...given.args];
    for (const { name, fallback } of term.parameters) {
      if (name.startsWith('**')) scope.names.set(name.slice(2), given.named);
      else if (name.startsWith('*')) scope.names.set(name.slice(1), args.splice(0));
      else if (args.length > 0) scope.names.set(name, args.shift());
      else scope.names.set(name, given.named.has(name) ? given.named.get(name) : evaluate(this, fallback, parent));
    }
    this.called.add(term);
    this.#stack.push(term);
    execute(this, term.body, scope);
    this.#stack.pop();
    return scope.returned;
  }

  #afresh<T>(file: string, work: () => T): T {
    const before = [this.#stack, this.#steps, this.#isSampling] as const;
    [this.#stack, this.#steps, this.#isSampling] = [[], 0, false];
    const result = work();
    if (!this.step()) this.app.addGap({ file, line: 1 }, 'file', 'The file computes too much, and was read in part.');
    [this.#stack, this.#steps, this.#isSampling] = before;
    return result;
  }
}
