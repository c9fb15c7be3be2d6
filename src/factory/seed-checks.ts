import { type Diagnostic, error, warning } from '../../validators/diagnostic.ts';
import { isMapping } from '../../validators/reading/document.ts';
import { eachString } from '../../validators/scenario-data/values.ts';
import { looksSecret } from '../app/redact.ts';
import { authKinds } from './auth.ts';
import type { Discover } from './discover.ts';
import { rowsOf } from './recipe-fit.ts';
import type { Seed, Seeding } from './seed.ts';

const SLOW_UP_MS = 30_000;

function returned(seed: Seed, model: string): unknown[] {
  const rows = seed.refs[model];
  return Array.isArray(rows) ? rows : [];
}

export const returnedIds = (seed: Seed, model: string): string[] =>
  returned(seed, model).flatMap((row) => (isMapping(row) && row.id !== undefined ? JSON.stringify(row.id) : []));

export const countRecords = (seed: Seed): number =>
  Object.keys(seed.refs).flatMap((model) => returned(seed, model)).length;

export function checkCounts(seed: Seed, { recipe, file }: Seeding, schema: Discover['schema']): Diagnostic[] {
  const listed = new Map<string, number>();
  for (const [top, rows] of Object.entries(seed.create)) {
    for (const [model] of rows.flatMap((row) => [...rowsOf(schema, top, row)]))
      listed.set(model, (listed.get(model) ?? 0) + 1);
  }
  return [...listed]
    .filter(([model, count]) => returned(seed, model).length !== count)
    .map(([model, count]) =>
      error({
        code: 'lifecycle.counts',
        file,
        line: recipe.lineOf?.(model),
        message: `The scenario lists ${count} ${model}, and up returned ${returned(seed, model).length}.`,
        fix: "Make the handler create every record, and answer with the SDK's refs unchanged.",
      }),
    );
}

export function checkAuth({ auth }: Seed): Diagnostic[] {
  if (authKinds(auth).length > 0) return [];
  return [
    error({
      code: 'lifecycle.auth.empty',
      file: '',
      message:
        'up returned no cookies, headers or credentials in auth, so no test can log in. Other keys, such as token, have no effect.',
      fix: 'Return a real session from the auth callback. Its user is null unless a model is called User: then take the person from refs.',
    }),
  ];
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
  return [warning({ code: 'lifecycle.up.secret-in-refs', file: '', message, fix })];
}

export function checkSpeed(upMs: number): Diagnostic[] {
  if (upMs <= SLOW_UP_MS) return [];
  const message = `up took ${Math.round(upMs / 1000)} s. The dashboard may give up after 30 s, and then sends the same run again.`;
  return [
    warning({
      code: 'lifecycle.up.slow',
      file: '',
      message,
      fix: 'Shorten the scenario, or speed up its slowest factory.',
    }),
  ];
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
  return [
    (shared.length === models.length ? error : warning)({
      code: 'lifecycle.isolation.shared',
      file: '',
      message: `Two instances were given the same records of ${shared.join(', ')}, so tests in parallel can disturb each other.`,
      fix: 'Put {{testRunId}} into the values that identify them, and make the factory create a new row each time.',
    }),
  ];
}
