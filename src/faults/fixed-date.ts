// A test that spells out a date which came from the clock, or which will pass, fails on another day.
import type { Step } from '../language/step.ts';
import type { Text } from '../language/text.ts';
import { escapeRegExp } from '../project/text.ts';
import type { Hazard, Subject } from './fault.ts';
import { textsOf } from './words.ts';

const DAY_MS = 86_400_000;
/** A date further off than this outlives the test. */
const YEARS_AHEAD = 3;
const USUAL_LOCALES = ['en-US', 'en-GB', 'de-DE', 'fr-FR', 'es-ES', 'sv-SE'];
const FORMS: Intl.DateTimeFormatOptions[] = [
  { day: 'numeric', month: 'short' },
  { day: 'numeric', month: 'long' },
  { day: 'numeric', month: 'numeric', year: 'numeric' },
  { day: '2-digit', month: '2-digit', year: 'numeric' },
  { month: 'long', year: 'numeric' },
];

const literal = (text: Text): string => text.filter((part) => typeof part === 'string').join(' ');
const typedIn = (step: Step): string[] =>
  step.verb === 'type' ? [literal(step.text)] : step.verb === 'request' && step.body ? [literal(step.body.text)] : [];

export function fixedDates({ script, create }: Pick<Subject, 'script' | 'create'>, now = new Date()): Hazard[] {
  const { steps, profile } = script;
  const spelt = (date: Date): string[] =>
    [...USUAL_LOCALES, profile?.locale].flatMap((locale) =>
      FORMS.map((form) => date.toLocaleDateString(locale, { ...form, timeZone: profile?.timezoneId })),
    );
  const given = `${JSON.stringify(create)} ${steps.flatMap(typedIn).join(' ')}`;
  // A page may show a date that the data or the test gave it in any form.
  const stated = new Set(
    (given.match(/\d{4}-\d\d-\d\d/g) ?? [])
      .map((day) => new Date(`${day}T12:00Z`))
      .flatMap((date) => (date.getTime() ? spelt(date) : [])),
  );
  const today = spelt(now).filter((form) => !stated.has(form) && !given.includes(form));
  const isIn = (text: string, form: string): boolean => new RegExp(`(?<!\\d)${escapeRegExp(form)}(?!\\d)`).test(text);
  const willPass = (day: string): boolean => {
    const ahead = Date.parse(day) - now.getTime();
    return ahead > -DAY_MS && ahead < YEARS_AHEAD * 365 * DAY_MS;
  };
  const advice = 'Write {{today}} or {{today+3}} for a date, or seed the date and assert that.';
  return steps.flatMap((step, index): Hazard[] => {
    const shown = today.find((form) => textsOf(step).some((text) => isIn(literal(text), form)));
    const typed = typedIn(step)
      .flatMap((text) => text.match(/\d{4}-\d\d-\d\d/g) ?? [])
      .find(willPass);
    const detail = shown
      ? `It expects "${shown}", which is true only for now.`
      : `It enters ${typed}, which will soon lie in the past.`;
    return shown || typed ? [{ kind: 'fixed-date', index, detail, advice }] : [];
  });
}
