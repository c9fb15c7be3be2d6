// The records that one test adds to its scenario, or changes in it.
import { plainAlias } from '../../src/runtime/ids.ts';
import type { Create, Scenario } from '../../src/runtime/values.ts';
import { error, type Validated, validated } from '../diagnostic.ts';
import { readOwnBlocks } from './blocks.ts';
import { draftScenarios } from './draft.ts';
import { expand, isWithinLimits, type Row } from './expand.ts';
import type { Variable } from './recipe.ts';
import { checkReferences } from './references.ts';
import { quoted, Report } from './report.ts';
import { checkUsage } from './usage.ts';

interface Written {
  file: string;
  body: string;
  bodyLine: number;
  scenario: string;
}

function checkChanges(rows: Row[], models: Map<unknown, string>, report: Report): void {
  for (const { entry, fields } of rows) {
    const model = models.get(fields._alias);
    if (!model || model === entry.model) continue;
    const message = `In the scenario, ${quoted(String(fields._alias))} is a record of ${model}.`;
    report.add('duplicate-alias', entry.place('_alias'), message, `Put it under ${model} to change it, or rename it.`);
  }
}

/** There is no value if the test has no such block. */
export function readOwnData({ file, body, bodyLine, scenario }: Written, base: Scenario): Validated<Scenario> {
  const report = new Report();
  const [draft] = draftScenarios(readOwnBlocks(body, scenario, report), report);
  const findings = () => report.diagnostics.map((found) => error({ ...found, file, line: found.line + bodyLine - 1 }));
  if (!draft || !isWithinLimits([draft], report)) return validated<Scenario>(undefined, findings());

  const rows = expand(draft.entries, report);
  const models = new Map<unknown, string>(
    Object.entries(base.create).flatMap(([model, records]) =>
      records.map(({ _alias }) => [plainAlias(String(_alias)), model]),
    ),
  );
  checkChanges(rows, models, report);
  const changed = new Set(rows.map(({ fields }) => fields._alias));
  const unchanged = [...models.keys()].filter((alias) => !changed.has(alias));
  const standIns = rows.slice(0, 1).flatMap(({ entry }) => unchanged.map((_alias) => ({ entry, fields: { _alias } })));
  checkReferences([...rows, ...standIns], draft.isWhole, report);
  const known = ['shortId', ...Object.keys(base.variables ?? {})].map(
    (name) => [name, { variable: undefined, reason: undefined, place: draft.place }] as const,
  );
  // One that gives a variable of the scenario another value is used there.
  checkUsage({ ...draft, declarations: new Map([...draft.declarations, ...known]) }, rows, report);

  const create: Create = {};
  for (const [index, { entry, fields }] of rows.entries()) {
    // The SDK orders a teardown only by the references of records that have an alias.
    create[entry.model] = [...(create[entry.model] ?? []), { _alias: `own-record-${index + 1}`, ...fields }];
  }
  const variables = Object.fromEntries(
    Array.from(draft.declarations, ([name, { variable }]) => [name, variable as Variable]),
  );
  return validated({ create, variables }, findings());
}
