export interface SqlWrite {
  inserts: boolean;
  table: string;
}

const TABLE = String.raw`((?:["\x60[]?[\w?$#{}%]+["\x60\]]?\.?)+)`;
// A statement begins the text or follows `;` or a bracket, so that a sentence about one is none.
const START = String.raw`(?:^|[;()])\s*`;
const INSERT = new RegExp(
  String.raw`${START}(?:(?:insert|replace|merge|upsert)\s+(?:\w+\s+){0,2}?into\s+|copy\s+(?=\S+\s*(?:\(|from\b)))${TABLE}?`,
  'i',
);
const CHANGE = new RegExp(
  String.raw`${START}(?:update\s+(?=(?:\S+\s+){1,3}set\b)|delete\s+from\s+|truncate\s+(?:table\s+)?)${TABLE}`,
  'i',
);

const uncommented = (text: string): string => text.slice(0, 4000).replace(/\/\*.*?\*\/|--[^\n]*\n/gs, ' ');

export function sqlWrite(text: string): SqlWrite | undefined {
  const inserted = INSERT.exec(uncommented(text));
  const match = inserted ?? CHANGE.exec(uncommented(text));
  return match ? { inserts: !!inserted, table: match[1]?.match(/\w+/g)?.at(-1) ?? '' } : undefined;
}

/** Undefined for any other statement, and for several in one text. */
export function sqlUpdate(text: string): { columns: string[]; isFiltered: boolean } | undefined {
  let flat = uncommented(text).replace(/'[^']*'/g, '0');
  // What stands in brackets, such as the arguments of a function, names no column that is set.
  while (/\([^()]*\)/.test(flat)) flat = flat.replace(/\([^()]*\)/g, ' ');
  const [, changes, filter] = /^\s*update\s[^;]*?\sset\s([^;]*?)(\swhere\s[^;]*)?[;\s]*$/i.exec(flat) ?? [];
  const columns = changes
    ?.split(',')
    .map((change) => /(\w+)\W*$/.exec(change.split('=')[0] ?? '')?.[1] ?? 'other columns');
  return columns && { columns, isFiltered: filter !== undefined };
}

/** A statement that changes no row. */
export function isSqlRead(text: string): boolean {
  return /^[\s(]*(select|with|show|pragma|explain|begin|start|commit|rollback|savepoint|release|set)\b/i.test(
    uncommented(text),
  );
}
