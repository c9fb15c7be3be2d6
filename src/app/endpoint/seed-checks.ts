import { type Diagnostic, error, warning } from '../../../validators/diagnostic.ts';
import { eachString, isMapping } from '../../../validators/reading/document.ts';
import { groupBy } from '../../project/collections.ts';
import { authKinds } from '../../runtime/auth.ts';
import { looksSecret } from '../../runtime/redact.ts';
import type { Discover } from './discover.ts';
import { rowsOf } from './recipe-fit.ts';
import type { Seed, Seeding } from './seed.ts';

const SLOW_UP_MS = 30_000;
/** Most tests seed `standard`, and the proof does so several times for each. */
const HEAVY = { records: 60, ms: 2000 };

function returned(seed: Seed, model: string): unknown[] {
  const rows = seed.refs[model];
  return Array.isArray(rows) ? rows : [];
}

export const returnedIds = (seed: Seed, model: string): string[] =>
  returned(seed, model).flatMap((row) => (isMapping(row) && row.id !== undefined ? JSON.stringify(row.id) : []));

export const countRecords = (seed: Seed): number =>
  Object.keys(seed.refs).flatMap((model) => returned(seed, model)).length;

export function checkCounts(seed: Seed, { recipe, file }: Seeding, schema: Discover['schema']): Diagnostic[] {
  const rows = Object.entries(seed.create).flatMap(([top, own]) => own.flatMap((row) => [...rowsOf(schema, top, row)]));
  const fix = "Make the handler create every record, and answer with the SDK's refs unchanged.";
  return [...groupBy(rows, ([model]) => model)].flatMap(([model, listed]) => {
    const made = returned(seed, model).length;
    const message = `The scenario lists ${listed.length} ${model}, and up returned ${made}.`;
    return made === listed.length
      ? []
      : error({ code: 'lifecycle.counts', file, line: recipe.lineOf?.(model), message, fix });
  });
}

export function checkAuth({ auth }: Seed): Diagnostic[] {
  if (authKinds(auth).length > 0) return [];
  const message =
    'up returned no cookies, headers or credentials in auth, and no localStorage or sessionStorage, so no test can log in. Other keys, such as token, have no effect.';
  const fix =
    "Return a real session from the logIn of a person's factory, and give that record an _alias. An auth callback's user is null unless a model is called User: then take the person from refs.";
  return [error({ code: 'lifecycle.auth.empty', message, fix })];
}

export function checkRefsForSecrets(seed: Seed): Diagnostic[] {
  const places = new Set<string>();
  eachString(seed.refs, (text, path) => {
    const keys = path.filter((key) => typeof key === 'string');
    if (looksSecret(keys.at(-1) ?? '', text)) places.add(keys.join('.'));
  });
  if (places.size === 0) return [];
  const message = `refs holds what looks like a secret: ${[...places].join(', ')}. Anyone who sees the refs token can read it.`;
  const fix = 'Return from each factory only the id and what teardown and auth need.';
  return [warning({ code: 'lifecycle.up.secret-in-refs', message, fix })];
}

export function checkSpeed(upMs: number): Diagnostic[] {
  if (upMs <= SLOW_UP_MS) return [];
  const message = `up took ${Math.round(upMs / 1000)} s. The dashboard may give up after 30 s, and then sends the same run again.`;
  const fix = 'Shorten the scenario, or speed up its slowest factory.';
  return [warning({ code: 'lifecycle.up.slow', message, fix })];
}

/** Two instances that were given the same row share it, and the first `down` takes it from the other. */
export function checkSeparate(first: Seed, second: Seed): Diagnostic[] {
  const models = Object.keys(first.refs).filter((model) => returnedIds(first, model).length > 0);
  const shared = models.filter((model) => {
    const taken = new Set(returnedIds(first, model));
    return returnedIds(second, model).some((id) => taken.has(id));
  });
  if (shared.length === 0) return [];
  // Some rows, such as tags, are meant to be shared. If every model is, there was only ever one instance.
  const report = shared.length === models.length ? error : warning;
  const message = `Two instances were given the same records of ${shared.join(', ')}, so tests in parallel can disturb each other.`;
  const fix = 'Put {{testRunId}} into the values that identify them, and make the factory create a new row each time.';
  return [report({ code: 'lifecycle.isolation.shared', message, fix })];
}

export function checkWeight(scenario: string, records: number, upMs: number): Diagnostic[] {
  if (scenario !== 'standard' || records <= HEAVY.records || upMs <= HEAVY.ms) return [];
  const message = `Its ${records} records took ${(upMs / 1000).toFixed(1)} s to seed, and every run of a test waits for that.`;
  const fix = `Keep the ${HEAVY.records} or fewer that most tests need, and move the rest into a scenario for each subject. Give a password only to a user who will type it, since hashing is slow.`;
  return [warning({ code: 'lifecycle.up.heavy', message, fix })];
}
