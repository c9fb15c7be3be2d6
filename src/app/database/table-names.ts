import pluralize from 'pluralize';
import { plainName } from '../../project/text.ts';

const unqualified = (table: string): string => table.slice(table.indexOf('.') + 1);
// Some frameworks only add an s.
const plurals = (word: string): string[] => [`${word}s`, `${word}es`, pluralize.plural(word)];

/** The table of a model: the one that its schema declares, else by its name. Nothing if none fits, or several do. */
export function tableOf(model: string, declared: string | undefined, tables: string[]): string | undefined {
  const word = plainName(model);
  const many = plurals(model.replace(/([a-z])([A-Z])/g, '$1 $2')).map(plainName);
  const rules: ((table: string) => boolean)[] = [
    (table) => table === declared,
    (table) => declared !== undefined && plainName(unqualified(table)) === plainName(unqualified(declared)),
    (table) => plainName(table) === word,
    (table) => many.includes(plainName(table)),
    (table) => [word, ...many].includes(plainName(unqualified(table))),
    // Django puts the app's label first. A join table such as shop_tags has a plural there.
    (table) => /^[a-z0-9]+_(.+)/.exec(table)?.[1] === word && !word.endsWith('s'),
    // Its own join tables are named as `Order_tags` is.
    (table) => model.includes('_') && /^[a-z0-9]+_(.+)/.exec(table)?.[1] === model.toLowerCase(),
  ];
  const [only, ...others] = rules.map((rule) => tables.filter(rule)).find((found) => found.length > 0) ?? [];
  return others.length === 0 ? only : undefined;
}
