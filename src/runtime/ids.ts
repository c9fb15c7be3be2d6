// The seeded records by their aliases, and their tokens: `{{<alias>_id}}` and `{{<alias>.<field>}}`.
import type { Create, Scalar } from './values.ts';

interface Listed {
  model: string;
  alias: unknown;
  needs: unknown[];
  fields: Record<string, unknown>;
}

function refsIn(value: unknown): unknown[] {
  if (typeof value !== 'object' || value === null) return [];
  return '_ref' in value ? [value._ref] : Object.values(value).flatMap(refsIn);
}

const listed = (create: Create): Listed[] =>
  Object.entries(create).flatMap(([model, records]) =>
    records.map((record) => ({ model, alias: Object(record)._alias, needs: refsIn(record), fields: record })),
  );

/** As a person wrote it, without the run id that one alias of a scenario carries. */
export const plainAlias = (alias: string): string => alias.replace(/-?\{\{\w+\}\}/g, '');

export const aliasesOf = (create: Create): string[] =>
  listed(create).flatMap(({ alias }) => (typeof alias === 'string' ? plainAlias(alias) : []));

export const stemOf = (alias: string): string => plainAlias(alias).replace(/\W/g, '_');

/** Two aliases that give the same token, as `a-1` and `a_1` do, get none. */
export function idTokens(create: Create): Map<unknown, string> {
  const aliases = new Map<string, string[]>();
  for (const { alias } of listed(create)) {
    if (typeof alias !== 'string') continue;
    const token = `${stemOf(alias)}_id`;
    aliases.set(token, [...(aliases.get(token) ?? []), alias]);
  }
  return new Map([...aliases].flatMap(([token, [alias, twin]]) => (twin === undefined ? [[alias, token]] : [])));
}

/** `refs` names no alias. The SDK fills it as it creates: always the first record whose references all exist. */
function inOrderOfCreation(records: Listed[]): Listed[] {
  const waiting = [...records];
  const made = new Set<unknown>();
  const ordered: Listed[] = [];
  for (;;) {
    const next = waiting.findIndex(({ needs }) => needs.every((alias) => made.has(alias)));
    if (next < 0) return ordered;
    ordered.push(...waiting.splice(next, 1));
    made.add(ordered.at(-1)?.alias);
  }
}

/** What `up` returned for each record. A model with more or fewer `refs` than records cannot be matched. */
function withRows(create: Create, refs: unknown): (Listed & { row: Record<string, unknown> })[] {
  const ordered = inOrderOfCreation(listed(create));
  return Object.entries(create).flatMap(([model, records]) => {
    const rows: unknown = Object(refs)[model];
    const isMatched = Array.isArray(rows) && rows.length === records.length;
    return ordered
      .filter((record) => record.model === model)
      .map((record, index) => ({ ...record, row: Object(isMatched ? rows[index] : undefined) }));
  });
}

function scalarsIn(value: unknown, name: string): [string, Scalar][] {
  if (typeof value !== 'object') return value === undefined ? [] : [[name, value as Scalar]];
  return Object.entries(value ?? {}).flatMap(([key, inner]) =>
    /^_(alias|ref)$/.test(key) ? [] : scalarsIn(inner, `${name}.${key}`),
  );
}

/** `create` still has its tokens, which `fill` fills in. What `up` returned comes before what was sent. */
export function recordTokens(
  create: Create,
  refs: unknown,
  fill: (fields: unknown) => unknown,
): Record<string, Scalar> {
  const names = idTokens(create);
  const entries = withRows(create, refs).flatMap(({ alias, fields, row }) => {
    const name = names.get(alias);
    if (!name) return [];
    const id: [string, Scalar][] = ['string', 'number'].includes(typeof row.id) ? [[name, String(row.id)]] : [];
    return [...id, ...scalarsIn({ ...Object(fill(fields)), ...row }, stemOf(String(alias)))];
  });
  return Object.fromEntries(entries);
}
