import type { Assign, Class, Fn, Import, Term } from '../../../syntax/terms/term.ts';
import { operate } from './builtins.ts';
import { bind, eachItem, evaluate, type Machine } from './expressions.ts';
import { Scope } from './scope.ts';
import { as, type ClassValue, type FunctionValue, outside, thingOf, type Value } from './values.ts';

/**
 * Both sides of a condition are followed, since a route behind a setting is still a route.
 * A side that may not run is `doubtful`: it adds to what is known, and replaces none of it.
 */
export function execute(machine: Machine, terms: Term[], scope: Scope, doubtful = false): void {
  for (const term of terms) {
    if (term.kind === 'assign') assign(machine, term, scope, doubtful);
    else if (term.kind === 'import') importName(machine, term, scope);
    else if (term.kind === 'function' || term.kind === 'class') define(machine, term, scope);
    else if (term.kind === 'loop')
      eachItem(machine, term, scope, () => void execute(machine, term.body, scope, doubtful));
    else if (term.kind === 'return') {
      const value = evaluate(machine, term.parts[0], scope);
      scope.returned = doubtful ? (scope.returned ?? value) : (value ?? scope.returned);
    } else if (term.kind === 'if') {
      const fails = operate('not', [evaluate(machine, term.test, scope)]);
      execute(machine, term.body, scope, doubtful || fails !== false);
      execute(machine, term.otherwise, scope, doubtful || fails !== true);
    } else if (term.kind === 'call') evaluate(machine, term, scope);
  }
}

function assign(machine: Machine, { target, value: term, type, op }: Assign, scope: Scope, doubtful: boolean): void {
  let value = evaluate(machine, term?.kind === 'assign' ? term.value : term, scope);
  if (op) value = operate(op, [evaluate(machine, target, scope), value]);
  if (target.kind === 'name') {
    if (type) scope.annotations.set(target.name, type);
    const before = doubtful ? scope.own(target.name) : undefined;
    if (Array.isArray(before) && Array.isArray(value)) {
      // A list that wraps the earlier one, as under a prefix that is set only in some places, is left out.
      if (value.some((item) => wraps(item, before))) return;
      value = [...new Set([...before, ...value])];
    } else if (before !== undefined && before !== null) return;
  }
  bind(machine, target, value, scope);
}

const wraps = (item: Value, list: Value[]): boolean =>
  as('made', item)?.args.some((inner) => inner === list || as('made', inner)?.args[0] === list) ?? false;

function importName(machine: Machine, { local, source, name }: Import, scope: Scope): void {
  const module = (): Value => machine.importModule(source, scope.file) ?? outside(source);
  if (local === '*') scope.stars.push((wanted) => as('module', module()) && machine.member(module(), wanted));
  else if (name) scope.names.set(local, () => machine.member(module(), name));
  else scope.names.set(local, module);
}

function define(machine: Machine, term: Fn | Class, scope: Scope): void {
  const read = (part: Term): Value => evaluate(machine, part, scope);
  const common = { name: term.name, file: scope.file, line: term.line, decorators: term.decorators.map(read) };
  const value: FunctionValue | ClassValue =
    term.kind === 'function'
      ? { ...common, kind: 'function', term, scope }
      : {
          ...common,
          kind: 'class',
          term,
          scope: new Scope(scope.file, scope),
          bases: term.bases.map(read).filter(thingOf),
        };
  if (value.kind === 'class') execute(machine, term.body, value.scope);
  for (const decorator of value.decorators) {
    const made = as('made', decorator);
    if (made) made.target = value;
  }
  scope.names.set(term.name, value);
}
