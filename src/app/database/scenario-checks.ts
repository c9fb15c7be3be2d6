import { type AuditModel, validateAudit } from '../../../validators/audit.ts';
import type { Diagnostic } from '../../../validators/diagnostic.ts';
import { PATHS } from '../../../validators/paths.ts';
import { readWith } from '../../project/files.ts';
import type { Seed } from '../endpoint/seed.ts';
import { returnedIds } from '../endpoint/seed-checks.ts';
import { AppDatabase, CROWDED, type Observation } from './app-database.ts';
import {
  type CheckFindings,
  CLEANUP,
  DATABASE_CHECKS,
  type DatabaseCheck,
  DEPENDENTS,
  rowsLost,
  STORED,
} from './findings.ts';
import { compare, rowCount } from './snapshot.ts';
import { checkDependents, checkStored, type SeedingEffect } from './stored-rows.ts';

export interface DatabaseReport {
  /** The database that the app was seen to use. */
  name?: string;
  /** The checks that could not see everything, and why. Such a check has not passed. */
  notRun: Partial<Record<DatabaseCheck, string>>;
}

/** What preflight saw of one scenario. All but the first two are absent if its `up` failed. */
export interface ScenarioObservations {
  before: Observation;
  models: string[];
  first?: Seed;
  second?: Seed;
  /** With the first instance up, and again once the second has come and gone. */
  seeded?: Observation;
  afterSecond?: Observation;
}

/** The database checks of one preflight. */
export class ScenarioChecks {
  readonly #database: AppDatabase;
  readonly #audit?: AuditModel[];
  readonly #effects: SeedingEffect[] = [];
  readonly #doubts = new Map<DatabaseCheck, Set<string>>();
  #latest?: Observation;

  constructor(root: string, env: NodeJS.ProcessEnv) {
    this.#database = new AppDatabase(root, env);
    this.#audit = readWith(root, PATHS.audit, validateAudit).value?.models;
  }

  async begin(models: string[]): Promise<ScenarioObservations> {
    const latest = this.#latest && !this.#database.crowdedSince(this.#latest) ? this.#latest : undefined;
    return { before: latest ?? (await this.#database.look('keys')), models };
  }

  async count({ before, models }: ScenarioObservations): Promise<Observation> {
    const look = await this.#database.look('counts');
    await this.#database.recognise(before, look, models);
    return look;
  }

  /** `isClean` only if the app's database was seen to be as before. */
  async end(scenario: string, seen: ScenarioObservations): Promise<{ diagnostics: Diagnostic[]; isClean: boolean }> {
    const after = await this.#database.lookAfter(seen.before);
    this.#latest = after;
    await this.#database.recognise(seen.before, after, seen.models);
    if (this.#database.crowdedSince(seen.before) && after.snapshots.size > 0) {
      this.skip(CROWDED);
      return { diagnostics: [], isClean: false };
    }
    const cleanup = await this.#cleanup(seen, after);
    const diagnostics = [...this.#noted(CLEANUP, cleanup), ...(await this.#stored(scenario, seen))];
    return { diagnostics, isClean: !cleanup.notRun && cleanup.diagnostics.length === 0 };
  }

  skip(reason: string, checks: readonly DatabaseCheck[] = DATABASE_CHECKS): void {
    for (const check of checks) this.#noted(check, { diagnostics: [], notRun: reason });
  }

  /** The dependents that no scenario brought, each with a scenario that should have. */
  missingDependents(): [scenario: string, Diagnostic][] {
    if (!this.#audit && this.#effects.length > 0) this.skip(`It needs a valid ${PATHS.audit}.`, [DEPENDENTS]);
    // A scenario that went unseen may be the one that brings them.
    if (!this.#audit || this.#doubts.has(DEPENDENTS)) return [];
    const { missing, notRun } = checkDependents(this.#audit, this.#effects);
    if (notRun) this.skip(notRun, [DEPENDENTS]);
    return missing;
  }

  report(): DatabaseReport {
    const reasons = [...this.#doubts].map(([check, doubts]) => [check, [...doubts].join(' ')]);
    return { name: this.#database.name, notRun: Object.fromEntries(reasons) };
  }

  #noted(check: DatabaseCheck, { diagnostics, notRun }: CheckFindings): Diagnostic[] {
    if (notRun) this.#doubts.set(check, (this.#doubts.get(check) ?? new Set<string>()).add(notRun));
    return diagnostics;
  }

  async #cleanup(
    { before, seeded, afterSecond, second }: ScenarioObservations,
    after: Observation,
  ): Promise<CheckFindings> {
    const found = await this.#database.checkCleanup(before, after, second ? 'down' : 'failed-up');
    // In a database that began empty, this alone shows a teardown that deletes too much.
    const beside = seeded && afterSecond && this.#database.pair(seeded, afterSecond);
    const taken = (beside ? compare(...beside) : [])
      .filter(({ removed }) => removed > 0)
      .map(({ table, removed }) => rowsLost(table, removed, 'of another instance'))
      .filter(({ code }) => !found.diagnostics.some((finding) => finding.code === code));
    return { ...found, diagnostics: [...found.diagnostics, ...taken] };
  }

  async #stored(
    scenario: string,
    { before, seeded, first, second, models }: ScenarioObservations,
  ): Promise<Diagnostic[]> {
    const pair = seeded && this.#database.pair(before, seeded, { orGiven: true });
    if (!pair || !first) {
      this.skip(first ? this.#database.obstacle : `It needs a working up for "${scenario}".`, [STORED, DEPENDENTS]);
      return [];
    }
    const effect: SeedingEffect = { scenario, records: new Map(), growth: new Map() };
    for (const model of models) {
      const [ids, others] = [returnedIds(first, model), new Set(second ? returnedIds(second, model) : [])];
      const distinct = [...new Set(ids)];
      const shared = distinct.filter((id) => others.has(id)).length;
      effect.records.set(model, { count: distinct.length || (first.create[model]?.length ?? 0), shared });
    }
    const audited = this.#audit?.map(({ name }) => name) ?? [];
    for (const [model, table] of await this.#database.tablesOf([...models, ...audited], pair[1])) {
      const rowsBefore = rowCount(pair[0], table);
      if (!pair[0].unread.has(table))
        effect.growth.set(model, { table, rowsBefore, gained: rowCount(pair[1], table) - rowsBefore });
    }
    if (this.#database.name) this.#effects.push(effect);
    else this.skip(this.#database.obstacle, [DEPENDENTS]);
    return this.#noted(STORED, checkStored(effect));
  }
}
