// A factory's `backdate` may do the one write that `create` may not: move the times of its own record, and of
// the rows that copy them, such as a parent's `last_message_at`.
import { plainName } from '../../../project/text.ts';
import type { Model } from '../../scan/inventory.ts';
import { type Creator, namesModel } from '../creator.ts';
import * as faults from '../faults.ts';
import { siteOf } from '../outline.ts';
import type { Fault } from '../report.ts';
import { call } from '../run/calls.ts';
import type { Machine } from '../run/machine.ts';
import {
  allOf,
  BLANK,
  type Closure,
  type Mapping,
  opaque,
  optionsOf,
  read,
  textsIn,
  type Value,
  valuesIn,
} from '../run/values.ts';
import { sqlUpdate, sqlWrite } from '../sql.ts';
import * as words from '../vocabulary.ts';
import { type OutsideCall, Tracer, type Wanted } from './tracer.ts';

const RECORD = 'backdated';
const MOST_DEPTH = 5;

/** What an update sets, and whether it picks its rows. */
interface Update {
  columns: string[];
  isFiltered: boolean;
  /** It may set more than `columns`. */
  isOpen?: boolean;
}

function holdsRecord(value: Value, depth = MOST_DEPTH): boolean {
  return optionsOf(value).some((one) => {
    if (one.kind === 'opaque') return one.origin === 'input' && one.path[0] === RECORD;
    const inside = one.kind === 'object' ? valuesIn(one.entries) : one.kind === 'list' ? one.items : [];
    return depth > 0 && inside.some((item) => holdsRecord(item, depth - 1));
  });
}

const mappingsIn = (values: Value[]): Mapping[] => values.flatMap(optionsOf).filter((one) => one.kind === 'object');

function keysOf({ entries, open }: Mapping, depth = MOST_DEPTH): Update[] {
  const each = [...entries.keys()].flatMap((key): Update[] => {
    const value = read(entries, key) as Value;
    if (words.PICKS_ROWS.test(key) || (/^(_?id|pk)$/.test(key) && holdsRecord(value)))
      return [{ columns: [], isFiltered: true }];
    if (words.UPDATE_OPTION.test(key)) return [];
    if (!words.HOLDS_CHANGES.test(key)) return [{ columns: [key], isFiltered: false }];
    const inner = depth > 0 ? mappingsIn([value]) : [];
    return inner.length > 0 ? inner.flatMap((one) => keysOf(one, depth - 1)) : [UNREAD];
  });
  return open ? [...each, UNREAD] : each;
}

const UNREAD: Update = { columns: [], isFiltered: false, isOpen: true };

/** One link of a chain such as `db.update(table).set(values).where(filter)`. */
function partsOf({ callee, args }: OutsideCall): Update[] {
  const path = callee.path.filter((part) => part !== '()');
  const method = path.at(-1) ?? '';
  if (!path.some((part) => words.UPDATES.test(part)) || textsIn(args).some(({ text }) => sqlWrite(text))) return [];
  if (words.PICKS_ROWS.test(method)) return [{ columns: [], isFiltered: true }];
  const isPicked =
    path.some((part) => words.PICKS_ROWS.test(part) || words.READS.test(part)) ||
    args.items.some((one) => one.kind === 'opaque' && holdsRecord(one));
  const given = words.UPDATES.test(method)
    ? mappingsIn([...args.items, args.keywords ?? BLANK]).flatMap((one) => keysOf(one))
    : [];
  return [...given, { columns: [], isFiltered: isPicked }];
}

/** The statements that were run: each one in SQL, and all that went through an ORM as one. */
function updatesIn(calls: OutsideCall[]): Update[] {
  const texts = new Set(
    calls.flatMap(({ callee, args }) => [...(callee.texts ?? []), ...textsIn(args)]).map(({ text }) => text),
  );
  const inSql = [...texts]
    .filter(sqlWrite)
    .map((text) => sqlUpdate(text) ?? { columns: ['whole rows'], isFiltered: true });
  const parts = calls.flatMap(partsOf);
  const whole = {
    columns: parts.flatMap(({ columns }) => columns),
    isFiltered: parts.some(({ isFiltered }) => isFiltered),
    isOpen: parts.some(({ isOpen }) => isOpen),
  };
  return parts.length > 0 ? [...inSql, whole] : inSql;
}

/** By the first of these models that has the column. SQLite keeps times as text or numbers, so a name counts too. */
function isTime(column: string, models: Model[]): boolean {
  const { type = '' } =
    models.flatMap(({ fields }) => fields).find(({ name }) => plainName(name) === plainName(column)) ?? {};
  return /date|time|duration|interval/i.test(type) || (!/bool/i.test(type) && words.TIME_COLUMN.test(column));
}

export function checkBackdate(
  machine: Machine,
  backdate: Closure,
  creator: Creator,
  wanted: Wanted,
  schema: Model[],
): Fault[] {
  const { at } = backdate.code;
  const trace = new Tracer(machine, { ...wanted, isTarget: () => false, isOtherCreator: () => false });
  const args = { items: [opaque('input', RECORD), opaque('input')] };
  machine.watch(trace, () => call(machine, backdate, args, siteOf('backdate', at)));
  const { writes, outsideCalls } = trace;
  const scanned = schema.find(({ name, table = name }) => namesModel([name, table], creator.model));
  const isOwn = (names: string[]): boolean => namesModel(names, creator.model, scanned?.table ?? creator.model);
  const changed = trace.changes.map(({ column }): Update => ({ columns: column ? [column] : [], isFiltered: true }));
  const updates = [...updatesIn(outsideCalls), ...changed];
  const written = schema.filter(({ name, table = name }) => writes.some(({ names }) => namesModel(names, name, table)));
  const models = scanned ? [scanned, ...written] : written;
  const others = updates.flatMap(({ columns }) => columns).filter((column) => !isTime(column, models));
  const movesOwn = writes.some(({ names }) => isOwn(names));

  const excesses = [
    writes.some(
      ({ inserts, names }) =>
        !names.some((name) => words.UPDATES.test(name)) && (inserts || names.some((name) => words.REMOVES.test(name))),
    ) && 'adds or removes rows',
    !movesOwn &&
      writes.some(({ names, sqlAt }) => sqlAt || namesModel(names, ...wanted.models)) &&
      'writes to another table',
    others.length > 0 && `changes ${[...new Set(others)].join(', ')}`,
    updates.some(({ columns, isFiltered }) => columns.length > 0 && !isFiltered) && 'changes every row',
    writes.length + trace.doubts.length === 0 && !trace.isCut && 'writes nothing',
  ];
  const excess = excesses.find(Boolean);
  if (excess) return [faults.wideBackdate(creator, at, excess)];

  const doubts = [
    (trace.isCut || trace.doubts.length > 0) && 'not all of its calls can be followed',
    !movesOwn && 'its table was not seen',
    (updates.length === 0 || updates.some(({ columns, isOpen }) => isOpen || columns.length === 0)) &&
      'its columns were not seen',
    !outsideCalls.some(({ args }) => allOf(args).some((one) => holdsRecord(one))) &&
      'it was not seen to pick its own record',
  ];
  const doubt = doubts.find(Boolean);
  return doubt ? [faults.unreadable(creator, at, `in backdate, ${doubt}`)] : [];
}
