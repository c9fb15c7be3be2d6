import { looksSecret, redact } from '../../app/redact.ts';

const MASK = '[redacted]';
const PRIVATE_KEY = /-----BEGIN [\s\S]*?-----END [^-]*-----/g;
const STRING = /(["'`])((?:\\.|(?!\1)[^\\\n]){0,4000})\1/g;
/** The name that a value is given to, as in `name = `, `name: string = `, `"name" => `, `env.NAME ?? ` or `get("NAME", `. */
const NAME_BEFORE = /([\w-]+)(?:["'`]\s*,|["'`]?[\])]?(?::\s*\w+)?\s*(?::=?|=>?|\?\?|\?:|\|\||or))\s*$/;
/** A key or a header's value, whatever it is called. */
const RANDOM = /^(?:Bearer |Basic )\S{16,}$|^(?=.*\d)(?=.*[a-z])[\w+=-]{32,}$|^AKIA\w{16}$/i;

/** Source code without the secrets that this process has read, and without those that are written into it. */
export function masked(source: string): string {
  const keyless = redact(source).replace(PRIVATE_KEY, (key) => MASK + key.replace(/[^\n]/g, ''));
  return keyless.replace(STRING, (whole, quote: string, value: string, offset: number) => {
    const name = NAME_BEFORE.exec(keyless.slice(Math.max(0, offset - 100), offset))?.[1] ?? '';
    return looksSecret(name, value) || RANDOM.test(value) ? quote + MASK + quote : whole;
  });
}
