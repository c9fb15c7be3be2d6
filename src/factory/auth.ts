import type { Validated } from '../../validators/diagnostic.ts';
import * as z from '../../validators/zod.ts';
import { hide, looksSecret } from '../app/redact.ts';
import { checkAnswer } from './discover.ts';

const texts = z.optional(z.record(z.string(), z.string()));
const optionalText = z.optional(z.string());
const optionalFlag = z.optional(z.boolean());

const authSchema = z.object({
  cookies: z.optional(
    z.array(
      z.object({
        name: z.string(),
        value: z.string(),
        url: optionalText,
        domain: optionalText,
        path: optionalText,
        expires: z.optional(z.number()),
        httpOnly: optionalFlag,
        secure: optionalFlag,
        sameSite: optionalText,
      }),
    ),
  ),
  headers: texts,
  credentials: texts,
});

export type Auth = z.infer<typeof authSchema>;
export type AuthKind = keyof Auth;

/** The `auth` of an answer to `up`. From now on, `redact` removes its secrets. */
export function readAuth(answer: Record<string, unknown>): Validated<Auth> {
  const schema = z.object({ auth: z._default(authSchema, {}) });
  const { value, diagnostics } = checkAnswer(schema, answer, 'lifecycle.auth.shape', 'up');
  const { cookies = [], headers = {}, credentials = {} } = value?.auth ?? {};
  for (const cookie of cookies) hide(cookie.value);
  for (const header of Object.values(headers)) hide(header.replace(/^(Bearer|Basic|Token) /i, ''));
  for (const [name, text] of Object.entries(credentials)) if (looksSecret(name, text)) hide(text);
  return { value: value?.auth, diagnostics };
}

export function authKinds(auth: Auth): AuthKind[] {
  return (['cookies', 'headers', 'credentials'] as const).filter((kind) => Object.keys(auth[kind] ?? {}).length > 0);
}
