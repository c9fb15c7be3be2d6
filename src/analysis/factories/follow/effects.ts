// What a call of code that is not at hand does to the database, judged by its name, its package and its SQL.
import type { Place } from '../../syntax/sources.ts';
import { namesModel } from '../creator.ts';
import type { CallCode } from '../outline.ts';
import { type Arguments, type Opaque, type Text, textsIn, type Value } from '../run/values.ts';
import { isSqlRead, sqlWrite } from '../sql.ts';
import * as words from '../vocabulary.ts';

export interface Write {
  kind: 'write';
  inserts: boolean;
  /** The words that may name its table. */
  names: string[];
  /** Where its SQL is written. */
  sqlAt?: Place;
}

export type Effect = Write | { kind: 'doubt'; why: string };

const doubt = (why: string): Effect => ({ kind: 'doubt', why });

const wordsIn = (label: string): string[] => label.match(/[\w$]+/g) ?? [];

function sqlAmong(texts: Text[]): Write | undefined {
  for (const { text, at } of texts) {
    const sql = sqlWrite(text);
    if (sql) return { kind: 'write', inserts: sql.inserts, names: [sql.table], sqlAt: at };
  }
  return undefined;
}

/** `save` and `set` change a row that was read before, and make one otherwise. */
function makesRow(method: string, callee: Opaque, { items }: Arguments): boolean {
  const isStored = (one: Value): boolean =>
    one.kind === 'opaque' &&
    (one.origin === 'record' || one.path.some((part) => /^(a?get|find|filter|first|query|update)/.test(part)));
  return /^(a?save|set|add|put|persist\w*)$/.test(method)
    ? ![callee, ...items.slice(0, 1)].some(isStored)
    : /insert|create|upsert|add|^put|setDoc/i.test(method);
}

export function effectOf(callee: Opaque, args: Arguments, site: CallCode, models: string[]): Effect | undefined {
  const { origin, package: from = '' } = callee;
  const path = callee.path.filter((part) => part !== '()');
  const method = path.at(-1) ?? '';
  const receiver = [...path.slice(0, -1), ...wordsIn(site.label).slice(0, -1)];
  if (origin === 'package' && words.HARMLESS_PACKAGE.test(from)) return undefined;
  const isOfDatabase = words.DATABASE_PACKAGE.test(from);
  const namesDatabase = receiver.some((word) => words.DATABASE_NAME.test(word));
  const logs = [method, ...receiver].some((word) => words.LOGS.test(word));
  if (logs && !isOfDatabase && !namesDatabase && !words.INSERTS.test(method)) return undefined;

  const texts = [...(callee.texts ?? []), ...textsIn(args)];
  const isLanguage = origin === 'global' && !namesDatabase && !words.RUNS_SQL.test(method);
  const sql = isLanguage ? undefined : sqlAmong(texts);
  if (sql) return sql;
  if (words.SENDS_PACKAGE.test(from) || (origin === 'global' && path[0] === 'fetch'))
    return doubt('a request or a command is sent, which may write');
  if (isLanguage && !namesModel(receiver, ...models)) return undefined;

  const isDatabase =
    isOfDatabase ||
    origin === 'record' ||
    namesDatabase ||
    // A container that was asked for a repository by its name.
    !!callee.texts?.some(({ text }) => words.OWN_DATABASE.test(text)) ||
    (origin !== 'input' && namesModel(receiver, ...models));
  const write: Write = { kind: 'write', inserts: makesRow(method, callee, args), names: [...path, ...site.names] };
  if (words.ONLY_BUILDS.test(`${from} ${method}`) || words.READS.test(method)) return undefined;
  if (origin === 'input' && !isDatabase) return undefined;
  if (words.INSERTS.test(method) || (isDatabase && words.MAY_WRITE.test(method))) return write;
  const made = /^create_?(\w+)$/.exec(method)?.[1];
  if (made && isOfDatabase && namesModel([made], ...models)) return { ...write, names: [made] };
  // A statement that was begun elsewhere, as in `statement.values(row)`.
  if (isDatabase && /^(values|run|execute)$/.test(method) && path.some((part) => words.INSERTS.test(part)))
    return { ...write, inserts: true };
  if (words.RUNS_SQL.test(method) && isDatabase) {
    const isBuilt =
      path.some((part) => /^(select|find)/i.test(part)) ||
      args.items.some((one) => one.kind === 'class' || (one.kind === 'opaque' && one.path.includes('select')));
    return isBuilt || texts.some(({ text }) => isSqlRead(text)) ? undefined : doubt('the statement is not known');
  }
  if (words.HARMLESS.test(method)) return undefined;
  if (origin === 'unknown' || method === '[…]') return doubt('the code that is called cannot be found');
  const isSuspect =
    words.MAY_WRITE.test(method) ||
    words.STORES_ELSEWHERE.test(method) ||
    (isDatabase ? words.SOUNDS_LIKE_WRITE : words.SOUNDS_LIKE_INSERT).test(method);
  return isSuspect && !words.CONNECTS.test(method) ? doubt('it is not known whether that call writes') : undefined;
}

/** A call of the app's own code that reads like a write: it is given SQL, or is a call such as `db.users.insert()`. */
export function apparentWrite(args: Arguments, { label, names }: CallCode): Write | undefined {
  const receiver = wordsIn(label);
  const method = receiver.pop() ?? '';
  if ([method, ...receiver].some((word) => words.LOGS.test(word))) return undefined;
  const sql = words.RUNS_SQL.test(method) || method === 'run' ? sqlAmong(textsIn(args)) : undefined;
  const isWrite = words.INSERTS.test(method) || words.MAY_WRITE.test(method) || method === 'push';
  if (sql || !isWrite || !receiver.some((word) => words.OWN_DATABASE.test(word))) return sql;
  return { kind: 'write', inserts: /insert|create|push/i.test(method), names };
}
