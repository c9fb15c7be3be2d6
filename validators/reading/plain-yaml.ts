// The `yaml` library needs 20 ms to warm up, and a write waits for that. This reads the everyday part of YAML, in which
// versions 1.1 and 1.2 agree and nothing can be lost. At anything else it gives up, and the library decides.

export type Span = [start: number, end: number];

export interface PlainYaml {
  data: unknown;
  /** From the start of each top-level key to the end of its value. */
  spans: Map<string, Span>;
}

const MOST_CHARACTERS = 100_000;
const MOST_LEVELS = 12;

const UNUSUAL = /[^\n -~\u00a1-\u167f\u2010-\u2027\u2030-\u205e\u2070-\u2fff\u3001-\ufefe]/;
const BLANK_LINES = /(?: *(?:#.*)?\n)*/y;
const LINE_END = /(?: +#(?: .*)?| *)(?:\n|$)/y;
const SPACES = / */y;
const ITEM = /- +/y;
const KEY = /[A-Za-z_][\w-]{0,99}:(?=[ \n])/y;
const QUOTED = /"(?:[^"\\\n]|\\["\\n])*"|'(?:[^'\n]|'')*'/y;
const BARE = /(?:[^\s:]|:(?=\S)| +(?=[^\s#]))+/y;
const BARE_IN_BRACKETS = /(?:[^\s:,[\]{}]|:(?=\w|\/)| +(?=[^\s#,[\]{}]))+/y;
const LITERAL = /^(?:true|false|null|(?:0|-?[1-9]\d{0,9})(?:\.\d{1,5})?)$/;
const TEXT = /^(?!(?:true|false|null|yes|no|on|off|y|n|e[-+]?\d+|__proto__)$)(?:[a-z_/($]|\d+ [a-z]|\d+\.\d+\.)/i;

class GaveUp extends Error {}

function giveUp(): never {
  throw new GaveUp();
}

class Reader {
  readonly spans = new Map<string, Span>();
  private at = 0;
  /** Where the reader stands in its line, and -1 at the end of the text. */
  private column = 0;
  private endOfValue = 0;

  constructor(private readonly source: string) {}

  document(): unknown {
    this.skipToContent();
    const data = this.block(0);
    return this.column === -1 ? data : giveUp();
  }

  private peek(pattern: RegExp): string | undefined {
    pattern.lastIndex = this.at;
    return pattern.exec(this.source)?.[0];
  }

  private take(pattern: RegExp): string | undefined {
    const found = this.peek(pattern);
    this.at += found?.length ?? 0;
    return found;
  }

  private takeMark(mark: string): boolean {
    const isThere = this.source[this.at] === mark;
    if (isThere) this.at++;
    return isThere;
  }

  private skipToContent(): void {
    this.take(BLANK_LINES);
    const indent = this.take(SPACES)?.length ?? 0;
    this.column = this.at < this.source.length ? indent : -1;
  }

  private block(level: number): unknown {
    if (level > MOST_LEVELS || this.column === -1) giveUp();
    return this.peek(ITEM) ? this.list(level) : this.mapping(level);
  }

  private list(level: number): unknown[] {
    const [indent, items]: [number, unknown[]] = [this.column, []];
    while (this.column === indent && this.peek(ITEM)) {
      this.column += this.take(ITEM)?.length ?? 0;
      items.push(this.peek(KEY) ? this.mapping(level + 1) : this.restOfLine(level + 1));
    }
    return items;
  }

  private mapping(level: number): Record<string, unknown> {
    const [indent, fields]: [number, Record<string, unknown>] = [this.column, {}];
    while (this.column === indent) {
      const start = this.at;
      const key = this.key(fields);
      if (this.take(LINE_END) === undefined) fields[key] = this.restOfLine(level + 1);
      else {
        this.skipToContent();
        const isChild = this.column > indent || (this.column === indent && this.peek(ITEM));
        fields[key] = isChild ? this.block(level + 1) : giveUp();
      }
      if (level === 0) this.spans.set(key, [start, this.endOfValue]);
    }
    return fields;
  }

  private key(siblings: object): string {
    const key = this.take(KEY)?.slice(0, -1) ?? giveUp();
    return TEXT.test(key) && !Object.hasOwn(siblings, key) ? key : giveUp();
  }

  private restOfLine(level: number): unknown {
    const value = this.inline(level, BARE);
    this.endOfValue = this.at;
    if (this.take(LINE_END) === undefined) giveUp();
    this.skipToContent();
    return value;
  }

  private inline(level: number, bare: RegExp): unknown {
    if (level > MOST_LEVELS) giveUp();
    this.take(SPACES);
    if (this.takeMark('[')) {
      const items: unknown[] = [];
      this.eachUpTo(']', () => items.push(this.inline(level + 1, BARE_IN_BRACKETS)));
      return items;
    }
    if (this.takeMark('{')) {
      const fields: Record<string, unknown> = {};
      this.eachUpTo('}', () => {
        fields[this.key(fields)] = this.inline(level + 1, BARE_IN_BRACKETS);
      });
      return fields;
    }
    const quoted = this.take(QUOTED);
    if (quoted) return quoted.startsWith('"') ? JSON.parse(quoted) : quoted.slice(1, -1).replaceAll("''", "'");
    const word = this.take(bare) ?? giveUp();
    if (LITERAL.test(word)) return JSON.parse(word);
    return TEXT.test(word) ? word : giveUp();
  }

  private eachUpTo(close: string, readEntry: () => void): void {
    for (let isFirst = true; ; isFirst = false) {
      this.take(SPACES);
      if (this.takeMark(close)) return;
      if (!isFirst && !this.takeMark(',')) giveUp();
      this.take(SPACES);
      readEntry();
    }
  }
}

export function readPlainYaml(source: string): PlainYaml | undefined {
  if (source.length > MOST_CHARACTERS || UNUSUAL.test(source)) return undefined;
  const reader = new Reader(source);
  try {
    return { data: reader.document(), spans: reader.spans };
  } catch (cause) {
    if (cause instanceof GaveUp) return undefined;
    throw cause;
  }
}
