import type { Validated } from '../../../validators/diagnostic.ts';
import * as z from '../../../validators/zod.ts';
import { type Auth, hideAuth } from '../../runtime/auth.ts';
import { checkAnswer } from './discover.ts';

const texts = z.optional(z.record(z.string(), z.string()));
const optionalText = z.optional(z.string());
const optionalFlag = z.optional(z.boolean());

const cookie = z.object({
  name: z.string(),
  value: z.string(),
  url: optionalText,
  domain: optionalText,
  path: optionalText,
  expires: z.optional(z.number()),
  httpOnly: optionalFlag,
  secure: optionalFlag,
  sameSite: optionalText,
});
const login = {
  cookies: z.optional(z.array(cookie)),
  headers: texts,
  localStorage: texts,
  sessionStorage: texts,
  credentials: texts,
};
const authSchema = z.object({ ...login, users: z.optional(z.record(z.string(), z.object(login))) });

/** The `auth` of an answer to `up`. From now on, `redact` removes its secrets. */
export function readAuth(answer: Record<string, unknown>): Validated<Auth> {
  const schema = z.object({ auth: z._default(authSchema, {}) });
  const { value, diagnostics } = checkAnswer(schema, answer, 'lifecycle.auth.shape', 'up');
  hideAuth(value?.auth ?? {});
  return { value: value?.auth, diagnostics };
}
