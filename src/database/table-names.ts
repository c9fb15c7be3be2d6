import pluralize from 'pluralize';

const plain = (name: string): string => name.toLowerCase().replace(/[^\p{L}\p{N}]/gu, '');
const unqualified = (table: string): string => table.slice(table.indexOf('.') + 1);
// Some frameworks only add an s.
const plurals = (word: string): string[] => [`${word}s`, `${word}es`, pluralize.plural(word)];

/** The table of a model: the one that its schema declares, else by its name. Nothing if none fits, or several do. */
export function tableOf(model: string, declared: string | undefined, tables: string[]): string | undefined {
  const word = plain(model);
  const many = plurals(model.replace(/([a-z])([A-Z])/g, '$1 $2')).map(plain);
  const rules: ((table: string) => boolean)[] = [
    (table) => table === declared,
    (table) => declared !== undefined && plain(unqualified(table)) === plain(unqualified(declared)),
    (table) => plain(table) === word,
    (table) => many.includes(plain(table)),
    (table) => [word, ...many].includes(plain(unqualified(table))),
    // Django puts the app's label first. A join table such as shop_tags has a plural there.
    (table) => /^[a-z0-9]+_(.+)/.exec(table)?.[1] === word && !word.endsWith('s'),
  ];
  const [only, ...others] = rules.map((rule) => tables.filter(rule)).find((found) => found.length > 0) ?? [];
  return others.length === 0 ? only : undefined;
}
