const MASK = '[redacted]';
const SECRET_NAME =
  /secret|passw|passphrase|pwd|(?<![a-z])pass(?![a-z])|token|credential|salt|dsn|(?:_|api|private|access|signing)key$/i;
const SECRET_VALUE =
  /^(?:\$(?:2[aby]|argon2\w*|scrypt)\$|eyJ[\w-]+\.[\w-]+\.|[sr]k_(?:live|test)_|gh[pousr]_|-----BEGIN )/;
const URL_PASSWORD = /(:\/\/[^\s:/@]*:)([^\s/"]+)@/g;
/** Masking anything shorter would blot out ordinary words and numbers. */
const SHORTEST = 6;

const WORD = /^(?!.*[^aeiouy]{5})[A-Za-z][a-z]{1,11}$/;
/** Everyone knows these, and blotting one out of a page's words would only tell which it is. */
const WELL_KNOWN = /^(password|postgres|secret|changeme|example|mariadb)$/i;
const GIVEN_AS_SECRET =
  /((?:secret|passw(?:or)?d|pwd|pass|token|key)["']?[ \t]{0,9}[:=][ \t]{0,9}["']?)([a-z]+)(?![\w-])/gi;

/** Secrets that nobody told us of, known by their form. The first group of each is what stays. */
const SHAPES = [
  /()-----BEGIN [A-Z ]{0,30}PRIVATE KEY[\s\S]*?(?:-----END [A-Z ]{0,40}-----|$)/g,
  /((?:cookies?|authorization)\\?["']?[ \t]{0,9}[:=][ \t]{0,9})\S[^\n]*/gi,
  /((?:--cookie|--user|--password|--token|\bcurl\b[^\n]{0,300}? -[bu])[ =])(?:"[^"\n]*"|'[^'\n]*'|\S+)/g,
  /(\bBearer )[\w.~+/=-]{8,}/gi,
  /()(?<![\w-])eyJ[\w-]{5,}\.[\w-]{5,}\.[\w-]*/g,
  /()\b(?:[sr]k_(?:live|test)_|sk-|whsec_|gh[pousr]_|github_pat_|glpat-|xox[a-z]-|npm_|AKIA|ASIA|AIza)[\w-]{16,}/g,
  /()\$(?:2[aby]|argon2\w{0,2}|scrypt)\$[\w$=,+/.]{16,}/g,
  /((?:secret|passw(?:or)?d|passphrase|token|credentials?|session(?:_?id)?|\bsid|(?:api|private|access|secret|signing)[_-]?key(?:_base)?)\\?["']?[ \t]{0,9}[:=][ \t]{0,9})(?:"[^"\n]*"|'[^'\n]*'|[^\s&;]+)/gi,
];
const ORDINARY_VALUE = /^(?:.{0,7}|development|production|(?:https?:\/\/)?(?:localhost|127\.0\.0\.1)(?::\d+)?\/?)$/;

const PRIVATE_KEY = /-----BEGIN [\s\S]*?-----END [^-]*-----/g;
const STRING = /(["'`])((?:\\.|(?!\1)[^\\\n]){0,4000})\1/g;
/** The name that a value is given to, as in `name = `, `name: string = `, `"name" => `, `env.NAME ?? ` or `get("NAME", `. */
const NAME_BEFORE = /([\w-]+)(?:["'`]\s*,|["'`]?[\])]?(?::\s*\w+)?\s*(?::=?|=>?|\?\?|\?:|\|\||or))\s*$/;
/** A key or a header's value, whatever it is called. */
const RANDOM = /^(?:Bearer |Basic )\S{16,}$|^(?=.*\d)(?=.*[a-z])[\w+=-]{32,}$|^AKIA\w{16}$/i;

const hidden = new Set<string>();
const envValues = new Set<string>();
const wordPasswords = new Set<string>();

export function looksSecret(name: string, value: string): boolean {
  return value.length >= SHORTEST && (SECRET_NAME.test(name) || SECRET_VALUE.test(value));
}

/** From now on, `redact` removes this value: as it stands, line by line, and as JSON or a URL would spell it. */
export function hide(value: string, shortest: number = SHORTEST): void {
  const escaped = [JSON.stringify(value).slice(1, -1), encodeURIComponent(Buffer.from(value).toString())];
  for (const form of [value, ...value.split('\n'), ...escaped]) {
    if (form.trim().length >= shortest) hidden.add(form.trim());
  }
}

/**
 * A password such as `password` or `postgres` is also a word of the app's pages and code. It is removed where it
 * stands as a password, and from all text that is shared unless it is a well-known one.
 */
export function hidePassword(value: string): void {
  if (!WORD.test(value)) hide(value);
  else if (value.length >= SHORTEST) wordPasswords.add(value);
}

export function hideSecretVariables(variables: Record<string, string | undefined>): void {
  for (const [name, value = ''] of Object.entries(variables)) {
    // PWD and OLDPWD are folders, and a path to a key is not the key.
    if (looksSecret(name, value) && !/^(OLD)?PWD$|_(FILE|PATH|DIR)$/.test(name)) hidePassword(value);
    for (const [, , password = ''] of value.matchAll(URL_PASSWORD)) hidePassword(password);
  }
}

/** From now on, shared text loses these values whatever their names, since a name may hide its meaning. */
export function hideEnvValues(variables: Record<string, string>): void {
  for (const line of Object.values(variables).flatMap((value) => value.split('\n'))) {
    if (!ORDINARY_VALUE.test(line.trim())) envValues.add(line.trim());
  }
}

const looksRandom = (value: string): boolean =>
  (value.match(/[a-z\d+=]{16,}/gi) ?? []).some((run) => /\d/.test(run) && /[a-z]/i.test(run));

type Span = [start: number, end: number];

function spansOfValues(values: string[], text: string): Span[] {
  const spans: Span[] = [];
  for (const value of values) {
    for (let at = text.indexOf(value); at >= 0; at = text.indexOf(value, at + value.length))
      spans.push([at, at + value.length]);
  }
  return spans;
}

function spansOfShape(shape: RegExp, text: string): Span[] {
  return Array.from(text.matchAll(shape), ({ 0: whole, 1: kept = '', 2: secret = whole.slice(kept.length), index }) => [
    index + kept.length,
    index + kept.length + secret.length,
  ]);
}

const spansOfWordPasswords = (text: string): Span[] =>
  spansOfShape(GIVEN_AS_SECRET, text).filter((span) => wordPasswords.has(text.slice(...span)));

function spansOfLiterals(source: string): Span[] {
  return [...source.matchAll(STRING)].flatMap(({ 2: value = '', index }): Span[] => {
    const name = NAME_BEFORE.exec(source.slice(Math.max(0, index - 100), index))?.[1] ?? '';
    return looksSecret(name, value) || RANDOM.test(value) ? [[index + 1, index + 1 + value.length]] : [];
  });
}

/** What each kind of text loses, beyond the secrets that this process has read and the password of any URL. */
const ALSO_SECRET = {
  message: spansOfWordPasswords,
  /** It must go on working, so its made-up passwords stay, and so does an env file's name of the app. */
  artifact: (text: string): Span[] => spansOfValues([...envValues].filter(looksRandom), text),
  /** It keeps its lines, so that their numbers hold. */
  source: (text: string): Span[] => [...spansOfShape(PRIVATE_KEY, text), ...spansOfLiterals(text)],
  /** Free text that others will read. Call `learnSecrets` first. */
  shared: (text: string): Span[] => [
    ...spansOfWordPasswords(text),
    ...spansOfValues(
      [...envValues, ...wordPasswords].filter((value) => !WELL_KNOWN.test(value)),
      text,
    ),
    ...SHAPES.flatMap((shape) => spansOfShape(shape, text)),
  ],
};

/** Cut a text to length afterwards, since half a secret is no longer recognised. */
export function redact(text: string, kind: keyof typeof ALSO_SECRET = 'message'): string {
  // All are found in the text as it came, because masking one could disguise another that it is a part of.
  const spans = [...spansOfValues([...hidden], text), ...spansOfShape(URL_PASSWORD, text), ...ALSO_SECRET[kind](text)];
  let result = '';
  let done = 0;
  for (const [start, end] of spans.sort(([a], [b]) => a - b)) {
    if (start >= done) result += `${text.slice(done, start)}${MASK}`;
    if (kind === 'source') result += text.slice(Math.max(start, done), end).replace(/[^\n]/g, '');
    done = Math.max(done, end);
  }
  return result + text.slice(done);
}
