const IRREGULAR: [RegExp, string][] = [
  [/person$/, 'people'],
  [/child$/, 'children'],
  [/man$/, 'men'],
  [/y$/, 'ies'],
  [/is$/, 'es'],
  [/fe?$/, 'ves'],
  [/z$/, 'zzes'],
];

const plain = (name: string): string => name.toLowerCase().replace(/[^\p{L}\p{N}]/gu, '');
const unqualified = (table: string): string => table.slice(table.indexOf('.') + 1);

function plurals(word: string): string[] {
  return [
    `${word}s`,
    `${word}es`,
    ...IRREGULAR.flatMap(([end, plural]) => (end.test(word) ? word.replace(end, plural) : [])),
  ];
}

/** The table of a model: the one that its schema declares, else by its name. Nothing if none fits, or several do. */
export function tableOf(model: string, declared: string | undefined, tables: string[]): string | undefined {
  const word = plain(model);
  const rules: ((table: string) => boolean)[] = [
    (table) => table === declared,
    (table) => declared !== undefined && plain(unqualified(table)) === plain(unqualified(declared)),
    (table) => plain(table) === word,
    (table) => plurals(word).includes(plain(table)),
    (table) => [word, ...plurals(word)].includes(plain(unqualified(table))),
    // Django puts the app's label first. A join table such as shop_tags has a plural there.
    (table) => /^[a-z0-9]+_(.+)/.exec(table)?.[1] === word && !word.endsWith('s'),
  ];
  const [only, ...others] = rules.map((rule) => tables.filter(rule)).find((found) => found.length > 0) ?? [];
  return others.length === 0 ? only : undefined;
}
