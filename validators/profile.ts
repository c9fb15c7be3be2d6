// What a test's front matter asks of its browser.
import { sizeOf, WINDOW_FORMS } from '../src/language/window.ts';
import type { Profile } from '../src/runtime/world.ts';
import type { Checker } from './reading/checker.ts';
import * as z from './zod.ts';

function works(use: () => unknown): boolean {
  try {
    return Boolean(use());
  } catch {
    return false;
  }
}

const setting = (fits: (value: string) => unknown, error: string) =>
  z.string({ error }).check(z.refine((value) => works(() => fits(value)), { error }));

const WINDOW = setting(sizeOf, WINDOW_FORMS);
const TIME_ZONE = setting((timeZone) => new Intl.DateTimeFormat('en', { timeZone }), 'a time zone such as Asia/Tokyo');
const LOCALE = setting(
  (locale) => /^[a-z]{2,3}(-|$)/i.test(locale) && new Intl.Locale(locale),
  'a locale such as de-DE',
);

/** Nothing if one of the fields is wrong: a test for a phone must not pass in another window. */
export function readProfile(check: Checker): { profile?: Profile; isAlone?: boolean } | undefined {
  const before = check.diagnostics.length;
  const window = check.extra(WINDOW, ['window']);
  const [zone, locale] = [check.extra(TIME_ZONE, ['timezone']), check.extra(LOCALE, ['locale'])];
  const isAlone = check.extra(z.boolean(), ['alone']);
  if (check.diagnostics.length > before) return undefined;
  const timezoneId = zone && new Intl.DateTimeFormat('en', { timeZone: zone }).resolvedOptions().timeZone;
  const profile = {
    ...(window && { viewport: sizeOf(window) }),
    ...(timezoneId && { timezoneId }),
    ...(locale && { locale }),
  };
  return { ...(Object.keys(profile).length > 0 && { profile }), ...(isAlone && { isAlone }) };
}
