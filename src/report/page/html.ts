// The one way into the page: whatever is not itself markup loses its secrets, and is escaped.
import { redactStrictly } from '../../app/redact.ts';

export class Markup {
  readonly source: string;

  /** Only for what the report wrote itself. */
  constructor(source: string) {
    this.source = source;
  }
}

export type Content = Markup | string | number | false | undefined | Content[];

/** Controls, and the marks that would reorder the text around them. */
const UNSEEN = /(?![\n\t])[\p{Cc}\u202a-\u202e\u2066-\u2069]/gu;

function sourceOf(content: Content): string {
  if (content instanceof Markup) return content.source;
  if (Array.isArray(content)) return content.map(sourceOf).join('');
  if (typeof content === 'number') return String(content);
  return redactStrictly(String(content || ''))
    .replace(UNSEEN, (character) => (character === '\r' ? '' : '\ufffd'))
    .replace(/[&<>"']/g, (character) => `&#${character.charCodeAt(0)};`);
}

export function html(parts: TemplateStringsArray, ...values: Content[]): Markup {
  return new Markup(parts.map((part, index) => part.replace(/\n\s*/g, '\n') + sourceOf(values[index])).join(''));
}

/** Secrets go first, since half of one would no longer be recognised. */
export function shortened(text: string, most: number): string {
  const characters = [...redactStrictly(text)];
  return characters.length > most ? `${characters.slice(0, most - 1).join('')}…` : characters.join('');
}
