import { type Assign, type Class, type Fn, type Import, nameOf, type Term } from '../../../syntax/terms/term.ts';
import { operate } from './builtins.ts';
import { bind, eachItem, evaluate } from './expressions.ts';
import type { Program } from './program.ts';
import { Scope } from './scope.ts';
import { as, type ClassValue, type FunctionValue, outside, thingOf, type Value } from './values.ts';

/**
 * Both sides of a condition are followed, since a route behind a setting is still a route.
 * A side that may not run is `doubtful`: it adds to what is known, and replaces none of it.
 */
export function execute(program: Program, terms: Term[], scope: Scope, doubtful = false): void {
  for (const term of terms) {
    if (term.kind === 'assign') assign(program, term, scope, doubtful);
    else if (term.kind === 'import') importName(program, term, scope);
    else if (term.kind === 'function' || term.kind === 'class') define(program, term, scope);
    else if (term.kind === 'loop')
      eachItem(program, term, scope, () => void execute(program, term.body, scope, doubtful));
    else if (term.kind === 'return') {
      const value = evaluate(program, term.parts[0], scope);
      scope.returned = doubtful ? (scope.returned ?? value) : (value ?? scope.returned);
    } else if (term.kind === 'if' && nameOf(term.test) === 'TYPE_CHECKING') {
      // Such imports never run, and are there because they would close a circle.
      execute(program, term.otherwise, scope, doubtful);
    } else if (term.kind === 'if') {
      const fails = operate('not', [evaluate(program, term.test, scope)]);
      execute(program, term.body, scope, doubtful || fails !== false);
      execute(program, term.otherwise, scope, doubtful || fails !== true);
    } else if (term.kind === 'call') evaluate(program, term, scope);
  }
}

function assign(program: Program, { target, value: term, type, op }: Assign, scope: Scope, doubtful: boolean): void {
  let value = evaluate(program, term?.kind === 'assign' ? term.value : term, scope);
  if (op) value = operate(op, [evaluate(program, target, scope), value]);
  if (target.kind === 'name') {
    if (type) scope.annotations.set(target.name, type);
    const before = doubtful ? scope.own(target.name) : undefined;
    if (Array.isArray(before) && Array.isArray(value)) {
      // A list that wraps the earlier one, as under a prefix that is set only in some places, is left out.
      if (value.some((item) => wraps(item, before))) return;
      value = [...new Set([...before, ...value])];
    } else if (before !== undefined && before !== null) return;
  }
  bind(program, target, value, scope);
}

const wraps = (item: Value, list: Value[]): boolean =>
  as('made', item)?.args.some((inner) => inner === list || as('made', inner)?.args[0] === list) ?? false;

function importName(program: Program, { local, source, name }: Import, scope: Scope): void {
  const module = (): Value => program.importModule(source, scope.file) ?? outside(source);
  if (local === '*') scope.stars.push((wanted) => as('module', module()) && program.member(module(), wanted));
  else if (name) scope.names.set(local, () => program.member(module(), name));
  else scope.names.set(local, module);
}

function define(program: Program, term: Fn | Class, scope: Scope): void {
  const read = (part: Term): Value => evaluate(program, part, scope);
  const common = { name: term.name, file: scope.file, line: term.line, decorators: term.decorators.map(read) };
  const bases = term.kind === 'class' ? term.bases.map(read).filter(thingOf) : [];
  const value: FunctionValue | ClassValue =
    term.kind === 'function'
      ? { ...common, kind: 'function', term, scope }
      : { ...common, kind: 'class', term, scope: new Scope(scope.file, scope), bases };
  if (value.kind === 'class') execute(program, term.body, value.scope);
  for (const decorator of value.decorators) {
    const made = as('made', decorator);
    if (made) made.target = value;
  }
  scope.names.set(term.name, value);
}
