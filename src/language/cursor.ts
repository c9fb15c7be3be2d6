import { readQuoted, showText, type Text } from './text.ts';
import { type Token, Unreadable } from './tokenise.ts';

/** Walks the tokens of one step. */
export class Cursor {
  /** How many tokens have been read. */
  at = 0;

  constructor(private readonly tokens: Token[]) {}

  get next(): Token | undefined {
    return this.tokens[this.at];
  }

  /** Moves past the first of these phrases that comes next, in any letter case. */
  take(...phrases: string[]): string | undefined {
    const phrase = phrases.find((candidate) =>
      candidate.split(' ').every((word, offset) => {
        const token = this.tokens[this.at + offset];
        return token?.quoted === false && token.text.toLowerCase() === word;
      }),
    );
    if (phrase) this.at += phrase.split(' ').length;
    return phrase;
  }

  /** What the phrase that comes next stands for. */
  lookUp<T>(table: Record<string, T>): T | undefined {
    const phrase = this.take(...Object.keys(table));
    return phrase === undefined ? undefined : table[phrase];
  }

  need(...phrases: string[]): void {
    if (!this.take(...phrases)) this.fail(`"${phrases[0]}"`);
  }

  /** The next token, quoted or not, if it fits. */
  word(wanted: string, fits: RegExp): string {
    const text = this.next?.text;
    if (text === undefined || !fits.test(text)) return this.fail(wanted);
    this.at++;
    return text;
  }

  text(): Text {
    return this.next?.quoted ? readQuoted(this.word('', /^/)) : this.fail('a text in quotes');
  }

  /** A text to look for. A blank one would match anything. */
  words(): Text {
    const text = this.text();
    if (showText(text).trim() !== '') return text;
    throw new Unreadable('a name or a text to look for is empty', 'Put the words of the page between the quotes.');
  }

  fail(wanted: string): never {
    const found = this.next ? `"${this.next.text.slice(0, 40)}" stands` : 'it ends';
    throw new Unreadable(`${found} where ${wanted} should be`);
  }
}
