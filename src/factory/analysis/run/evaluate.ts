import type { ClassCode, Code, Item } from '../lower/code.ts';
import { bind, bindLater } from './bind.ts';
import { call, evaluateCall, instanceOf } from './calls.ts';
import { fromPairs, itemsOf, spreadInto } from './collections.ts';
import { attempt, branch, each, evaluateAll, logic, loop } from './control.ts';
import type { Machine } from './machine.ts';
import { memberOf } from './members.ts';
import { fromStars, importFrom } from './modules.ts';
import { Scope } from './scope.ts';
import {
  BLANK,
  type Class,
  changeable,
  either,
  keyOf,
  type List,
  listOf,
  type Mapping,
  mapping,
  opaque,
  optionsOf,
  read,
  type Text,
  truthOf,
  unknown,
  usable,
  type Value,
} from './values.ts';

const BEFORE_TABLE = /\b(into|update|from)\s+["`[]?$/i;
const MOST_TEXTS = 8;

function lookUp(machine: Machine, name: string, scope: Scope): Value {
  const holder = scope.holderOf(name);
  const { module } = scope;
  const starred = holder || module.program.language !== 'python' ? undefined : fromStars(machine, module, name);
  return (holder && read(holder.names, name)) ?? starred ?? opaque('global', name);
}

export function objectOf(machine: Machine, items: Item[], scope: Scope): Mapping {
  const result = mapping();
  for (const { key, value, spread } of items) {
    const name = key && keyOf(evaluate(machine, key, scope));
    const given = evaluate(machine, value, scope);
    if (spread) spreadInto(machine, result, given);
    else if (name === undefined) result.open = true;
    else result.entries.set(name, scope.module.program.reassigned.has(name) ? changeable(given) : given);
  }
  machine.run.watcher.made?.(result);
  return result;
}

export function listFrom(machine: Machine, items: Item[], scope: Scope): List {
  const lists = items.map(({ value, spread }) => {
    const given = evaluate(machine, value, scope);
    return spread ? itemsOf(machine, given) : listOf([given]);
  });
  return listOf(
    lists.flatMap((one) => one.items),
    lists.some(({ open }) => open),
  );
}

function append(start: Text, part: Value): Text {
  if (part.kind !== 'text') return { ...start, text: `${start.text}?`, exact: false };
  const at = BEFORE_TABLE.test(start.text) ? (part.at ?? start.at) : (start.at ?? part.at);
  return { kind: 'text', text: (start.text + part.text).slice(0, 4000), exact: start.exact && part.exact, at };
}

export function concat(parts: Value[]): Value {
  if (parts.every(({ kind }) => kind === 'list'))
    return listOf(parts.flatMap((part) => (part.kind === 'list' ? part.items : [])));
  let texts: Text[] = [{ kind: 'text', text: '', exact: true }];
  for (const part of parts)
    texts = optionsOf(part)
      .flatMap((one) => texts.map((start) => append(start, one)))
      .slice(0, MOST_TEXTS);
  return either(texts);
}

function classFrom(machine: Machine, code: ClassCode, outer: Scope): Class {
  const scope = new Scope(outer.module, outer);
  const body = new Scope(outer.module, scope);
  const bases = code.bases.flatMap((base) => usable(evaluate(machine, base, outer)));
  const made: Class = { kind: 'class', code, scope, bases, entries: body.names };
  scope.inClass = body.inClass = made;
  scope.names.set(code.name, made);
  body.hidesFromFunctions = true;
  evaluateAll(machine, code.members, body);
  return made;
}

function decorated(machine: Machine, { decorator, subject, at }: Code & { kind: 'decorate' }, scope: Scope): Value {
  const [wrapper, value] = [evaluate(machine, decorator, scope), evaluate(machine, subject, scope)];
  if (wrapper.kind !== 'function') return value;
  return call(
    machine,
    wrapper,
    { items: [value] },
    { kind: 'call', callee: decorator, args: [], label: wrapper.code.name, names: [], at },
  );
}

export function evaluate(machine: Machine, code: Code, scope: Scope): Value {
  const get = (inner: Code): Value => evaluate(machine, inner, scope);
  if (!machine.mayGoOn()) return unknown();
  switch (code.kind) {
    case 'name':
      return lookUp(machine, code.name, scope);
    case 'text':
      return { kind: 'text', text: code.text, exact: true, at: code.at };
    case 'constant':
      return code.truthy === undefined ? BLANK : code;
    case 'concat':
      return concat(code.parts.map(get));
    case 'group':
      for (const value of code.parts.map(get)) machine.run.watcher.mentioned?.(value);
      return opaque('global');
    case 'member':
      return memberOf(machine, get(code.object), keyOf(get(code.key)));
    case 'call':
      return evaluateCall(machine, code, scope);
    case 'function':
      return { kind: 'function', code, scope: scope.hidesFromFunctions ? (scope.parent ?? scope) : scope };
    case 'class':
      return classFrom(machine, code, scope);
    case 'decorate':
      return decorated(machine, code, scope);
    case 'object':
      return objectOf(machine, code.items, scope);
    case 'list':
      return listFrom(machine, code.items, scope);
    case 'import': {
      const specifier = keyOf(get(code.specifier));
      return specifier === undefined ? unknown() : importFrom(machine, scope.module.program.file, specifier);
    }
    case 'typed':
      return instanceOf(machine, get(code.type));
    case 'assign': {
      const { target, value, declares, lazy } = code;
      if (lazy && target.kind === 'name') {
        bindLater(scope, target.name, declares, () => get(value));
        return BLANK;
      }
      const given = get(value);
      bind(machine, target, given, scope, declares);
      return given;
    }
    case 'export':
      if (code.name === '*') scope.module.stars.push(get(code.value));
      else scope.module.exports.set(code.name, () => get(code.value));
      return BLANK;
    case 'equals': {
      const [left, right] = [keyOf(get(code.left)), keyOf(get(code.right))];
      return left === undefined || right === undefined ? BLANK : { kind: 'constant', truthy: left === right };
    }
    case 'not': {
      const truth = truthOf(get(code.value));
      return truth === undefined ? BLANK : { kind: 'constant', truthy: !truth };
    }
    case 'leave':
      if (code.value) machine.frame.returned.push(get(code.value));
      machine.frame.left = code.from;
      return BLANK;
    case 'collect': {
      const [own, gathered] = [scope.block(), listOf([])];
      own.names.set('#gathered', gathered);
      evaluate(machine, code.loop, own);
      return code.into === 'list' ? gathered : fromPairs(machine, gathered);
    }
    case 'yield':
      (lookUp(machine, '#gathered', scope) as List).items.push(get(code.value));
      return BLANK;
    case 'block':
      return evaluateAll(machine, code.body, code.scoped ? scope.block() : scope);
    case 'branch':
      return branch(machine, code, scope);
    case 'and':
    case 'or':
      return logic(machine, code, scope);
    case 'each':
      return each(machine, code, scope);
    case 'loop':
      return loop(machine, code, scope);
    case 'try':
      return attempt(machine, code, scope);
  }
}
