// Whether a required column gets a value although a record has no key of its name.
import { isMapping } from '../../../../validators/reading/document.ts';
import type { Field } from '../../../analysis/scan/inventory.ts';
import { plainName } from '../../../project/text.ts';
import { hasWord } from '../../words.ts';

export type Row = Record<string, unknown>;

const SET_BY_THE_ORM = /^(id|(created|updated|inserted)(at|on)?)$/;
const SUFFIX = /[_-]?(id|hash|digest|at|on|date)$/i;
const DECLARATION = /^((string|number|boolean|str|int|float|bool|Date)\b(?![.(])|(z|v|t|yup|Joi)\.|[A-Z]\w*[\s?[\]]*$)/;

const wordsOf = (name: string): string[] =>
  name
    .replace(/(\p{Ll})(\p{Lu})/gu, '$1 $2')
    .toLowerCase()
    .split(/[\s_-]+/);

/** `password` stands for `passwordHash`, `dueInDays` for `dueAt` and `authorEmail` for `authorId`. */
function hasStandIn(record: Row, { name }: Field, columns: Field[]): boolean {
  const stem = plainName(name.replace(SUFFIX, '').replace(/^(hashed|encrypted)_?/i, '')) || plainName(name);
  const isColumn = (key: string): boolean => columns.some((column) => plainName(column.name) === plainName(key));
  const openings = (key: string): string[] => wordsOf(key).map((_, end, words) => words.slice(0, end + 1).join(''));
  return Object.keys(record).some((key) => !isColumn(key) && [plainName(key), ...openings(key)].includes(stem));
}

/** The code assigns it something other than the input of that name, as in `slug = slugify(title)`. */
function isComputed({ name }: Field, code: string): boolean {
  if (!/^\w+$/.test(name)) return false;
  const assignments = code.matchAll(new RegExp(`\\b${name}['"]?\\s*(?:=>|:|=(?!=))\\s*([^,;\\n}]+)`, 'g'));
  return [...assignments].some(([, value = '']) => !hasWord(value, name) && !DECLARATION.test(value.trim()));
}

const holdsKey = (value: unknown, name: string): boolean =>
  isMapping(value) && Object.entries(value).some(([key, inner]) => plainName(key) === name || holdsKey(inner, name));

/** The record is the function's input and not a row. Which key fills the column is for step 5 to show. */
function isFromOtherKeys({ name }: Field, record: Row, columns: Field[], code: string): boolean {
  const isColumn = (key: string): boolean => columns.some((column) => plainName(column.name) === plainName(key));
  const inputs = Object.keys(record).filter((key) => !key.startsWith('_') && !isColumn(key) && hasWord(code, key));
  if (inputs.some((key) => holdsKey(record[key], plainName(name)))) return true;
  const spelled = [...new Set(code.match(/\w+/g))].filter((word) => plainName(word) === plainName(name));
  // As in `name: input.name`, which does need the key of that name.
  const isPassedOn = (word: string): boolean =>
    new RegExp(`\\b${word}['"]?\\s*(=>|:|=)\\s*\\$?\\w+(\\.|\\[['":])${word}\\b`).test(code);
  return inputs.length > 0 && spelled.length > 0 && !spelled.some(isPassedOn);
}

export function isSupplied(field: Field, record: Row, columns: Field[], creationCode: string): boolean {
  return (
    SET_BY_THE_ORM.test(plainName(field.name)) ||
    hasStandIn(record, field, columns) ||
    isComputed(field, creationCode) ||
    isFromOtherKeys(field, record, columns, creationCode)
  );
}
