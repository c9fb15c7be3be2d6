import { type AuditModel, validateAudit } from '../../../validators/audit.ts';
import type { Diagnostic } from '../../../validators/diagnostic.ts';
import { PATHS } from '../../../validators/paths.ts';
import { compare, rowCount } from '../../database/snapshot.ts';
import { readWith } from '../../project/files.ts';
import type { Seed } from '../seed.ts';
import { returnedIds } from '../seed-checks.ts';
import {
  CLEANUP,
  checkCleanup,
  DATABASE_CHECKS,
  type DatabaseCheck,
  DEPENDENTS,
  rowsLost,
  STORED,
  type Verdict,
} from './findings.ts';
import { CROWDED, type Look, Lookout } from './lookout.ts';
import { checkDependents, checkStored, type Observation } from './stored.ts';

export interface DatabaseReport {
  /** The database that the app was seen to use. */
  name?: string;
  /** The checks that could not see everything, and why. Such a check has not passed. */
  notRun: Partial<Record<DatabaseCheck, string>>;
}

/** What preflight saw of one scenario. All but the first two are absent if its `up` failed. */
export interface Trace {
  before: Look;
  models: string[];
  first?: Seed;
  second?: Seed;
  /** With the first instance up, and again once the second has come and gone. */
  seeded?: Look;
  afterSecond?: Look;
}

/** The database checks of one preflight. */
export class Inspection {
  readonly #lookout: Lookout;
  readonly #audit?: AuditModel[];
  readonly #observations: Observation[] = [];
  readonly #doubts = new Map<DatabaseCheck, Set<string>>();
  #latest?: Look;

  constructor(root: string, env: NodeJS.ProcessEnv) {
    this.#lookout = new Lookout(root, env);
    this.#audit = readWith(root, PATHS.audit, validateAudit).value?.models;
  }

  async begin(models: string[]): Promise<Trace> {
    const latest = this.#latest && !this.#lookout.crowdedSince(this.#latest) ? this.#latest : undefined;
    return { before: latest ?? (await this.#lookout.look('keys')), models };
  }

  async count({ before, models }: Trace): Promise<Look> {
    const look = await this.#lookout.look('counts');
    await this.#lookout.recognise(before, look, models);
    return look;
  }

  /** `isClean` only if the app's database was seen to be as before. */
  async end(scenario: string, trace: Trace): Promise<{ diagnostics: Diagnostic[]; isClean: boolean }> {
    const lookout = this.#lookout;
    const after = await lookout.lookAfter(trace.before);
    this.#latest = after;
    await lookout.recognise(trace.before, after, trace.models);
    if (lookout.crowdedSince(trace.before) && after.snapshots.size > 0) {
      this.skip(CROWDED);
      return { diagnostics: [], isClean: false };
    }
    const cleanup = this.#cleanup(trace, after);
    const diagnostics = [...this.#noted(CLEANUP, cleanup), ...(await this.#stored(scenario, trace))];
    return { diagnostics, isClean: !cleanup.notRun && cleanup.diagnostics.length === 0 };
  }

  skip(reason: string, checks: readonly DatabaseCheck[] = DATABASE_CHECKS): void {
    for (const check of checks) this.#noted(check, { diagnostics: [], notRun: reason });
  }

  /** The dependents that no scenario brought, each with a scenario that should have. */
  missingDependents(): [scenario: string, Diagnostic][] {
    if (!this.#audit && this.#observations.length > 0) this.skip(`It needs a valid ${PATHS.audit}.`, [DEPENDENTS]);
    // A scenario that went unseen may be the one that brings them.
    if (!this.#audit || this.#doubts.has(DEPENDENTS)) return [];
    const verdict = checkDependents(this.#audit, this.#observations);
    return this.#noted(DEPENDENTS, verdict).map((finding, index) => [verdict.scenarios[index] ?? '', finding]);
  }

  report(): DatabaseReport {
    const reasons = [...this.#doubts].map(([check, doubts]) => [check, [...doubts].join(' ')]);
    return { name: this.#lookout.name, notRun: Object.fromEntries(reasons) };
  }

  #noted(check: DatabaseCheck, { diagnostics, notRun }: Verdict): Diagnostic[] {
    if (notRun) this.#doubts.set(check, (this.#doubts.get(check) ?? new Set<string>()).add(notRun));
    return diagnostics;
  }

  #cleanup({ before, seeded, afterSecond, second }: Trace, after: Look): Verdict {
    const whole = this.#lookout.pair(before, after);
    if (!whole) return { diagnostics: [], notRun: this.#lookout.obstacle };
    const verdict = checkCleanup(...whole, second ? 'down' : 'failed-up');
    // In a database that began empty, this alone shows a teardown that deletes too much.
    const beside = seeded && afterSecond && this.#lookout.pair(seeded, afterSecond);
    const taken = (beside ? compare(...beside) : [])
      .filter(({ removed }) => removed > 0)
      .map(({ table, removed }) => rowsLost(table, removed, 'of another instance'))
      .filter(({ code }) => !verdict.diagnostics.some((finding) => finding.code === code));
    return { ...verdict, diagnostics: [...verdict.diagnostics, ...taken] };
  }

  async #stored(scenario: string, { before, seeded, first, second, models }: Trace): Promise<Diagnostic[]> {
    const pair = seeded && this.#lookout.pair(before, seeded, { orGiven: true });
    if (!pair || !first) {
      this.skip(first ? this.#lookout.obstacle : `It needs a working up for "${scenario}".`, [STORED, DEPENDENTS]);
      return [];
    }
    const observation: Observation = { scenario, records: new Map(), growth: new Map() };
    for (const model of models) {
      const [ids, others] = [returnedIds(first, model), new Set(second ? returnedIds(second, model) : [])];
      const distinct = [...new Set(ids)];
      const shared = distinct.filter((id) => others.has(id)).length;
      observation.records.set(model, { count: distinct.length || (first.create[model]?.length ?? 0), shared });
    }
    const audited = this.#audit?.map(({ name }) => name) ?? [];
    for (const [model, table] of await this.#lookout.tablesOf([...models, ...audited], pair[1])) {
      const rowsBefore = rowCount(pair[0], table);
      if (!pair[0].unread.has(table))
        observation.growth.set(model, { table, rowsBefore, gained: rowCount(pair[1], table) - rowsBefore });
    }
    if (this.#lookout.name) this.#observations.push(observation);
    else this.skip(this.#lookout.obstacle, [DEPENDENTS]);
    return this.#noted(STORED, checkStored(observation));
  }
}
