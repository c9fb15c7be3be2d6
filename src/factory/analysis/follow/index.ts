// Reads factories in TypeScript, JavaScript and Python by following their calls.
import type { Sources } from '../../../syntax/sources.ts';
import type { Creator } from '../creator.ts';
import * as faults from '../faults.ts';
import { programsOf } from '../programs.ts';
import { call } from '../run/calls.ts';
import { Machine } from '../run/machine.ts';
import { memberOf } from '../run/members.ts';
import { opaque, usable, type Value } from '../run/values.ts';
import type { Reading } from '../verdict.ts';
import { appUse } from './app-use.ts';
import { siteOf } from './explore.ts';
import { findRegistry } from './registry.ts';
import { targetOf } from './target.ts';
import { Tracer, type Wanted } from './tracer.ts';
import { type Run, type Setting, weigh } from './weigh.ts';

function runFactory(machine: Machine, handler: string, factory: Value, wanted: Wanted): Run[] {
  return usable(factory.kind === 'function' ? factory : memberOf(machine, factory, 'create')).map((create) => {
    const at = create.kind === 'function' && !wanted.isTarget(create) ? create.code.at : { file: handler, line: 1 };
    const trace = new Tracer(machine, wanted);
    const args = { items: [opaque('input'), opaque('input')] };
    return { at, trace, result: machine.watch(trace, () => call(machine, create, args, siteOf('create', at))) };
  });
}

export function followFactories(sources: Sources, handler: string, creators: Creator[]): Reading[] {
  const programs = programsOf(sources);
  const machine = new Machine(programs);
  const models = creators.map(({ model }) => model);
  const registry = findRegistry(machine, sources, handler, models);
  const targets = new Map(creators.map((creator) => [creator, targetOf(machine, creator)]));
  const isOtherCreator = (callee: Value): boolean => [...targets.values()].some((isIt) => isIt?.(callee));

  // Every factory is run before any is weighed, because what they run does not count as used by the app.
  const all = creators.map((creator) => {
    const wanted = {
      name: creator.path.at(-1) ?? '',
      isTarget: targets.get(creator) ?? (() => false),
      isOtherCreator,
      models,
    };
    return {
      creator,
      runs: registry.factoriesOf(creator.model).flatMap((factory) => runFactory(machine, handler, factory, wanted)),
    };
  });
  const ours = new Set(all.flatMap(({ runs }) => runs).flatMap(({ trace }) => [...trace.entered]));
  const setting: Setting = { programs, handler, creators, isUsedByApp: appUse(sources, programs, handler, ours) };

  return all.map(({ creator, runs }) => {
    const top = { file: handler, line: 1 };
    const places = runs.flatMap(({ at, trace }) => [at, ...[...trace.entered].map((code) => code.at)]);
    const broken = faults.brokenFiles(creator, sources, [top, ...places]);
    if (runs.length === 0) {
      const open = registry.isOpen
        ? [faults.unreadable(creator, top, 'the list of factories cannot be read in full')]
        : broken;
      return { places, faults: open.length > 0 ? open : [faults.missing(creator, handler)] };
    }
    // A factory is often met twice, bare and inside a wrapper. The first that fails says it all.
    const each = runs.map((run) => weigh(setting, creator, run));
    const found = each.find((some) => some.some(({ verdict }) => verdict === 'fail')) ?? each.flat();
    if (targets.get(creator)) return { places, faults: [...found, ...broken] };
    const written = found.filter(({ diagnostic }) => diagnostic.code === 'factory.direct-write');
    return { places, faults: [faults.noCreator(creator), ...written] };
  });
}
