import { evaluate } from './evaluate.ts';
import type { Machine, Watcher } from './machine.ts';
import { memberOf } from './members.ts';
import { type Module, Scope } from './scope.ts';
import { allOf, either, mapping, opaque, optionsOf, read, type Slot, unknown, type Value } from './values.ts';

/** Runs a file's top level, once. */
export function load(machine: Machine, file: string): Module | undefined {
  if (machine.modules.has(file)) return machine.modules.get(file);
  const outline = machine.programs.outline(file);
  const module = outline && ({ machine, outline, exports: new Map(), stars: [] } as unknown as Module);
  machine.modules.set(file, module);
  if (!module) return undefined;
  const outer = new Scope(module);
  module.scope = new Scope(module, outer);
  if (!module.outline.isPython) {
    const exports = mapping();
    outer.names.set('exports', exports).set('module', mapping([['exports', exports]]));
  }
  const handedOut: Value[] = [];
  machine.handedOut.set(file, handedOut);
  const watcher: Watcher = { ...machine.loading, outside: (_callee, args) => handedOut.push(...allOf(args)) };
  machine.watch(watcher, () => evaluate(module.outline.root, module.scope));
  return module;
}

export function importFrom(machine: Machine, from: string, specifier: string): Value {
  const found = machine.programs.resolve(from, specifier);
  if (found === 'package') return { ...opaque('package'), package: specifier };
  if (found === 'unresolved') return { ...unknown(), package: specifier };
  const file = found === 'folder' ? undefined : found.file;
  return file && !from.endsWith('.py') ? { kind: 'module', file } : { kind: 'package', specifier, from, file };
}

function commonJs({ scope }: Module): Value | undefined {
  const holder = scope.parent && read(scope.parent.names, 'module');
  return holder?.kind === 'object' ? read(holder.entries, 'exports') : undefined;
}

export function exportOf(machine: Machine, file: string, key: string, seen = new Set<string>()): Value | undefined {
  const module = seen.has(file) ? undefined : load(machine, file);
  if (!module) return undefined;
  seen.add(file);
  const own = read(module.outline.isPython ? module.scope.names : module.exports, key);
  if (own) return own;
  const starred = fromStars(machine, module, key, seen);
  const whole = starred || module.exports.size > 0 ? undefined : commonJs(module);
  if (!whole) return starred;
  const isListed = whole.kind === 'object' && whole.entries.has(key);
  if (key === 'default' && !isListed) return whole;
  return isListed || whole.kind !== 'object' || whole.instanceOf ? memberOf(machine, whole, key) : undefined;
}

export function fromStars(
  machine: Machine,
  { stars }: Module,
  key: string,
  seen = new Set<string>(),
): Value | undefined {
  for (const star of stars) {
    const value = 'file' in star && star.file && exportOf(machine, star.file, key, seen);
    if (value) return value;
  }
  const outside = stars.find(({ kind }) => kind === 'opaque');
  return outside && memberOf(machine, outside, key);
}

export function memberOfPackage(
  machine: Machine,
  { specifier, from, file }: Value & { kind: 'package' },
  key: string,
): Value {
  const inner = specifier.endsWith('.') ? specifier + key : `${specifier}.${key}`;
  const own = file === undefined ? undefined : exportOf(machine, file, key);
  // `from . import x` in an `__init__.py` asks the package for the very name that it is defining.
  if (own && !(own.kind === 'opaque' && own.origin === 'unknown')) return own;
  const found = machine.programs.resolve(from, inner);
  return found === 'package' || found === 'unresolved' ? (own ?? unknown(key)) : importFrom(machine, from, inner);
}

/** A module as a plain value: what `require` gives, or an object of its exports. Anything else is as it was. */
export function unwrap(machine: Machine, value: Value, seen = new Set<string>()): Value {
  if (value.kind === 'either') return either(optionsOf(value).map((one) => unwrap(machine, one)));
  if (value.kind !== 'module') return value;
  const module = seen.has(value.file) ? undefined : load(machine, value.file);
  if (!module) return unknown();
  seen.add(value.file);
  if (module.exports.size + module.stars.length === 0) return unwrap(machine, commonJs(module) ?? unknown(), seen);
  const starred = module.stars.map((star) => unwrap(machine, star, seen));
  const entries = starred.flatMap((star): [string, Slot][] => (star.kind === 'object' ? [...star.entries] : []));
  const isOpen = starred.some(({ kind }) => kind !== 'object');
  return mapping([...entries, ...module.exports], isOpen);
}
