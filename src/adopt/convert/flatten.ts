import { eachString, isMapping, type Mapping } from '../../../validators/reading/document.ts';
import { groupBy } from '../../project/collections.ts';
import { type Keys, Unconvertible } from './keys.ts';

interface Row {
  model: string;
  fields: Mapping;
  /** The records that it was nested in, the nearest first. */
  around: Row[];
}

/** Gives each record a place under its own model, and writes out the keys that nesting implied. Throws Unconvertible. */
export function flatten(create: Mapping, keys: Keys): { create: Mapping; wasNested: boolean } {
  const rows: Row[] = [];
  const aliases = new Set<string>();
  eachString(create, (text, path) => path.at(-1) === '_alias' && aliases.add(text));

  function refTo({ model, fields }: Row): Mapping {
    for (let number = 1; fields._alias === undefined; number++) {
      if (!aliases.has(`${model}-${number}`)) fields._alias = `${model}-${number}`;
    }
    aliases.add(String(fields._alias));
    return { _ref: fields._alias };
  }

  function lift(model: string, record: Mapping, around: Row[]): Row {
    const row: Row = { model, fields: { ...record }, around };
    rows.push(row);
    for (const [field, value] of Object.entries(record)) {
      const link = keys.linkOf(model, field, value);
      if (!link) continue;
      delete row.fields[field];
      const nested = [value].flat() as Mapping[];
      if (link.holder === 'outer' && nested.length > 1)
        throw new Unconvertible(`${model}.${field} holds several records, and ${link.key} can point to only one.`);
      for (const one of nested) {
        const inner = lift(link.model, one, link.holder === 'inner' ? [row, ...around] : []);
        const [holder, target] = link.holder === 'inner' ? [inner, row] : [row, inner];
        holder.fields[link.key] ??= refTo(target);
      }
    }
    return row;
  }

  function fillScope({ model, fields, around }: Row): void {
    const scope = keys.scopeOf(model);
    if (scope && scope.model !== model && fields[scope.key] === undefined) {
      const all = rows.filter((row) => row.model === scope.model);
      const tenant = around.find((row) => row.model === scope.model) ?? all[0];
      if (tenant && all.length > 1 && !around.includes(tenant))
        throw new Unconvertible(
          `A ${model} has no ${scope.key}, and could belong to any of ${all.length} ${scope.model} records.`,
        );
      if (tenant) fields[scope.key] = refTo(tenant);
    }
    for (const required of keys.requiredKeys(model)) {
      const outermost = around.at(-1);
      if (outermost?.model === required.model) fields[required.key] ??= refTo(outermost);
    }
  }

  for (const [model, records] of Object.entries(create)) {
    for (const record of [records].flat()) {
      if (!isMapping(record)) throw new Unconvertible(`${model} is not a list of records.`);
      lift(model, record, []);
    }
  }
  const wasNested = rows.length > Object.values(create).flat().length;
  if (wasNested || keys.isOlderSdk) rows.forEach(fillScope);
  const byModel = [...groupBy(rows, ({ model }) => model)].map(([name, own]) => [
    name,
    own.map(({ fields }) => fields),
  ]);
  return { create: Object.fromEntries(byModel), wasNested };
}
