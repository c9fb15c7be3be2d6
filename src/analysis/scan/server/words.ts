// The naming conventions that tie a class to its table.
import pluralize from 'pluralize';

export const snakeCase = (name: string): string =>
  name
    .replace(/([A-Z]+)([A-Z][a-z])/g, '$1_$2')
    .replace(/([a-z\d])([A-Z])/g, '$1_$2')
    .toLowerCase();

export const pascalCase = (name: string): string => name.replace(/(?:^|_)(\w)/g, (_, letter) => letter.toUpperCase());

/** Only the last word changes. */
export const plural = (name: string): string => name.replace(/[a-z]+$/i, (word) => pluralize.plural(word));
/** Each framework has its own list of words that do not change, so the schema decides. */
export function tableNamed(word: string, tables: Map<string, unknown>): string {
  return [plural(word), `${word}s`, `${word}es`, word].find((name) => tables.has(name)) ?? plural(word);
}

export const singular = (name: string): string => name.replace(/[a-z]+$/i, (word) => pluralize.singular(word));
