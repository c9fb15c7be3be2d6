// A page as text, for those who write its steps.
import { within } from './deadline.ts';
import { redact } from './redact.ts';
import type { Data } from './values.ts';
import type { World } from './world.ts';

/** A shorter value, such as a count, would turn up where it is not meant. */
const SHORTEST_VALUE = 4;

/** The same number may be another model's id, a price or a year. */
const isSerialId = (name: string, value: string): boolean => name.endsWith('_id') && /^\d{1,9}$/.test(value);

/** Most fields of a record are the same in each seeding, and read better as they are. */
const looksGenerated = (value: string, data: Data): boolean =>
  /^(?=.*\d)(?=.*[a-z])[\w-]{8,}$/i.test(value) && !value.includes(data.shortId ?? '');

export const treeOf = ({ page, settings }: World): Promise<string> =>
  within(settings.stepMs, page.locator('body').ariaSnapshot(), '');

/** With its origin only if that is not the app's. */
export function addressOf(url: string, baseUrl: string): string {
  const { origin } = new URL(baseUrl);
  return url.startsWith(`${origin}/`) ? url.slice(origin.length) : url;
}

export const currentAddress = ({ page, settings, data }: World): string =>
  withTokens(addressOf(page.url(), settings.baseUrl), data);

/** Shows each value of this seeding as the token that a test writes for it. */
export function withTokens(text: string, data: Data): string {
  const names = new Map(
    Object.entries(data)
      .filter(([name, value]) => value.length >= SHORTEST_VALUE && !isSerialId(name, value))
      .filter(([name, value]) => !name.includes('.') || looksGenerated(value, data))
      .flatMap(([name, value]) => [value, encodeURIComponent(value)].map((form) => [form, name] as const))
      // The run id itself comes first in the data, and is what a test should use.
      .reverse(),
  );
  if (names.size === 0) return redact(text);
  const forms = [...names.keys()].sort((a, b) => b.length - a.length);
  const pattern = forms.map((form) => {
    const escaped = form.replace(/[\\^$.*+?()[\]{}|]/g, '\\$&');
    return /^\p{L}+$/u.test(form) ? `(?<!\\p{L})${escaped}(?!\\p{L})` : escaped;
  });
  return redact(text.replace(new RegExp(pattern.join('|'), 'gu'), (found) => `{{${names.get(found)}}}`));
}
