import { type FunctionCode, siteOf } from '../outline.ts';
import { call, instanceOf } from '../run/calls.ts';
import type { Machine, Watcher } from '../run/machine.ts';
import { memberOf } from '../run/members.ts';
import { load, unwrap } from '../run/modules.ts';
import { allOf, type Closure, optionsOf, type Value, valuesIn } from '../run/values.ts';

/** A shared wrapper is run once for each function that it stands around, up to this. */
const MOST_WRAPPINGS = 20;

/** The functions that a value holds, at any depth. Those of a class are bound to an instance of it. */
export function closuresIn(machine: Machine, value: Value, seen = new Set<Value>()): Closure[] {
  const inside = (values: Value[]): Closure[] => values.flatMap((inner) => closuresIn(machine, inner, seen));
  if (seen.has(value)) return [];
  seen.add(value);
  return optionsOf(value).flatMap((one) => {
    if (one.kind === 'function') return [one];
    if (one.kind === 'list') return inside(one.items);
    if (one.kind === 'opaque') return inside(one.wraps ?? []);
    if (one.kind === 'object' && !one.instanceOf) return inside(valuesIn(one.entries));
    if (one.kind !== 'class' && one.kind !== 'object') return [];
    const self = one.kind === 'class' ? instanceOf(machine, one) : one;
    const owner = one.kind === 'class' ? one : one.instanceOf;
    const keys = [...(owner?.entries.keys() ?? []), ...(self.kind === 'object' ? self.entries.keys() : [])];
    const members = keys
      .filter((key) => !/^(constructor|__init__)$/.test(key))
      .map((key) => memberOf(machine, self, key));
    return members.filter((member) => member.kind === 'function');
  });
}

/** What other code can get from a file: its exports, and in Python every name. */
export function offeredBy(machine: Machine, file: string): Value[] {
  const module = load(machine, file);
  if (!module) return [];

  if (module.outline.isPython) return valuesIn(module.scope.names);
  return [unwrap(machine, { kind: 'module', file })];
}

/**
 * Runs each function of a file that something outside may call, with arguments that are not known: what the file
 * exports, what it hands to a framework, and what those return. A function that nothing can reach is not run.
 */
export function explore(
  machine: Machine,
  file: string,
  watcher: Watcher,
  skips = (_closure: Closure): boolean => false,
): void {
  const offered = offeredBy(machine, file).flatMap((value) => closuresIn(machine, value));
  const handed = (machine.handedOut.get(file) ?? []).flatMap((value) => closuresIn(machine, value));
  const own = offered.filter((closure) => closure.code.at.file === file && !skips(closure));
  // A wrapper from another file may stand around the file's own function.
  const isWrapper = ({ code, scope }: Closure): boolean =>
    code.at.file !== file && scope.home !== scope.module.scope && !scope.inClass;
  const waiting = [...handed, ...own, ...offered.filter(isWrapper)];
  const later = (value: Value): number => waiting.push(...closuresIn(machine, value));
  const watching: Watcher = {
    ...watcher,
    mentioned: (value) => value.kind === 'function' && value.code.at.file === file && later(value),
    outside(callee, args, site) {
      watcher.outside?.(callee, args, site);
      allOf(args).forEach(later);
    },
  };
  const times = new Map<FunctionCode, number>();
  for (const closure of waiting) {
    const count = times.get(closure.code) ?? 0;
    times.set(closure.code, count + 1);
    if (count > (closure.code.at.file === file ? 0 : MOST_WRAPPINGS)) continue;
    const site = siteOf(closure.code.name, closure.code.at);
    later(machine.watch(watching, () => call(machine, closure, { items: [], open: true }, site)));
  }
}
