import type { Place } from '../../../syntax/sources.ts';
import type { Call, Term } from '../../../syntax/terms/term.ts';
import { bounded, callBuiltinMethod, operate } from './builtins.ts';
import type { Scope } from './scope.ts';
import { type Arguments, as, outside, thingOf, type Value } from './values.ts';

/** What expressions and statements need from the program around them. */
export interface Machine {
  member(on: Value, name: string): Value;
  call(callee: Value, given: Arguments, at: Place): Value;
  importModule(dotted: string, from: string): Value;
  setting(name: string): Value;
  /** Follows the body of a loop whose items are not known. */
  sample(body: () => Value): Value;
  /** False once the program has taken too many steps. */
  step(): boolean;
}

export function evaluate(machine: Machine, term: Term | undefined, scope: Scope): Value {
  if (!term || !machine.step()) return undefined;
  const read = (part: Term | undefined): Value => evaluate(machine, part, scope);
  switch (term.kind) {
    case 'literal':
      return term.value;
    case 'name': {
      const value = scope.get(term.name);
      return value === undefined && !isBound(scope, term.name) ? outside(term.name) : value;
    }
    case 'member':
      return machine.member(read(term.on), term.name);
    case 'list':
      return bounded(spread(term.parts, read));
    case 'map':
      return new Map(term.entries.map(([key, value]) => [String(read(key)), read(value)]));
    case 'op': {
      const parts = term.parts.map(read);
      const isSetting = term.op === 'index' && as('outside', parts[0])?.name === 'config';
      return isSetting && typeof parts[1] === 'string' ? machine.setting(parts[1]) : operate(term.op, parts);
    }
    case 'call':
      return invoke(machine, term, scope);
    case 'function':
      return { kind: 'function', name: term.name, term, scope, decorators: [], file: scope.file, line: term.line };
    case 'loop':
      return eachItem(machine, term, scope, () => read(term.body[0]));
    default:
      return undefined;
  }
}

const isBound = (scope: Scope | undefined, name: string): boolean =>
  scope !== undefined && (scope.names.has(name) || isBound(scope.parent, name));

function spread(terms: Term[], read: (term: Term | undefined) => Value): Value[] {
  return terms.flatMap((term) => (term.kind === 'op' && term.op === '*' ? read(term.parts[0]) : [read(term)]));
}

/** Runs a loop's body for each item, or once where the items are not known. */
export function eachItem(
  machine: Machine,
  loop: Extract<Term, { kind: 'loop' }>,
  scope: Scope,
  body: () => Value,
): Value[] {
  const over = evaluate(machine, loop.over, scope);
  const items = over instanceof Map ? [...over.keys()] : over;
  const runWith = (item: Value): Value => {
    bind(machine, loop.target, item, scope);
    return machine.step() ? body() : undefined;
  };
  return Array.isArray(items) ? [...items].map(runWith) : [machine.sample(() => runWith(undefined))];
}

export function bind(machine: Machine, target: Term, value: Value, scope: Scope): void {
  if (target.kind === 'name') scope.names.set(target.name, value);
  if (target.kind === 'member') as('made', evaluate(machine, target.on, scope))?.attributes.set(target.name, value);
  if (target.kind !== 'list') return;
  for (const [index, part] of target.parts.entries())
    bind(machine, part, Array.isArray(value) ? value[index] : undefined, scope);
}

function invoke(machine: Machine, call: Call, scope: Scope): Value {
  const read = (part: Term | undefined): Value => evaluate(machine, part, scope);
  const isKeywords = (term: Term): boolean => term.kind === 'op' && term.op === '**';
  const given: Arguments = {
    args: spread(
      call.args.filter((term) => !isKeywords(term)),
      read,
    ),
    named: new Map(),
  };
  for (const term of call.args.filter(isKeywords)) {
    const keywords = 'parts' in term ? read(term.parts[0]) : undefined;
    if (keywords instanceof Map) given.named = new Map([...given.named, ...keywords]);
  }
  for (const [key, term] of call.named) given.named.set(key, read(term));

  const at = { file: scope.file, line: call.line };
  if (!call.on) return machine.call(read({ kind: 'name', name: call.name, line: call.line }), given, at);
  if (call.name === '__init__') {
    // What a subclass passes on to the library's class counts as given to it.
    const self = as('made', scope.get('self'));
    for (const [key, value] of given.named) self?.named.set(key, value);
    return undefined;
  }
  const on = read(call.on);
  if (!thingOf(on)) return callBuiltinMethod(on, call.name, given);
  return machine.call(call.name === '__call__' ? on : machine.member(on, call.name), given, at);
}
