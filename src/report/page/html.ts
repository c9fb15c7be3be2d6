// The one way into the page: whatever is not itself markup loses its secrets, and is escaped.
import { redact } from '../../runtime/redact.ts';

export class Markup {
  /** Only for what the report wrote itself. */
  constructor(readonly source: string) {}
}

export type Content = Markup | string | number | false | undefined | Content[];

/** Controls, and the marks that would reorder the text around them. */
const UNSEEN = /(?![\n\t])[\p{Cc}\u202a-\u202e\u2066-\u2069]/gu;

function sourceOf(content: Content): string {
  if (content instanceof Markup) return content.source;
  if (Array.isArray(content)) return content.map(sourceOf).join('');
  if (typeof content === 'number') return String(content);
  return redact(String(content || ''), 'shared')
    .replace(UNSEEN, (character) => (character === '\r' ? '' : '\ufffd'))
    .replace(/[&<>"']/g, (character) => `&#${character.charCodeAt(0)};`);
}

export function html(parts: TemplateStringsArray, ...values: Content[]): Markup {
  return new Markup(parts.map((part, index) => part.replace(/\n\s*/g, '\n') + sourceOf(values[index])).join(''));
}

/** Secrets go first, since half of one would no longer be recognised. */
export function shortened(text: string, most: number): string {
  const characters = [...redact(text, 'shared')];
  return characters.length > most ? `${characters.slice(0, most - 1).join('')}…` : characters.join('');
}
