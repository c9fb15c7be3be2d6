import { createHash } from 'node:crypto';
import { asWaived, type Diagnostic, error } from '../../../validators/diagnostic.ts';
import { compare, type Snapshot } from './snapshot.ts';

export const CLEANUP = 'lifecycle.cleanup';
export const STORED = 'lifecycle.stored';
export const DEPENDENTS = 'lifecycle.dependents';
export const DATABASE_CHECKS = [CLEANUP, STORED, DEPENDENTS] as const;
export type DatabaseCheck = (typeof DATABASE_CHECKS)[number];

/** What a check found. With `notRun`, it could not see everything, and has not passed. */
export interface CheckFindings {
  diagnostics: Diagnostic[];
  notRun?: string;
}

const LEFT_BY = {
  down: {
    when: 'after down',
    fix: 'Give each factory a teardown that also deletes what was made beside its record, in auth too. A soft delete keeps the row. In teardown, ctx.testRunId may be the scope value: return the run id from create.',
  },
  'failed-up': {
    when: 'after an up that failed',
    fix: 'The SDK does not undo a failed up: tear down what was created, as `test-planner template core` does.',
  },
  login: {
    when: 'after a login in the browser',
    fix: "Make the user's teardown delete what logging in and opening a page create, such as a session.",
  },
  tests: {
    when: 'after the tests',
    fix: "Make a teardown delete what a test creates too: by tenant, and by the run id in a row's values. A test must put {{testRunId}} into what it creates outside its tenant: mend any that does not, in whichever folder. `test-planner test` looks again.",
  },
};

export type Occasion = keyof typeof LEFT_BY;

export const shown = (table: string): string => JSON.stringify(table);

export const isTableCode = (code: string): boolean =>
  /^lifecycle\.(cleanup\.(left|lost)|stored|dependents)\.[\w.-]+$/.test(code);

/** A code is typed into a shell, so a name that is no plain word is replaced. */
export function tableCode(prefix: string, table: string): string {
  const word = table.replace(/[^\w.-]/g, '_');
  return `${prefix}.${word === table ? word : `${word}-${createHash('sha256').update(table).digest('hex').slice(0, 6)}`}`;
}

function rowsLeft(table: string, rows: number, occasion: Occasion): Diagnostic {
  const { when, fix: advice } = LEFT_BY[occasion];
  const message = `${rows} row(s) are left in the table ${shown(table)} ${when}.`;
  const fix = `${advice} If the table changes on its own or is meant to keep rows, a person can waive this code.`;
  return error({ code: tableCode(`${CLEANUP}.left`, table), message, fix });
}

export function rowsLost(table: string, rows: number, whose = 'that were there before'): Diagnostic {
  const message = `${rows} row(s) ${whose} are gone from the table ${shown(table)}.`;
  const fix =
    'Make each teardown delete only what its own run created: by id or by tenant, never a whole table, and not a row that create only found. If the table changes on its own, a person can waive this code.';
  return error({ code: tableCode(`${CLEANUP}.lost`, table), message, fix });
}

export function checkCleanup(before: Snapshot, after: Snapshot, occasion: Occasion): CheckFindings {
  const diagnostics = compare(before, after).flatMap(({ table, added, removed }) => [
    ...(removed > 0 ? [rowsLost(table, removed)] : []),
    ...(added > 0 ? [rowsLeft(table, added, occasion)] : []),
  ]);
  const [first, ...others] = new Map([...before.unread, ...after.unread]);
  if (!first) return { diagnostics };
  const more = others.length > 0 ? ` and ${others.length} more` : '';
  return { diagnostics, notRun: `The table ${shown(first[0])}${more} could not be read: ${first[1]}.` };
}

/** A waiver names one table's finding, or its whole check. What it covers is still shown, as a warning. */
export function honourWaivers(
  diagnostics: Diagnostic[],
  waived: string[],
  checks: readonly string[] = DATABASE_CHECKS,
): Diagnostic[] {
  const isWaived = (code: string): boolean =>
    checks.some((check) => code.startsWith(`${check}.`) && (waived.includes(check) || waived.includes(code)));
  return diagnostics.map((item) => (isWaived(item.code) ? asWaived(item) : item));
}
