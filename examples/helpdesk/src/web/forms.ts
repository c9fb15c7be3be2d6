import type { Context } from 'hono';
import { z } from 'zod';
import { InvalidField } from '../services/errors.ts';

export interface FormState {
  values?: Record<string, unknown>;
  errors?: Record<string, string>;
}

export const requiredText = (label: string, max: number) =>
  z
    .string(`${label} is required.`)
    .trim()
    // A browser sends each line break as two characters.
    .overwrite((text) => text.replaceAll('\r\n', '\n'))
    .min(1, `${label} is required.`)
    .max(max, `${label} must be at most ${max} characters.`);

export const optionalId = z
  .string()
  .optional()
  .transform((id) => id || null);
export const email = requiredText('Email', 254).pipe(z.email('Enter a valid email address.'));
export const newAccount = z.object({
  name: requiredText('Name', 80),
  email,
  password: z.string('Password is required.').min(8, 'Password must be at least 8 characters.'),
});

/** Saves a valid form. An invalid one is shown again, with what was typed and one message for each wrong field. */
export async function handleForm<C extends Context, T>(
  c: C,
  schema: z.ZodType<T>,
  showAgain: (c: C, form: FormState) => Response | Promise<Response>,
  save: (data: T) => Promise<Response>,
): Promise<Response> {
  const values = await c.req.parseBody();
  const parsed = schema.safeParse(values);
  const errors: Record<string, string> = {};
  try {
    if (parsed.success) return await save(parsed.data);
    for (const { path, message } of parsed.error.issues) errors[String(path[0])] ??= message;
  } catch (error) {
    if (!(error instanceof InvalidField)) throw error;
    errors[error.field] = error.message;
  }
  c.status(422);
  return showAgain(c, { values, errors });
}
