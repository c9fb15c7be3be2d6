// Two copies of a scenario hold the same names. With the run id in its texts, the owner's copy is known wherever it shows.
import type { Recipe } from '../../validators/scenario-data/recipe.ts';
import { escapeRegExp, urlDecoded } from '../project/text.ts';
import { looksSecret } from '../runtime/redact.ts';
import type { Create, Data } from '../runtime/values.ts';

/** A single word may be one of a fixed set, unless it is a name. */
const isFreeText = (field: string, value: string): boolean =>
  !value.includes('{{') && !looksSecret(field, value) && (/\p{L} \p{L}/u.test(value) || /^(name|title)$/i.test(field));

export function marked(recipe: Recipe): Recipe {
  const texts = new Set<string>();
  const json = JSON.stringify(recipe.create, (field, value) => {
    if (typeof value === 'string' && isFreeText(field, value)) texts.add(value);
    return value;
  });
  // Every use of a text changes alike, since one record may name another by it.
  const create: Create = JSON.parse(json, (field, value) =>
    texts.has(value) && !field.startsWith('_') ? `${value}${value.includes(' ') ? ' ' : ''}{{shortId}}` : value,
  );
  return { ...recipe, name: `${recipe.name}, marked`, create, isOwn: true };
}

const marksOf = ({ shortId, testRunShortId }: Data): RegExp => new RegExp(`${shortId}|${testRunShortId}`, 'i');

export const hasMark = (text: string, data: Data): boolean => marksOf(data).test(text);

/** A page may repeat its own address, and that shows nothing. */
export function withoutEchoes(text: string, address: string, data: Data): string {
  const echoes = address.split(/[/?&=#]/).filter((part) => hasMark(part, data));
  const forms = echoes.flatMap((part) => [part, urlDecoded(part), urlDecoded(part.replaceAll('+', ' '))]);
  return forms.length > 0 ? text.replace(new RegExp(forms.map(escapeRegExp).join('|'), 'gi'), '') : text;
}

/** The first marked value in a text, as it was written in the scenario. */
export function markedText(text: string, data: Data): string {
  const mark = `(?:${data.testRunId}|${marksOf(data).source})`;
  const [found = ''] = new RegExp(`[^<>"\\n]{0,60}?${mark}[\\w@.-]*`, 'i').exec(text) ?? [];
  return found
    .replace(new RegExp(` ?${data.shortId}$`), '')
    .replace(/^\s*- \w+:? /, '')
    .trim();
}
