// Which rows were left, and by which test. They are kept on record for `clean`.
import type { Diagnostic } from '../../../validators/diagnostic.ts';
import { isMapping } from '../../../validators/reading/document.ts';
import { groupBy } from '../../project/collections.ts';
import { withLockSync } from '../../project/lock.ts';
import { plainName, singleLine } from '../../project/text.ts';
import { redact } from '../../runtime/redact.ts';
import type { Lease } from '../../runtime/seeding.ts';
import { readLocal, writeLocal } from '../local-state.ts';
import { type Address, describeAddress } from './address.ts';
import { BUCKETS, type Row, type Store } from './engines/session.ts';
import { CLEANUP, tableCode } from './findings.ts';
import { compare, type Snapshot, withStore } from './snapshot.ts';

const RECORD = 'leaks.json';
const MOST_BUCKETS = 200;
const MOST_SHOWN = 5;
/** An id of this length is in no row by chance. */
const TELLING = 8;

export interface Leak extends Pick<Row, 'number' | 'hash'> {
  database: string;
  table: string;
  /** For people. A key may be a session's token, so only its ends are kept. */
  label: string;
  test?: string;
}

type Seeded = Pick<Lease, 'testRunId' | 'refs'> & { test: string };

/** The data that the tests of this process were given since the database was last compared. */
export const seededForTests: Seeded[] = [];

export const readLeaks = (root: string): Leak[] => readLocal<Leak[]>(root, RECORD) ?? [];
export const updateLeaks = (root: string, change: (leaks: Leak[]) => Leak[]): void =>
  withLockSync(root, 'leaks', () => writeLocal(root, RECORD, change(readLeaks(root))));

export const describeLeak = ({ label, test }: Leak): string => `${label}${test ? `, left by ${test}` : ''}`;

/** The `count` numbers that give `sum`, if only one choice does. Beyond two, only the highest are tried. */
export function summands(numbers: number[], count: number, sum: number): number[] {
  const sorted = numbers.toSorted((a, b) => b - a);
  const pairs = (): number[][] => sorted.flatMap((a, at) => (sorted.includes(sum - a, at + 1) ? [[a, sum - a]] : []));
  const choices = count === 1 ? sorted.map((one) => [one]) : count === 2 ? pairs() : [sorted.slice(0, count)];
  const [only = [], other] = choices.filter((choice) => choice.reduce((a, b) => a + b, 0) === sum);
  return other ? [] : only;
}

/** A bucket's count says how many rows are new, and its sum says which. */
async function newRows(store: Store, table: string, [before, after]: [Snapshot, Snapshot]): Promise<Row[]> {
  const grown = [...(after.tables.get(table) ?? [])]
    .map(([bucket, is]) => ({ bucket, is, was: before.tables.get(table)?.get(bucket) ?? { rows: 0, sum: '0' } }))
    .filter(({ is, was }) => is.rows > was.rows)
    .slice(0, MOST_BUCKETS);
  if (grown.length === 0) return [];
  const inBucket = groupBy(
    await store.numbers(
      table,
      grown.map(({ bucket }) => bucket),
    ),
    (number) => number % BUCKETS,
  );
  const numbers = grown.flatMap(({ bucket, is, was }) =>
    summands(inBucket.get(bucket) ?? [], is.rows - was.rows, Number(is.sum) - Number(was.sum)),
  );
  const rows = numbers.length > 0 ? await store.rows(table, numbers) : [];
  return rows.filter(({ number }) => rows.filter((row) => row.number === number).length === 1);
}

function bearsMarkOf({ values }: Row, { testRunId, refs }: Seeded): boolean {
  const text = Object.values(values).join('\n');
  const ids = Object.entries(isMapping(refs) ? refs : {}).flatMap(([model, records]) =>
    [records].flat().flatMap((one) => (isMapping(one) && one.id ? { model, id: String(one.id) } : [])),
  );
  const refersTo = (model: string, id: string): boolean =>
    Object.entries(values).some(([column, value]) => value === id && plainName(column) === `${plainName(model)}id`);
  return (
    text.includes(testRunId.slice(0, TELLING)) ||
    ids.some(({ model, id }) => (id.length > TELLING ? text.includes(id) : refersTo(model, id)))
  );
}

function leakOf(row: Row, seeded: Seeded[]): Pick<Leak, 'number' | 'hash' | 'label' | 'test'> {
  const [test, other] = new Set(seeded.filter((one) => bearsMarkOf(row, one)).map((one) => one.test));
  const ends = (key: string): string => (/^(\d{1,12}|.{1,7})$/.test(key) ? key : `${key.slice(0, 3)}…${key.slice(-4)}`);
  const label =
    row.key.length > 0 ? `key ${singleLine(row.key.map((key) => ends(redact(key))).join('+'))}` : 'a row with no key';
  return { number: row.number, hash: row.hash, label, ...(!other && { test }) };
}

/** Adds the rows to each finding of rows that are left. The finding stands even if they cannot be read. */
export async function withRowsNamed(
  root: string,
  address: Address,
  pair: [Snapshot, Snapshot],
  findings: Diagnostic[],
): Promise<Diagnostic[]> {
  const seeded = seededForTests.splice(0);
  // Where rows also went, a sum may point at a row that was there before.
  const tables = compare(...pair).flatMap(({ table, added, removed }) => (added > 0 && removed === 0 ? table : []));
  if (tables.length === 0) return findings;
  const leaks: Leak[] = [];
  await withStore(address, async (store) => {
    for (const table of tables)
      for (const row of await newRows(store, table, pair))
        leaks.push({ database: describeAddress(address), table, ...leakOf(row, seeded) });
  }).catch(() => {});
  const idOf = ({ database, table, number }: Leak): string => JSON.stringify([database, table, number]);
  updateLeaks(root, (known) => [...new Map([...known, ...leaks].map((leak) => [idOf(leak), leak])).values()]);
  return findings.map((finding) => {
    const own = leaks.filter(({ table }) => tableCode(`${CLEANUP}.left`, table) === finding.code);
    if (own.length === 0) return finding;
    const shown = own.slice(0, MOST_SHOWN).map(describeLeak).join('; ');
    const message = `${finding.message} ${own.length > MOST_SHOWN ? 'Among them' : 'Found'}: ${shown}.`;
    return {
      ...finding,
      message,
      fix: `${finding.fix} \`test-planner clean\` lists the rows, for a person to remove.`,
    };
  });
}
