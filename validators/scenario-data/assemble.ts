import type { Draft } from './draft.ts';
import type { Row } from './expand.ts';
import { type CompiledRecipe, type Person, PORTABLE_RUN_ID, RUN_ID, type Variable } from './recipe.ts';
import { refsIn } from './references.ts';
import type { Usage } from './usage.ts';

/** The recipe of a scenario that has passed every check. */
export function assemble(draft: Draft, rows: Row[], usage: Usage): CompiledRecipe {
  const byModel = new Map<string, Row[]>();
  for (const row of rows) {
    const siblings = byModel.get(row.entry.model) ?? [];
    byModel.set(row.entry.model, siblings);
    siblings.push(row);
  }
  const people = [...byModel.values()].flatMap(peopleAmong);
  aliasEveryRow(rows);
  if (!usage.has(RUN_ID)) carryRunId(rows);
  const declared = Array.from(draft.declarations, ([name, { variable }]) => [name, variable as Variable]);
  return {
    name: draft.name,
    description: draft.description ?? '',
    create: Object.fromEntries(Array.from(byModel, ([model, list]) => [model, list.map(({ fields }) => fields)])),
    variables: Object.fromEntries([[RUN_ID, { ...PORTABLE_RUN_ID }], ...declared]),
    ...(people.length > 0 && { people }),
    lineOf(model, recordIndex, field) {
      const list = byModel.get(model);
      const entry = recordIndex === undefined ? undefined : list?.[recordIndex]?.entry;
      if (entry) return field === undefined ? entry.place() : entry.place(field);
      return list?.[0]?.entry.modelPlace() ?? draft.place('scenario');
    },
  };
}

function peopleAmong(rows: Row[]): Person[] {
  return rows.flatMap(({ entry, fields }, index) =>
    entry.role && entry !== rows[index - 1]?.entry
      ? { alias: String(fields._alias), role: entry.role, model: entry.model, index }
      : [],
  );
}

/** The SDK orders a teardown only by the references of records that have an alias. */
function aliasEveryRow(rows: Row[]): void {
  const taken = new Set(rows.map(({ fields }) => fields._alias));
  const counts = new Map<string, number>();
  for (const row of rows) {
    const stem = row.entry.model.replace(/\W/g, '_');
    let count = counts.get(stem) ?? 0;
    if (row.fields._alias !== undefined) continue;
    do count++;
    while (taken.has(`${stem}-${count}`));
    counts.set(stem, count);
    row.fields = { _alias: `${stem}-${count}`, ...row.fields };
  }
}

/** A test may use a token only if its recipe does. An alias is the one place that is never stored. */
function carryRunId(rows: Row[]): void {
  const { fields } = rows[0] as Row;
  const alias = fields._alias;
  fields._alias = `${alias}-{{${RUN_ID}}}`;
  for (const ref of rows.flatMap((row) => refsIn(row.fields))) {
    if (ref._ref === alias) ref._ref = fields._alias;
  }
}
