// Just enough of SQL to read the shape of tables, in the dialects of PostgreSQL, MySQL and SQLite.

export interface Statement {
  line: number;
  /** One space between tokens. A text is `'N'`, what was in parentheses is `(N)` and a quoted name is `"N"`. */
  text: string;
}

const ESCAPED_TEXT = /'(?:[^'\\]|''|\\[\s\S])*'/.source;
const tokenPattern = (text: string): RegExp =>
  new RegExp(
    [
      /--[^\n]*|^#[^\n]*|^\\[^\n]*|\/\*[\s\S]*?(?:\*\/|$(?![\s\S]))/.source,
      /\$([A-Za-z_]\w*|)\$[\s\S]*?(?:\$\1\$|$(?![\s\S]))/.source,
      `[eE]${ESCAPED_TEXT}`,
      text,
      /"(?:[^"]|"")*"|`(?:[^`]|``)*`|\[[\p{L}_][^[\]\n]*\]|[\p{L}\w$]+|\S/u.source,
    ].join('|'),
    'gmu',
  );
/** A backslash escapes in any text of MySQL, and elsewhere only in `E'…'`. */
const TOKENS = { standard: tokenPattern(/'(?:[^']|'')*'/.source), mysql: tokenPattern(ESCAPED_TEXT) };
const MYSQL = /^\s*(create|alter) table (if not exists )?`|\)\s*engine\s*=|\sauto_increment\b/im;
const DOWN =
  /^--\s*(\+goose\s+down|\+migrate\s+down|migrate:down|down(\s+migration)?\s*$|-+ create above \/ drop below)/im;

/** A script, flattened so that a regular expression can read each statement. */
export class Script {
  readonly statements: Statement[] = [];
  readonly #held: string[] = [];
  readonly #isMysql: boolean;

  constructor(source: string) {
    this.#isMysql = MYSQL.test(source);
    this.#read(source.slice(0, DOWN.exec(source)?.index), 1);
  }

  /** What a `'N'`, `(N)` or `"N"` stands for. */
  open(token: string | undefined): string {
    return this.#held[Number(token?.slice(1, -1))] ?? '';
  }

  /** A name without its schema. One that is not quoted is in lower case. */
  name(written: string | undefined): string {
    const last = written?.split('.').at(-1) ?? '';
    return /^["']/.test(last) ? this.open(last) : last.toLowerCase();
  }

  /** The columns in a pair of parentheses. Of `lower(email)`, it is `email`. */
  names(group: string | undefined): string[] {
    return this.open(group)
      .split(' , ')
      .map((item) => {
        const [first = '', second = ''] = item.split(' ');
        // In `name(10)`, the number is the length of a prefix.
        const isCall = second.startsWith('(') && !/^\d+$/.test(this.open(second));
        const inner = first.startsWith('(') ? first : isCall && second;
        return inner ? (this.names(inner)[0] ?? '') : this.name(first);
      });
  }

  /** A flattened text with all its parentheses opened again. */
  unfold(text: string): string {
    return text.replace(/\(\d+\)/g, (group) => `( ${this.unfold(this.open(group))} )`);
  }

  texts(text: string): string[] {
    return (this.unfold(text).match(/'\d+'/g) ?? []).map((token) => this.open(token));
  }

  #hold(text: string): number {
    return this.#held.push(text) - 1;
  }

  /** Holds what is in quotes. Any other token is given back. */
  #flatten(token: string): string {
    const quote = token.length > 1 ? /^(e?'|["`[])/i.exec(token)?.[0] : undefined;
    if (!quote) return token;
    const inner = token.slice(quote.length, -1);
    if (!quote.endsWith("'")) return `"${this.#hold(quote === '[' ? inner : inner.replaceAll(quote + quote, quote))}"`;
    const escapes = this.#isMysql || quote.length > 1 ? /''|\\['"\\]/g : /''/g;
    return `'${this.#hold(inner.replace(escapes, (pair) => pair.charAt(1)))}'`;
  }

  #read(source: string, firstLine: number): void {
    let [line, counted, start] = [firstLine, 0, firstLine];
    let tokens: string[] = [];
    const outer: string[][] = [];
    const joined = (): string => tokens.join(' ').replaceAll(' . ', '.');
    const finish = (): void => {
      // In a DO block, a statement may follow BEGIN or THEN.
      const text = joined().replace(/^(begin|if|else)\b.*?(?=\b(create|alter|drop) )/i, '');
      if (text) this.statements.push({ line: start, text });
      tokens = [];
      outer.length = 0;
    };
    for (const { 0: token, 1: tag, index } of source.matchAll(this.#isMysql ? TOKENS.mysql : TOKENS.standard)) {
      for (; counted < index; counted++) if (source[counted] === '\n') line++;
      if (/^(--|\/\*|#|\\)/.test(token)) continue;
      if (tokens.length + outer.length === 0) start = line;
      if (token === ';') finish();
      else if (tag !== undefined) {
        if (/^do$/i.test(tokens[0] ?? '')) this.#read(token.slice(tag.length + 2, -tag.length - 2), line);
      } else if (token === '(') {
        outer.push(tokens);
        tokens = [];
      } else if (token === ')') {
        const group = `(${this.#hold(joined())})`;
        tokens = outer.pop() ?? [];
        tokens.push(group);
      } else tokens.push(this.#flatten(token));
    }
    finish();
  }
}
