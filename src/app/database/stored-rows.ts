// What an `up` should have put into the database: a row for each record, and the dependents of the audit.
import type { AuditModel } from '../../../validators/audit.ts';
import { type Diagnostic, error } from '../../../validators/diagnostic.ts';
import { type CheckFindings, DEPENDENTS, STORED, shown, tableCode } from './findings.ts';

export interface Growth {
  table: string;
  rowsBefore: number;
  gained: number;
}

/** One `up`, as the database saw it. */
export interface SeedingEffect {
  scenario: string;
  /** By seeded model: how many records it returned, and how many of them a second instance was given too. */
  records: Map<string, { count: number; shared: number }>;
  /** By model, for each that has a table. */
  growth: Map<string, Growth>;
}

const noTable = (model: string): string => `No table that could be read matches the model ${model}.`;
const joined = (doubts: string[]): string | undefined => doubts.join(' ') || undefined;

export function checkStored({ records, growth }: SeedingEffect): CheckFindings {
  const diagnostics: Diagnostic[] = [];
  const doubts: string[] = [];
  for (const [model, { count, shared }] of records) {
    const seen = growth.get(model);
    if (!seen) doubts.push(noTable(model));
    if (!seen || seen.gained >= count) continue;
    if (seen.gained + Math.min(shared, seen.rowsBefore) >= count) {
      doubts.push(`The records of ${model} may be rows that were there before.`);
      continue;
    }
    const outcome = seen.gained > 0 ? `gained only ${seen.gained} row(s)` : 'gained no row: the factory stored nothing';
    const message = `up returned ${count} ${model}, and the table ${shown(seen.table)} ${outcome}.`;
    const fix =
      "Make create await the app's own function, on the app's own database, and commit. If AUTONOMA_DATABASE_URL is set, check that it names that database.";
    diagnostics.push(error({ code: tableCode(STORED, seen.table), message, fix }));
  }
  return { diagnostics, notRun: joined(doubts) };
}

const lastWord = (name = ''): string | undefined => name.match(/\w+/g)?.at(-1);

/** A dependent may come only with some inputs, so one scenario in which it appears is enough. */
export function checkDependents(
  audit: AuditModel[],
  effects: SeedingEffect[],
): { missing: [scenario: string, Diagnostic][]; notRun?: string } {
  const missing: [string, Diagnostic][] = [];
  const doubts: string[] = [];
  for (const { name, created_by } of audit) {
    const withOwner = effects.filter(({ records }) => created_by.some(({ owner }) => records.has(owner)));
    const extra = ({ growth, records }: SeedingEffect): number =>
      (growth.get(name)?.gained ?? 0) - (records.get(name)?.count ?? 0);
    if (withOwner.length === 0 || withOwner.some((effect) => extra(effect) > 0)) continue;
    if (!withOwner.some(({ growth }) => growth.has(name))) {
      doubts.push(noTable(name));
      continue;
    }
    // Only the function that the owner's factory calls makes a promise about up.
    const promises = created_by.filter(
      ({ owner, via }) => lastWord(via) === lastWord(audit.find((model) => model.name === owner)?.creation_function),
    );
    const broken = withOwner.flatMap(({ scenario, records, growth }) => {
      const [promise, seen] = [promises.find(({ owner }) => records.has(owner)), growth.get(name)];
      return promise && seen && seen.gained <= 0 ? [{ scenario, table: seen.table, ...promise }] : [];
    })[0];
    if (!broken) {
      doubts.push(`Seeding made no row of ${name}, which the app may make only later. Nothing needs doing.`);
      continue;
    }
    const message = `The audit says that ${broken.via} creates ${name} with each ${broken.owner}, and the table ${shown(broken.table)} gained no row.`;
    const fix = `Make the factory of ${broken.owner} call ${broken.via} and await all of its work. If that takes a certain input, give it in one scenario. If the audit is wrong, correct it.`;
    missing.push([broken.scenario, error({ code: tableCode(DEPENDENTS, broken.table), message, fix })]);
  }
  return { missing, notRun: joined(doubts) };
}
