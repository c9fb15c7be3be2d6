// A request that the app refuses may still leave a session or a count of tries. No page shows those, so it is no save.
import { tableOf } from '../../app/database/table-names.ts';
import type { Data } from '../../runtime/values.ts';
import type { Subject, Tables } from '../fault.ts';
import { filledText } from '../words.ts';
import { fieldsOfRequest } from './entries.ts';
import { DISTINCTIVE } from './writes.ts';

export const changedTables = (before?: Tables, after?: Tables): string[] | undefined =>
  before && after && Object.keys(after).filter((table) => after[table]?.[1] !== before[table]?.[1]);

/** Whether the changed tables are none of the scenario's, have lost no row, and hold nothing that the test entered. */
export async function isBookkeeping(
  { create, script, mayHold }: Pick<Subject, 'create' | 'script' | 'mayHold'>,
  { changed, before, after }: { changed: string[]; before: Tables; after: Tables },
  data: Data,
): Promise<boolean> {
  const seeded = Object.keys(create).map((model) => tableOf(model, undefined, Object.keys(after)));
  const hasShrunk = (table: string): boolean => Number(after[table]?.[0]) < Number(before[table]?.[0]);
  if (changed.some(hasShrunk) || seeded.some((table) => !table || changed.includes(table))) return false;
  const entered = script.steps
    .flatMap((step) =>
      step.verb === 'type' ? filledText(step.text, data) : fieldsOfRequest(step, data).map(([, value]) => value),
    )
    .filter(({ length }) => length >= DISTINCTIVE);
  return !(await mayHold(changed, entered));
}
