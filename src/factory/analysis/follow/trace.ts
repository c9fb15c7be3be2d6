// Runs one factory's `create`, and notes what it reaches.
import type { Step } from '../faults.ts';
import type { CallCode, FunctionCode } from '../lower/code.ts';
import { call } from '../run/calls.ts';
import type { Machine, Watcher } from '../run/machine.ts';
import { type Arguments, allOf, BLANK, derive, type Opaque, opaque, usable, type Value } from '../run/values.ts';
import { KEEPS_CALLBACK, LOGS, RUNS_CALLBACK } from '../vocabulary.ts';
import { effectOf, type Write } from './effects.ts';
import type { Target } from './target.ts';

export interface TracedStep extends Step {
  /** The functions that it is inside of, outermost first. */
  within: FunctionCode[];
}

export interface Trace {
  /** The audited function, as it was called. */
  reached: Value[];
  writes: (TracedStep & Write)[];
  doubts: (TracedStep & { why: string })[];
  /** Calls that may be the audited function, though that could not be shown. */
  lookalikes: Step[];
  entered: Set<FunctionCode>;
  /** What `create` itself calls. */
  called: string[];
}

export interface Wanted {
  name: string;
  isTarget: Target;
  /** The audited function of another model. What that writes is the app's own doing. */
  isOtherCreator: Target;
  models: string[];
}

export const emptyTrace = (): Trace => ({
  reached: [],
  writes: [],
  doubts: [],
  lookalikes: [],
  entered: new Set(),
  called: [],
});

export function tracer(machine: Machine, wanted: Wanted, trace: Trace): Required<Pick<Watcher, 'call' | 'outside'>> {
  const frames = () => machine.run.stack.slice(1);
  const stepOf = (site: CallCode): TracedStep => {
    const labels = [
      ...frames()
        .slice(1)
        .map((frame) => frame.site?.label ?? ''),
      site.label,
    ];
    const within = frames().flatMap(({ closure }) => closure?.code ?? []);
    return { at: site.at, within, chain: labels.filter((label, index) => label && label !== labels[index - 1]) };
  };
  // A call counts for nothing where only an error leads to it, or where it is put off.
  let putOff = 0;

  function runCallbacks(callee: Opaque, args: Arguments, site: CallCode): void {
    const method = callee.path.at(-1) ?? '';
    if (callee.path.some((part) => LOGS.test(part))) return;
    const given = callee.origin === 'global' && method === 'Promise' ? opaque('global') : derive(callee, '()');
    const isKept = Number(KEEPS_CALLBACK.test(method));
    putOff += isKept;
    for (const one of allOf(args).flatMap(usable)) {
      if (wanted.isTarget(one) && !RUNS_CALLBACK.test(`${method || callee.package}`))
        trace.lookalikes.push(stepOf(site));
      else if (one.kind === 'function')
        machine.under('unsure', () => call(machine, one, { items: [given], open: true }, site));
    }
    putOff -= isKept;
  }

  return {
    call(callee, _args, site) {
      if (frames().length === 1 && !site.label.includes('(')) trace.called.push(site.label);
      if (wanted.isTarget(callee)) {
        if (putOff > 0 || machine.run.rescuing > 0) trace.lookalikes.push(stepOf(site));
        else trace.reached.push(callee);
        return callee.kind === 'class' ? opaque('global') : opaque('record');
      }
      if (wanted.isOtherCreator(callee)) return opaque('record');
      if (callee.kind === 'function') trace.entered.add(callee.code);
      return undefined;
    },
    outside(callee, args, site) {
      const effect = effectOf(callee, args, site, wanted.models);
      const isNamesake = callee.path.at(-1) === wanted.name;
      // `service.create()` on a service that cannot be traced is no more a write than it is the audited function.
      const mayBeIt =
        isNamesake &&
        (effect?.kind !== 'write' || /service|use_?case/i.test(site.label)) &&
        (callee.origin !== 'package' || effect !== undefined);
      if (mayBeIt) trace.lookalikes.push(stepOf(site));
      if (effect?.kind === 'write' && !mayBeIt) trace.writes.push({ ...effect, ...stepOf(site) });
      else if (effect)
        trace.doubts.push({
          ...stepOf(site),
          why: effect.kind === 'doubt' ? effect.why : 'the code that is called cannot be found',
        });
      runCallbacks(callee, args, site);
    },
  };
}

export function traceFactory(machine: Machine, create: Value, site: CallCode, wanted: Wanted): Trace {
  const trace = emptyTrace();
  let isCut = false;
  const watcher: Watcher = {
    ...tracer(machine, wanted, trace),
    exhausted: () => {
      isCut = true;
    },
  };
  machine.watch(watcher, () => call(machine, create, { items: [opaque('input'), opaque('input'), BLANK] }, site));
  if (isCut)
    trace.doubts.push({ at: site.at, chain: [], within: [], why: 'the code is too deep or too long to follow' });
  return trace;
}
