// Reads factories in TypeScript, JavaScript and Python by following their calls.
import type { Sources } from '../../../syntax/sources.ts';
import { type Creator, namesModel } from '../creator.ts';
import * as faults from '../faults.ts';
import { isSeedingFile } from '../file-kinds.ts';
import type { FunctionCode } from '../lower/code.ts';
import { programsOf } from '../programs.ts';
import { Machine } from '../run/machine.ts';
import { memberOf } from '../run/members.ts';
import { usable, type Value } from '../run/values.ts';
import type { Fault, Reading } from '../verdict.ts';
import { appUse } from './app-use.ts';
import type { Write } from './effects.ts';
import { siteOf } from './explore.ts';
import { checkExtraction } from './extraction.ts';
import { findRegistry } from './registry.ts';
import { targetOf } from './target.ts';
import { type Trace, type TracedStep, traceFactory } from './trace.ts';

interface Setting {
  machine: Machine;
  handler: string;
  creators: Creator[];
  isUsedByApp: (code: FunctionCode) => boolean;
}

/** A function with such a name passes a write on, and adds none of the app's rules. */
const PLAIN_WRITE =
  /^(insert\w*|create|save|update|upsert|delete|add|put|set|write|persist|query|exec|execute|run|transaction|\w*(Transaction|_transaction))$/;
const isPlain = ({ name, owner = '', at }: FunctionCode): boolean =>
  PLAIN_WRITE.test(name) && !/service/i.test(owner + at.file);

const isOurs = ({ handler }: Setting, { within }: TracedStep, file: string): boolean =>
  file === handler || file === within[0]?.at.file || isSeedingFile(file);

/** The named functions between the factory's own code and a call. What stands before that code only called it back. */
function functionsAround(setting: Setting, step: TracedStep): FunctionCode[] {
  const lastOwn = step.within.findLastIndex(({ at }) => isOurs(setting, step, at.file));
  return step.within.slice(lastOwn + 1).filter((code) => code.name !== '' && !isPlain(code));
}

/** A write inside a function that the app itself uses is the app's, unless it makes the very record a second way. */
function judgeWrite(setting: Setting, creator: Creator, write: TracedStep & Write): Fault[] {
  const { creators, isUsedByApp } = setting;
  const named = functionsAround(setting, write);
  const isSameRecord = write.inserts && namesModel(write.names, creator.model);
  if (isSameRecord || (write.sqlAt && isOurs(setting, write, write.sqlAt.file)))
    return [faults.directWrite(creator, write)];
  if (named.some(isUsedByApp)) return [];
  const [first] = named;
  if (!first || !creators.some(({ file }) => file === first.at.file)) return [faults.directWrite(creator, write)];
  return [faults.unresolved(creator, write, `${first.name} writes, and the app was not seen to use it`)];
}

function judgeTrace(setting: Setting, creator: Creator, trace: Trace, at: FunctionCode['at']): Fault[] {
  const { machine, handler, isUsedByApp } = setting;
  const written = trace.writes.flatMap((write) => judgeWrite(setting, creator, write));
  const doubts = trace.doubts
    .filter((doubt) => trace.reached.length === 0 || !functionsAround(setting, doubt).some(isUsedByApp))
    .map((doubt) => faults.unresolved(creator, doubt, doubt.why));
  if (trace.reached.length === 0) {
    const maybe = trace.lookalikes.map((step) =>
      faults.unresolved(creator, step, `it is not certain that ${creator.label} is called`),
    );
    const open = [...maybe, ...doubts];
    if (written.some(({ verdict }) => verdict === 'fail')) return written;
    return open.length > 0 ? open : [faults.notCalled(creator, at, trace.called)];
  }
  const isSetApart = creator.file === handler || creator.file === at.file || isSeedingFile(creator.file);
  const own = trace.reached.flatMap((one) =>
    one.kind === 'function' && isSetApart && !isUsedByApp(one.code) ? [faults.ownCreator(creator, one.code.at)] : [],
  );
  const origin = creator.extractedFrom
    ? checkExtraction(machine.programs, creator, creator.extractedFrom, trace.reached)
    : own;
  return [...written, ...doubts, ...origin];
}

export function followFactories(sources: Sources, handler: string, creators: Creator[]): Reading[] {
  const machine = new Machine(programsOf(sources));
  const models = creators.map(({ model }) => model);
  const registry = findRegistry(machine, sources, handler, models);
  const targets = creators.map((creator) => targetOf(machine, creator));
  const top = { file: handler, line: 1 };

  const traced = creators.map((creator, index) => {
    const isTarget = targets[index] ?? (() => false);
    const wanted = {
      name: creator.path.at(-1) ?? '',
      isTarget,
      isOtherCreator: (callee: Value) => targets.some((is) => is?.(callee)),
      models,
    };
    const creates = registry
      .factoriesOf(creator.model)
      .flatMap((factory) => usable(factory.kind === 'function' ? factory : memberOf(machine, factory, 'create')));
    return creates.map((create) => {
      const at = create.kind === 'function' && !isTarget(create) ? create.code.at : top;
      return { at, trace: traceFactory(machine, create, siteOf('create', at), wanted) };
    });
  });
  const ours = new Set(traced.flat().flatMap(({ trace }) => [...trace.entered]));
  const setting: Setting = {
    machine,
    handler,
    creators,
    isUsedByApp: appUse(sources, machine.programs, handler, ours),
  };

  return creators.map((creator, index) => {
    const traces = traced[index] ?? [];
    const entered = traces.flatMap(({ trace }) => [...trace.entered]);
    const places = [...traces.map(({ at }) => at), ...entered.map(({ at }) => at)];
    const broken = [top, ...places]
      .flatMap(({ file }) => sources.problems.get(file) ?? [])
      .map((problem) => faults.unreadable(creator, problem, 'this file does not parse'));
    if (traces.length === 0) {
      const open = registry.isOpen
        ? [faults.unreadable(creator, top, 'the list of factories is put together in a way that cannot be read')]
        : broken;
      return { places, faults: open.length > 0 ? open : [faults.missing(creator, handler)] };
    }
    // A factory is often met twice, bare and inside a wrapper. The first that fails says it all.
    const each = traces.map(({ trace, at }) => judgeTrace(setting, creator, trace, at));
    const found = each.find((some) => some.some(({ verdict }) => verdict === 'fail')) ?? each.flat();
    if (targets[index]) return { places, faults: [...found, ...broken] };
    return {
      places,
      faults: [
        faults.noCreator(creator),
        ...found.filter(({ diagnostic }) => diagnostic.code === 'factory.direct-write'),
      ],
    };
  });
}
