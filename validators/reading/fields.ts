import * as z from '../zod.ts';

// A schema's `error` completes the sentence "The field must be ...".

/** Any value that passes `test`. Unlike a chain of checks, it gives one finding. */
export function matching<T>(expected: string, test: (value: unknown) => boolean): z.ZodMiniType<T> {
  return z.unknown().check(z.refine(test, { error: expected })) as z.ZodMiniType<T>;
}

export function isText(value: unknown): value is string {
  return typeof value === 'string' && value.trim() !== '';
}

export const text = matching<string>('text that is not blank', isText);

export function longText(least: number): z.ZodMiniType<string> {
  return matching(
    `text of at least ${least} characters`,
    (value) => isText(value) && [...value.trim()].length >= least,
  );
}

/** In front matter a bare yes, no, on or off is a flag too, because `readFrontMatter` reads YAML 1.1. */
export const flag = z.boolean();

/** Any value, even null, as long as the key is there. */
export const present = matching<unknown>('a value', (value) => value !== undefined);

export function asText(value: unknown): string {
  if (value instanceof Date) return String(value.toJSON()).replace('T00:00:00.000Z', '');
  if (value === null || value === undefined) return '';
  return typeof value === 'object' ? JSON.stringify(value) : String(value);
}

/** Meant as text, but v1.14.1 only asked for the key. Any value passes, and comes out as a string. */
export const label = z.pipe(
  matching<unknown>('text', (value) => value !== undefined),
  z.transform(asText),
);

/** v1.14.1 took true and false for 1 and 0. */
export function asInteger(value: unknown): number | undefined {
  return Number.isInteger(value) || typeof value === 'boolean' ? Number(value) : undefined;
}

export function integer(least = Number.NEGATIVE_INFINITY): z.ZodMiniType<number> {
  const expected = Number.isFinite(least) ? `a whole number, at least ${least}` : 'a whole number';
  return z.pipe(
    matching<unknown>(expected, (value) => (asInteger(value) ?? Number.NaN) >= least),
    z.transform(Number),
  );
}

export const count = integer(0);
export const positiveCount = integer(1);

export function nonEmptyList<T extends z.ZodMiniType>(item: T) {
  return z.array(item).check(z.refine((items) => items.length > 0, { error: 'a list with at least one entry' }));
}

export function isHttpUrl(value: unknown): value is string {
  return typeof value === 'string' && /^https?:\/\/[^\s/?#]/i.test(value.trim());
}

export const httpUrl = matching<string>('an absolute http or https URL', isHttpUrl);
