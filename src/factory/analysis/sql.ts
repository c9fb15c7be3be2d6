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

/** A statement that changes no row. */
export function isSqlRead(text: string): boolean {
  return /^[\s(]*(select|with|show|pragma|explain|begin|start|commit|rollback|savepoint|release|set)\b/i.test(
    uncommented(text),
  );
}
