// Whether a required column gets a value although a record has no key of its name.

import { plainName } from '../../../project/text.ts';
import type { Field } from '../../../scan/inventory.ts';
import { hasWord } from '../../words.ts';
import type { Row } from './subject.ts';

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
  return Object.keys(record).some(
    (key) =>
      !isColumn(key) &&
      (plainName(key) === stem ||
        wordsOf(key)
          .slice(0, -1)
          .some(
            (_, end) =>
              wordsOf(key)
                .slice(0, end + 1)
                .join('') === stem,
          )),
  );
}

/** The code assigns it something other than the input of that name, as in `slug = slugify(title)`. */
function isComputed({ name }: Field, code: string): boolean {
  if (!/^\w+$/.test(name)) return false;
  const assignments = code.matchAll(new RegExp(`\\b${name}['"]?\\s*(?:=>|:|=(?!=))\\s*([^,;\\n}]+)`, 'g'));
  return [...assignments].some(([, value = '']) => !hasWord(value, name) && !DECLARATION.test(value.trim()));
}

export function isSupplied(field: Field, record: Row, columns: Field[], creationCode: string): boolean {
  return (
    SET_BY_THE_ORM.test(plainName(field.name)) || hasStandIn(record, field, columns) || isComputed(field, creationCode)
  );
}
