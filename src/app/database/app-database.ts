import { setTimeout as sleep } from 'node:timers/promises';
import { scanApp } from '../../analysis/scan/index.ts';
import { projectPath } from '../../project/files.ts';
import { logLength, othersActedSince, othersAreSeeding } from '../endpoint/journal.ts';
import { unapprovedHosts } from '../hosts.ts';
import { loadSettings, type Settings } from '../settings.ts';
import { type Address, describeAddress, hostName, isSocket } from './address.ts';
import type { Depth } from './engines/session.ts';
import { findDatabases } from './find/index.ts';
import { type CheckFindings, checkCleanup, type Occasion } from './findings.ts';
import { withRowsNamed } from './leaks.ts';
import { compare, explain, readableTables, rowCount, type Snapshot, takeSnapshot } from './snapshot.ts';
import { tableOf } from './table-names.ts';

const SETTLE_MS = 500;
const SWITCHED_OFF = 'AUTONOMA_DATABASE_URL is "none".';
const NONE_FOUND = 'No PostgreSQL, MySQL, MongoDB or SQLite database was found.';
export const SET_URL = "Set AUTONOMA_DATABASE_URL to the app's database: postgres://, mysql://, mongodb:// or file:.";
const NOT_A_DATABASE =
  'AUTONOMA_DATABASE_URL is no postgres://, mysql:// or mongodb:// URL, and no SQLite file that exists.';

export const CROWDED = 'Another Test Planner process was seeding the database at the same time.';

/** What the databases held at one moment, and what tells whether another process has seeded since. */
export interface Observation {
  snapshots: Map<Address, Snapshot>;
  logLength: number;
  wasCrowded: boolean;
}

/** Looks at each database that the settings suggest, until a seeding has shown which one the app uses. */
export class AppDatabase {
  readonly #problems = new Map<Address, string>();
  readonly #isGiven: boolean;
  readonly #withoutAny: string;
  #candidates: Address[] = [];
  #used?: Address;
  #declared?: Promise<Map<string, string | undefined>>;

  constructor(
    private readonly root: string,
    env: NodeJS.ProcessEnv,
    { guesses = true } = {},
  ) {
    const settings = loadSettings(root, env);
    const { addresses, isGiven, isOff } = findDatabases(settings, env, guesses);
    this.#isGiven = isGiven;
    this.#withoutAny = isOff ? SWITCHED_OFF : isGiven ? NOT_A_DATABASE : NONE_FOUND;
    for (const address of addresses) {
      const refusal = refusalOf(address, settings, env);
      if (refusal) this.#problems.set(address, `${this.#name(address)} was not contacted: ${refusal}.`);
      else this.#candidates.push(address);
    }
  }

  /** The database that the app was seen to write to. */
  get name(): string | undefined {
    return this.#used && this.#name(this.#used);
  }

  get used(): Address | undefined {
    return this.#used;
  }

  /** Whether the settings name a database that we could not look at. */
  get hasUnread(): boolean {
    return this.#problems.size > 0;
  }

  async look(depth: Depth): Promise<Observation> {
    const look: Observation = {
      logLength: logLength(this.root),
      wasCrowded: othersAreSeeding(this.root),
      snapshots: new Map(),
    };
    for (const address of this.#candidates) {
      try {
        look.snapshots.set(address, await takeSnapshot(address, depth));
        this.#problems.delete(address);
      } catch (cause) {
        this.#problems.set(address, `${this.#name(address)} could not be read: ${explain(cause)}.`);
      }
    }
    if (!this.#used) this.#candidates = [...look.snapshots.keys()];
    return look;
  }

  /** The databases that let us in. No table is read. */
  async reach(): Promise<string[]> {
    const { snapshots } = await this.look('nothing');
    return [...new Set([...snapshots.keys()].map((address) => this.#name(address)))];
  }

  /** The rows that were left or lost between two looks. */
  async checkCleanup(before: Observation, after: Observation, occasion: Occasion): Promise<CheckFindings> {
    const pair = this.pair(before, after);
    if (!pair || !this.#used) return { diagnostics: [], notRun: this.obstacle };
    const found = checkCleanup(...pair, occasion);
    return { ...found, diagnostics: await withRowsNamed(this.root, this.#used, pair, found.diagnostics) };
  }

  /** An app may finish deleting after it has answered, so a difference gets a second look. */
  async lookAfter(before: Observation): Promise<Observation> {
    const after = await this.look('keys');
    const pair = this.pair(before, after);
    if (!pair || compare(...pair).length === 0) return after;
    await sleep(SETTLE_MS);
    return this.look('keys');
  }

  crowdedSince(look: Observation): boolean {
    return look.wasCrowded || othersActedSince(this.root, look.logLength);
  }

  /** The app's database is the one that gained rows when these models were seeded. */
  async recognise(before: Observation, after: Observation, models: string[]): Promise<void> {
    for (const address of this.#used ? [] : this.#candidates) {
      const [old, current] = [before.snapshots.get(address), after.snapshots.get(address)];
      if (!old || !current) continue;
      const grown = readableTables(old, current).filter((table) => rowCount(current, table) > rowCount(old, table));
      if (grown.length === 0 || !(this.#isGiven || (await this.#holdsAny(grown, models, current)))) continue;
      this.#used = address;
      this.#candidates = [address];
      return;
    }
  }

  /** The app's database at two moments. `orGiven` takes the person's word that it is the app's. */
  pair(before: Observation, after: Observation, { orGiven = false } = {}): [Snapshot, Snapshot] | undefined {
    const address = this.#used ?? (orGiven && this.#isGiven ? this.#candidates[0] : undefined);
    const [old, current] = [before, after].map(({ snapshots }) => address && snapshots.get(address));
    return old && current && [old, current];
  }

  /** By model. One that matches no table is left out. */
  async tablesOf(models: string[], { tables }: Snapshot): Promise<Map<string, string>> {
    this.#declared ??= scanApp(this.root).then(
      (inventory) => new Map(inventory.models.map(({ name, table }) => [name, table])),
      () => new Map(),
    );
    const declared = await this.#declared;
    const found = models.map((model) => [model, tableOf(model, declared.get(model), [...tables.keys()])]);
    return new Map(found.filter((entry): entry is [string, string] => entry[1] !== undefined));
  }

  /** Why there is no pair. */
  get reasons(): string {
    if (this.#used) return this.#problems.get(this.#used) ?? `${this.name} could not be read each time.`;
    const idle = this.#candidates.map(
      (address) => `No seeded row was seen in ${this.#name(address)}, so the app may not use it.`,
    );
    return [...new Set([...idle, ...this.#problems.values()])].join(' ') || this.#withoutAny;
  }

  /** The reasons, with what to do. */
  get obstacle(): string {
    return this.#used || this.#isGiven ? this.reasons : `${this.reasons} ${SET_URL}`;
  }

  /** Names are tried first, which spares a run of tests the scan. If no model matches a table, any table counts. */
  async #holdsAny(tables: string[], models: string[], snapshot: Snapshot): Promise<boolean> {
    if (models.some((model) => tableOf(model, undefined, tables))) return true;
    const seeded = [...(await this.tablesOf(models, snapshot)).values()];
    return seeded.length === 0 || seeded.some((table) => tables.includes(table));
  }

  #name(address: Address): string {
    return describeAddress(
      address.engine === 'sqlite' ? { ...address, path: projectPath(this.root, address.path) } : address,
    );
  }
}

function refusalOf(address: Address, settings: Settings, env: NodeJS.ProcessEnv): string | undefined {
  if (address.engine === 'sqlite' || isSocket(address)) return undefined;
  const host = hostName(address);
  if (!host) return 'its host is no host name';
  if (unapprovedHosts(settings, env, [`http://${host}`]).length === 0) return undefined;
  return `it is not on this machine. A person can allow it with \`test-planner preflight --allow-host ${host}\``;
}
