import { isMapping, type Mapping } from '../reading/document.ts';
import type { Draft, Entry } from './draft.ts';
import { AGE } from './recipe.ts';
import type { Report } from './report.ts';
import { recordTemplate } from './template.ts';

/** For all scenarios together, after repeats. */
const DATA_LIMITS = { records: 10_000, characters: 4_000_000 } as const;

/** One record that the factory will be asked for. */
export interface Row {
  entry: Entry;
  fields: Mapping;
}

/** Works from the repeat counts alone, so that too much data is refused before any is made. */
export function isWithinLimits(drafts: Draft[], report: Report): boolean {
  const entries = drafts.flatMap(({ entries }) => entries);
  const measures = {
    records: ({ repeat = 1 }: Entry): number => repeat,
    characters: ({ record, repeat = 1 }: Entry): number => sizeOfCopy(record) * repeat,
  };
  for (const unit of ['records', 'characters'] as const) {
    const sizes = entries.map(measures[unit]);
    const total = sizes.reduce((sum, size) => sum + size, 0);
    if (total <= DATA_LIMITS[unit]) continue;
    const largest = entries[sizes.indexOf(sizes.reduce((most, size) => Math.max(most, size)))] as Entry;
    const message = `The scenarios come to ${total} ${unit} in all, and the limit is ${DATA_LIMITS[unit]}.`;
    report.add('too-large', largest.place('_repeat'), message, 'Seed less: one record past the page size is enough.');
    return false;
  }
  return true;
}

/** About the length of one copy as JSON. A copy holds one item of a `_cycle`, so the longest counts. */
function sizeOfCopy(value: unknown): number {
  if (typeof value !== 'object' || value === null) return String(value).length + 2;
  if (isMapping(value) && Array.isArray(value._cycle)) {
    return value._cycle.reduce((most: number, item) => Math.max(most, sizeOfCopy(item)), 0);
  }
  return Object.entries(value).reduce((sum, [key, item]) => sum + key.length + 4 + sizeOfCopy(item), 2);
}

export function expand(entries: Entry[], report: Report): Row[] {
  return entries.flatMap((entry) => {
    const template = recordTemplate(entry.record, entry.place, { repeat: entry.repeat, report });
    const rows = Array.from({ length: entry.repeat ?? 1 }, (_, index) => ({ entry, fields: template(index + 1) }));
    if (rows.some(({ fields }) => fields[AGE] !== undefined && !isAge(fields[AGE]))) {
      const message = `${AGE} must be a whole number, of at most five digits, of minutes, hours, days or weeks.`;
      report.add('bad-age', entry.place(AGE), message, `Write, for example, "${AGE}: 3 days".`);
    }
    return rows;
  });
}

const isAge = (value: unknown): boolean =>
  typeof value === 'string' && /^\d{1,5} (minute|hour|day|week)s?$/.test(value);
