import { type Call, childrenOf, type Term } from '../../../syntax/terms/term.ts';
import { bounded, callBuiltinMethod, operate } from './builtins.ts';
import type { Program } from './program.ts';
import type { Scope } from './scope.ts';
import { type Arguments, as, thingOf, type Value } from './values.ts';

export function evaluate(program: Program, term: Term | undefined, scope: Scope): Value {
  if (!term || !program.step()) return undefined;
  const read = (part: Term | undefined): Value => evaluate(program, part, scope);
  switch (term.kind) {
    case 'literal':
      return term.value;
    case 'name':
      return scope.get(term.name);
    case 'member':
      return program.member(read(term.on), term.name);
    case 'list':
      return bounded(spread(term.parts, read));
    case 'map':
      return new Map(term.entries.map(([key, value]) => [String(read(key)), read(value)]));
    case 'op': {
      const parts = term.parts.map(read);
      const isSetting = term.op === 'index' && as('outside', parts[0])?.name === 'config';
      return isSetting && typeof parts[1] === 'string' ? program.setting(parts[1]) : operate(term.op, parts);
    }
    case 'call':
      return invoke(program, term, scope);
    case 'function':
      return { kind: 'function', name: term.name, term, scope, decorators: [], file: scope.file, line: term.line };
    case 'loop':
      return eachItem(program, term, scope, () => read(term.body[0]));
    default:
      return undefined;
  }
}

function spread(terms: Term[], read: (term: Term | undefined) => Value): Value[] {
  return terms.flatMap((term) => (term.kind === 'op' && term.op === '*' ? read(term.parts[0]) : [read(term)]));
}

/** Runs a loop's body for each item, or once where the items are not known. */
export function eachItem(
  program: Program,
  loop: Extract<Term, { kind: 'loop' }>,
  scope: Scope,
  body: () => Value,
): Value[] {
  const over = evaluate(program, loop.over, scope);
  const items = over instanceof Map ? [...over.keys()] : over;
  const runWith = (item: Value): Value => {
    bind(program, loop.target, item, scope);
    return program.step() ? body() : undefined;
  };
  return Array.isArray(items) ? [...items].map(runWith) : [program.sample(() => runWith(undefined))];
}

export function bind(program: Program, target: Term, value: Value, scope: Scope): void {
  if (target.kind === 'name') scope.names.set(target.name, value);
  if (target.kind === 'member') as('made', evaluate(program, target.on, scope))?.attributes.set(target.name, value);
  if (target.kind !== 'list') return;
  for (const [index, part] of target.parts.entries())
    bind(program, part, Array.isArray(value) ? value[index] : undefined, scope);
}

function invoke(program: Program, call: Call, scope: Scope): Value {
  const read = (part: Term | undefined): Value => evaluate(program, part, scope);
  const keywords = call.args.filter((term) => term.kind === 'op' && term.op === '**');
  const positional = call.args.filter((term) => !keywords.includes(term));
  const given: Arguments = { args: spread(positional, read), named: new Map() };
  for (const more of keywords.flatMap(childrenOf).map(read)) {
    if (more instanceof Map) given.named = new Map([...given.named, ...more]);
  }
  for (const [key, term] of call.named) given.named.set(key, read(term));

  const at = { file: scope.file, line: call.line };
  if (!call.on) return program.call(read({ kind: 'name', name: call.name, line: call.line }), given, at);
  if (call.name === '__init__') {
    // What a subclass passes on to the library's class counts as given to it.
    const self = as('made', scope.get('self'));
    for (const [key, value] of given.named) self?.named.set(key, value);
    return undefined;
  }
  const on = read(call.on);
  if (!thingOf(on)) return callBuiltinMethod(on, call.name, given);
  return program.call(call.name === '__call__' ? on : program.member(on, call.name), given, at);
}
