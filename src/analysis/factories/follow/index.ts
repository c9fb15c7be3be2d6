// Reads factories in TypeScript, JavaScript and Python by following their calls.
import type { Model } from '../../scan/inventory.ts';
import type { Sources } from '../../syntax/sources.ts';
import type { Creator } from '../creator.ts';
import * as faults from '../faults.ts';
import { siteOf } from '../outline.ts';
import { programsOf } from '../programs.ts';
import { type FactoryReport, reportOf } from '../report.ts';
import type { RouteJudge } from '../routes.ts';
import { call } from '../run/calls.ts';
import { Machine } from '../run/machine.ts';
import { memberOf } from '../run/members.ts';
import { opaque, optionsOf, usable, type Value } from '../run/values.ts';
import { appUse } from './app-use.ts';
import { checkBackdate } from './backdate.ts';
import { findRegistry } from './registry.ts';
import { targetOf } from './target.ts';
import { Tracer, type Wanted } from './tracer.ts';
import { type Run, type Surroundings, weigh } from './weigh.ts';

function runFactory(machine: Machine, handler: string, factory: Value, wanted: Wanted): Run[] {
  return usable(factory.kind === 'function' ? factory : memberOf(machine, factory, 'create')).map((create) => {
    const at = create.kind === 'function' && !wanted.isTarget(create) ? create.code.at : { file: handler, line: 1 };
    const trace = new Tracer(machine, wanted);
    const args = { items: [opaque('input'), opaque('input')] };
    return { at, trace, result: machine.watch(trace, () => call(machine, create, args, siteOf('create', at))) };
  });
}

export function followFactories(
  sources: Sources,
  handler: string,
  creators: Creator[],
  judge: RouteJudge,
  schema: Model[],
): FactoryReport[] {
  const programs = programsOf(sources);
  const machine = new Machine(programs);
  const models = creators.map(({ model }) => model);
  const registry = findRegistry(machine, sources, handler, models);
  const targets = new Map(creators.map((creator) => [creator, targetOf(machine, creator)]));
  const isOtherCreator = (callee: Value): boolean => [...targets.values()].some((isIt) => isIt?.(callee));

  // Every factory is run before any is weighed, because what they run does not count as used by the app.
  const all = creators.map((creator) => {
    const isTarget = targets.get(creator) ?? (() => false);
    const fitOf = (request: string) => judge(creator, request);
    const wanted = { name: creator.path.at(-1) ?? '', isTarget, isOtherCreator, models, fitOf };
    const factories = registry.factoriesOf(creator.model);
    const runs = factories.flatMap((factory) => runFactory(machine, handler, factory, wanted));
    const backdating = factories
      .flatMap((factory) => (factory.kind === 'object' ? optionsOf(memberOf(machine, factory, 'backdate')) : []))
      .flatMap((one) => (one.kind === 'function' ? checkBackdate(machine, one, creator, wanted, schema) : []));
    return { creator, runs, backdating };
  });
  const ours = new Set(all.flatMap(({ runs }) => runs).flatMap(({ trace }) => [...trace.entered]));
  const isUsedByApp = appUse(sources, programs, handler, ours);
  const surroundings: Surroundings = { programs, handler, creators, isUsedByApp };

  return all.map(({ creator, runs, backdating }) => {
    const top = { file: handler, line: 1 };
    const places = runs.flatMap(({ at, trace }) => [at, ...[...trace.entered].map((code) => code.at)]);
    const broken = faults.brokenFiles(creator, sources, [top, ...places]);
    if (runs.length === 0) {
      const open = registry.isOpen
        ? [faults.unreadable(creator, top, 'the list of factories cannot be read in full')]
        : broken;
      return reportOf(creator, open.length > 0 ? open : [faults.missing(creator, handler)], places);
    }
    // A factory is often met twice, bare and inside a wrapper. The first that fails says it all.
    const each = runs.map((run) => weigh(surroundings, creator, run));
    const found = each.find((some) => some.some(({ verdict }) => verdict === 'fail')) ?? each.flat();
    const callsRoute = runs.some(({ trace }) => trace.callsRoute);
    if (targets.get(creator) || callsRoute)
      return { ...reportOf(creator, [...found, ...backdating, ...broken], places), callsRoute };
    const written = found.filter(({ diagnostic }) => diagnostic.code === 'factory.direct-write');
    return reportOf(creator, [faults.noCreator(creator), ...written], places);
  });
}
