// Watches a run, and notes what it reaches.

import type { CallTrail } from '../faults.ts';
import type { CallCode, FunctionCode } from '../outline.ts';
import { CALLS_ROUTE, type RouteFit } from '../routes.ts';
import { call, enter } from '../run/calls.ts';
import type { Frame, Machine, Watcher } from '../run/machine.ts';
import {
  type Arguments,
  allOf,
  BLANK,
  type Closure,
  derive,
  type Opaque,
  opaque,
  optionsOf,
  usable,
  type Value,
  valuesIn,
} from '../run/values.ts';
import { KEEPS_CALLBACK, LOGS, PLAIN_WRITE, RUNS_CALLBACK } from '../vocabulary.ts';
import { changedRelation, commits, isStoredRow } from './changed-rows.ts';
import { apparentWrite, effectOf, type Write } from './effects.ts';
import type { Target } from './target.ts';

export interface TracedCall extends CallTrail {
  /** The functions that it is inside of, outermost first. */
  within: FunctionCode[];
}

/** A call of code that is not at hand. */
export interface OutsideCall {
  callee: Opaque;
  args: Arguments;
}

export interface Wanted {
  name: string;
  isTarget: Target;
  /** The audited function of another model. What that writes is the app's own doing. */
  isOtherCreator: Target;
  models: string[];
  /** Whether a request, such as `POST /orders`, runs the audited code. */
  fitOf?: (request: string) => RouteFit;
}

/** A field of a stored row is set. `column` is missing where its name is not known. */
export type Change = TracedCall & Write & { column?: string };

export class Tracer implements Watcher {
  /** The audited function, as it was called. */
  readonly reached: Value[] = [];
  /** It is called whatever any condition says. */
  isSurelyReached = false;
  /** Calls that may be the audited function, though that could not be shown. */
  readonly lookalikes: CallTrail[] = [];
  readonly entered = new Set<FunctionCode>();
  /** What the outermost function calls. */
  readonly called: string[] = [];
  readonly outsideCalls: OutsideCall[] = [];
  isCut = false;
  callsRoute = false;

  readonly #doubts: (TracedCall & { why: string })[] = [];
  readonly #changes: Change[] = [];
  #commits = false;
  /** The names in the calls so far. A row does not remember its table, but the query that read it names one. */
  readonly #names: string[] = [];
  readonly #writes: (TracedCall & Write)[] = [];
  /** Calls of a database layer that the app wrote itself. Each is a write unless what it runs shows more. */
  readonly #apparent = new Map<CallCode | undefined, TracedCall & Write>();
  /** How many callbacks that may never run, and how many audited functions of other models, enclose the present code. */
  readonly #inside = { kept: 0, otherCreator: 0 };

  constructor(
    private readonly machine: Machine,
    private readonly wanted: Wanted,
  ) {}

  get writes(): (TracedCall & Write)[] {
    return [...this.#writes, ...this.#apparent.values(), ...this.changes];
  }

  /** The changes of rows that a commit stores. */
  get changes(): Change[] {
    return this.#commits ? this.#changes : [];
  }

  get doubts(): (TracedCall & { why: string })[] {
    // In Python the session may be committed by code that was not followed. Elsewhere a row is mostly a plain object.
    const open = this.#commits ? [] : this.#changes.filter(({ at }) => at.file.endsWith('.py'));
    return [
      ...this.#doubts,
      ...open.map((step) => ({ ...step, why: 'a row is changed, which any commit would store' })),
    ];
  }

  readonly assigned = (holder: Opaque, column: string | undefined, site: CallCode): void => {
    if (this.#inside.otherCreator > 0 || !isStoredRow(holder)) return;
    const names = [...holder.path, ...this.#names];
    this.#changes.push({ kind: 'write', inserts: false, names, column, ...this.#stepOf(site) });
  };

  readonly call = (callee: Value, args: Arguments, site: CallCode): Value | undefined => {
    const { isTarget, isOtherCreator } = this.wanted;
    if (this.#frames().length === 1 && !site.label.includes('(')) this.called.push(site.label);
    if (callee.kind === 'opaque' && callee.origin === 'input' && CALLS_ROUTE.test(callee.path.at(-1) ?? '')) {
      this.#request(callee, args, site);
      return opaque('record');
    }
    if (isTarget(callee)) {
      this.#reach(callee, site);
      return opaque(callee.kind === 'class' ? 'global' : 'record');
    }
    if (isOtherCreator(callee)) {
      this.#explainCallers();
      if (callee.kind === 'function') this.#under('otherCreator', () => enter(this.machine, callee, args, site));
      return opaque('record');
    }
    if (callee.kind !== 'function' || this.#inside.otherCreator > 0) return undefined;
    this.entered.add(callee.code);
    this.builtin(args, site);
    return undefined;
  };

  readonly builtin = (args: Arguments, site: CallCode): void => {
    const write = this.#inside.otherCreator === 0 && apparentWrite(args, site);
    if (!write) return;
    this.#explainCallers();
    this.#apparent.set(site, { ...write, ...this.#stepOf(site) });
  };

  readonly outside = (callee: Opaque, args: Arguments, site: CallCode): void => {
    this.outsideCalls.push({ callee, args });
    this.#commits ||= commits(callee);
    const relation = changedRelation(callee);
    if (relation) this.assigned(callee, relation, site);
    this.#names.push(...site.names);
    if (this.#inside.otherCreator === 0) this.#weigh(callee, args, site);
    if (!callee.path.some((part) => LOGS.test(part))) this.#runCallbacks(callee, args, site);
  };

  readonly exhausted = (): void => {
    this.isCut = true;
  };

  /** A request for any other route is the app's own doing, as a call of any other of its functions is. */
  #request(callee: Opaque, { items: [route = BLANK] }: Arguments, site: CallCode): void {
    const fits = optionsOf(route).map((one) => (one.kind === 'text' && this.wanted.fitOf?.(one.text)) || 'unsure');
    if (fits.every((fit) => fit === 'other')) return;
    this.callsRoute = true;
    if (fits.includes('audited')) this.#reach(callee, site);
    else this.lookalikes.push(this.#stepOf(site));
  }

  #reach(callee: Value, site: CallCode): void {
    const { rescuing, unsure } = this.machine.run;
    this.#explainCallers();
    // A call proves nothing where only an error leads to it, or where it is put off.
    if (this.#inside.kept > 0 || rescuing > 0) {
      this.lookalikes.push(this.#stepOf(site));
      return;
    }
    this.reached.push(callee);
    this.isSurelyReached ||= unsure === 0;
  }

  #weigh(callee: Opaque, args: Arguments, site: CallCode): void {
    const { name, models } = this.wanted;
    const effect = effectOf(callee, args, site, models);
    // `service.create()` on a service that cannot be traced may be the audited function. `db.user.create()` is not.
    const isPlainWrite = effect?.kind === 'write' && PLAIN_WRITE.test(name) && !/service|use_?case/i.test(site.label);
    // What a library has built, such as a model or a router, may carry the app's functions.
    const isPlainImport = callee.origin === 'package' && !callee.path.includes('()') && !effect;
    const mayBeIt = callee.path.at(-1) === name && !isPlainWrite && !isPlainImport;
    if (mayBeIt) this.lookalikes.push(this.#stepOf(site));
    if (effect?.kind === 'write' && !mayBeIt) {
      this.#explainCallers();
      this.#writes.push({ ...effect, ...this.#stepOf(site) });
    } else if (effect) {
      const why = effect.kind === 'doubt' ? effect.why : 'the code that is called cannot be found';
      this.#doubts.push({ ...this.#stepOf(site), why });
    }
  }

  #runCallbacks(callee: Opaque, args: Arguments, site: CallCode): void {
    const machine = this.machine;
    const method = callee.path.at(-1) ?? callee.package ?? '';
    const run = (one: Closure): Value =>
      machine.under('unsure', () => call(machine, one, { items: [derive(callee, '()')], open: true }, site));
    for (const given of allOf(args).flatMap(usable)) {
      const isRun = this.wanted.isTarget(given) ? RUNS_CALLBACK.test(method) : !KEEPS_CALLBACK.test(method);
      const options = given.kind === 'object' && !given.instanceOf ? valuesIn(given.entries) : [];
      if (given.kind === 'function' && isRun) run(given);
      else for (const one of [given, ...options]) if (one.kind === 'function') this.#under('kept', () => run(one));
    }
  }

  #explainCallers(): void {
    for (const { site } of this.#frames()) this.#apparent.delete(site);
  }

  #under(counter: 'kept' | 'otherCreator', work: () => unknown): void {
    this.#inside[counter] += 1;
    work();
    this.#inside[counter] -= 1;
  }

  #frames(): Frame[] {
    return this.machine.run.stack.slice(1);
  }

  #stepOf(site: CallCode): TracedCall {
    const frames = this.#frames();
    const labels = [...frames.slice(1).map((frame) => frame.site?.label ?? ''), site.label];
    const chain = labels.filter((label, index) => label && label !== labels[index - 1]);
    return { at: site.at, chain, within: frames.flatMap(({ closure }) => closure?.code ?? []) };
  }
}
