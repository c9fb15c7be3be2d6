// The id of each seeded record, as the token `{{<alias>_id}}`.

type Create = Record<string, unknown[]>;

interface Listed {
  model: string;
  alias: unknown;
  needs: unknown[];
}

function refsIn(value: unknown): unknown[] {
  if (typeof value !== 'object' || value === null) return [];
  return '_ref' in value ? [value._ref] : Object.values(value).flatMap(refsIn);
}

const listed = (create: Create): Listed[] =>
  Object.entries(create).flatMap(([model, records]) =>
    records.map((record) => ({ model, alias: Object(record)._alias, needs: refsIn(record) })),
  );

/** Two aliases that give the same token, as `a-1` and `a_1` do, get none. */
export function idTokens(create: Create): Map<unknown, string> {
  const aliases = new Map<string, string[]>();
  for (const { alias } of listed(create)) {
    if (typeof alias !== 'string') continue;
    const token = `${alias.replace(/-?\{\{\w+\}\}/g, '').replace(/\W/g, '_')}_id`;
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

/** `create` still has its tokens. A model with more or fewer `refs` than records cannot be matched, and gives no ids. */
export function idsOf(create: Create, refs: unknown): Record<string, string> {
  const tokens = idTokens(create);
  const ordered = inOrderOfCreation(listed(create));
  const ids = Object.entries(create).flatMap(([model, records]) => {
    const rows: unknown = Object(refs)[model];
    if (!Array.isArray(rows) || rows.length !== records.length) return [];
    return ordered
      .filter((record) => record.model === model)
      .map(({ alias }, index) => [tokens.get(alias), Object(rows[index]).id])
      .filter(([token, id]) => token && ['string', 'number'].includes(typeof id));
  });
  return Object.fromEntries(ids.map(([token, id]) => [token, String(id)]));
}
