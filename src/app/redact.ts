const MASK = '[redacted]';
const SECRET_NAME =
  /secret|passw|passphrase|pwd|(?<![a-z])pass(?![a-z])|token|credential|salt|dsn|(?:_|api|private|access|signing)key$/i;
const SECRET_VALUE =
  /^(?:\$(?:2[aby]|argon2\w*|scrypt)\$|eyJ[\w-]+\.[\w-]+\.|[sr]k_(?:live|test)_|gh[pousr]_|-----BEGIN )/;
const URL_PASSWORD = /(:\/\/[^\s:/@]*:)([^\s/"]+)@/g;
/** Masking anything shorter would blot out ordinary words and numbers. */
const SHORTEST = 6;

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

const hidden = new Set<string>();
const envValues = new Set<string>();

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

export function hideSecretVariables(variables: Record<string, string | undefined>): void {
  for (const [name, value = ''] of Object.entries(variables)) {
    // PWD and OLDPWD are folders, and a path to a key is not the key.
    if (looksSecret(name, value) && !/^(OLD)?PWD$|_(FILE|PATH|DIR)$/.test(name)) hide(value);
    for (const [, , password = ''] of value.matchAll(URL_PASSWORD)) hide(password);
  }
}

/** From now on, `redactStrictly` removes these values whatever their names, since a name may hide its meaning. */
export function hideEnvValues(variables: Record<string, string>): void {
  for (const line of Object.values(variables).flatMap((value) => value.split('\n'))) {
    if (!ORDINARY_VALUE.test(line.trim())) envValues.add(line.trim());
  }
}

function without(values: string[], text: string): string {
  return values
    .filter((value) => text.includes(value))
    .sort((a, b) => b.length - a.length)
    .reduce((rest, value) => rest.replaceAll(value, MASK), text)
    .replace(URL_PASSWORD, `$1${MASK}@`);
}

/** Removes the secrets that this process has read, and the password of any URL. */
export const redact = (text: string): string => without([...hidden], text);

const looksRandom = (value: string): boolean =>
  (value.match(/[a-z\d+=]{16,}/gi) ?? []).some((run) => /\d/.test(run) && /[a-z]/i.test(run));

/** For a file that must go on working: its made-up passwords stay, and so does an env file's name of the app. */
export const redactUpload = (text: string): string => without([...hidden, ...[...envValues].filter(looksRandom)], text);

/** All are found in the text as it came, because masking one could disguise another that it is a part of. */
function secretSpans(text: string): [start: number, end: number][] {
  const spans: [number, number][] = [];
  for (const value of [...hidden, ...envValues]) {
    for (let at = text.indexOf(value); at >= 0; at = text.indexOf(value, at + value.length))
      spans.push([at, at + value.length]);
  }
  for (const shape of [...SHAPES, URL_PASSWORD]) {
    for (const { 0: whole, 1: kept = '', 2: secret = whole.slice(kept.length), index } of text.matchAll(shape))
      spans.push([index + kept.length, index + kept.length + secret.length]);
  }
  return spans.sort(([a], [b]) => a - b);
}

/**
 * For free text that others will read. It also removes what only looks like a secret: cookies, tokens, private keys.
 * Call `learnSecrets` first, and cut to length afterwards, since half a secret is no longer recognised.
 */
export function redactStrictly(text: string): string {
  let result = '';
  let done = 0;
  for (const [start, end] of secretSpans(text)) {
    if (start >= done) result += `${text.slice(done, start)}${MASK}`;
    done = Math.max(done, end);
  }
  return result + text.slice(done);
}
