// What no answer should hold, whoever asks. The value itself is never shown.
import { addressIn, routeOf } from '../addresses.ts';
import { type Answer, asWritten, report, type Sweep, testOf } from '../visit.ts';

/** The first group of each is a part that gives nothing away. */
const SECRETS: [what: string, form: RegExp][] = [
  ["a password's hash", /(\$2[aby]\$\d\d\$)[\w./\\]{53}/],
  ["a password's hash", /(\$argon2(?:id|i|d)\$|\$?scrypt[$:]|pbkdf2[_:-]sha\d+[$:])[\w$=,+/.:\\-]{32,}/],
  ["a password's hash", /((?:password_?(?:hash|digest)|(?:hashed|encrypted)_?password)\\?"):\s*\\?"[^\s"]{20,}/i],
  ['a private key', /(-----BEGIN [A-Z ]*PRIVATE KEY)-----(?:\s|\\n)+[\w+/]{40}/],
  ['a secret key', /\b(sk_live_)[A-Za-z\d]{24,}/],
];
/** A manual may show what one looks like. */
const EXAMPLES = /<(pre|code)\b[\s\S]*?<\/\1>/g;

export function secretIn(text: string): { what: string; sign: string } | undefined {
  const plain = text.replace(EXAMPLES, '');
  const [found] = SECRETS.flatMap(
    ([what, form]) =>
      form
        .exec(plain)
        ?.slice(1, 2)
        .map((sign) => ({ what, sign })) ?? [],
  );
  return found && { ...found, sign: found.sign.replace(/\\?"$/, '') };
}

export async function checkSecrets(sweep: Sweep, answers: Answer[], page?: string): Promise<void> {
  for (const { url, method, text, isDocument } of answers) {
    const secret = secretIn(text);
    if (!secret) continue;
    const address = addressIn(url);
    const [route, written] = [routeOf(sweep.job.routes, address), asWritten(sweep, address)];
    // A page that is fetched ahead of a click is still a page.
    const isPage = isDocument || sweep.job.routes.some(({ path, methods }) => path === route && !methods);
    const steps = [`request: GET ${written}`, `assert: the response does not contain the text "${secret.sign}"`];
    await report(sweep, 'access', {
      address,
      hasPage: false,
      cause: `${secret.what} in ${isPage ? 'pages' : route}`,
      detail: `${isPage ? "The page's source" : `The answer to ${method} ${route}`} holds ${secret.what}.`,
      steps: [
        `Open ${asWritten(sweep, page ?? address)}`,
        `Look for ${secret.sign} in the answer to ${method} ${written}`,
      ],
      test: method === 'GET' ? testOf(sweep, page ?? '/', steps) : undefined,
    });
  }
}
