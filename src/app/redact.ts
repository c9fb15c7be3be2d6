const MASK = '[redacted]';
const SECRET_NAME =
  /secret|passw|passphrase|pwd|(?<![a-z])pass(?![a-z])|token|credential|salt|dsn|(?:_|api|private|access|signing)key$/i;
const SECRET_VALUE =
  /^(?:\$(?:2[aby]|argon2\w*|scrypt)\$|eyJ[\w-]+\.[\w-]+\.|[sr]k_(?:live|test)_|gh[pousr]_|-----BEGIN )/;
const URL_PASSWORD = /(:\/\/[^\s:/@]*:)([^\s/"]+)@/g;
/** Masking anything shorter would blot out ordinary words and numbers. */
const SHORTEST = 6;

const hidden = new Set<string>();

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

/** Removes the secrets that this process has read, and the password of any URL. */
export function redact(text: string): string {
  return [...hidden]
    .filter((value) => text.includes(value))
    .sort((a, b) => b.length - a.length)
    .reduce((rest, value) => rest.replaceAll(value, MASK), text)
    .replace(URL_PASSWORD, `$1${MASK}@`);
}
