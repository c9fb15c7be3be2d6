import type { Page } from '@playwright/test';
import { redact } from '../../app/redact.ts';
import { escapeRegExp } from '../../project/text.ts';
import { within } from './deadline.ts';
import type { Data, Session } from './stage.ts';

/** A shorter value, such as a count, would turn up where it is not meant. */
const SHORTEST_VALUE = 4;

/** The same number may be another model's id, a price or a year. */
const isSerialId = (name: string, value: string): boolean => name.endsWith('_id') && /^\d{1,9}$/.test(value);

export const treeOf = ({ page, plan }: Session): Promise<string> =>
  within(plan.stepMs, page.locator('body').ariaSnapshot(), '');

/** With its origin only if that is not the app's. */
export function addressOf(url: string, baseUrl: string): string {
  const { origin } = new URL(baseUrl);
  return url.startsWith(`${origin}/`) ? url.slice(origin.length) : url;
}

export const currentAddress = (page: Page, baseUrl: string): string => addressOf(page.url(), baseUrl);

/** Shows each value of this seeding as the token that a test writes for it. */
export function withTokens(text: string, data: Data): string {
  const names = new Map(
    Object.entries(data)
      .filter(([name, value]) => value.length >= SHORTEST_VALUE && !isSerialId(name, value))
      .flatMap(([name, value]) => [value, encodeURIComponent(value)].map((form) => [form, name] as const))
      // The run id itself comes first in the data, and is what a test should use.
      .reverse(),
  );
  if (names.size === 0) return redact(text);
  const forms = [...names.keys()].sort((a, b) => b.length - a.length);
  const pattern = forms.map((form) => {
    const escaped = escapeRegExp(form);
    return /^\p{L}+$/u.test(form) ? `(?<!\\p{L})${escaped}(?!\\p{L})` : escaped;
  });
  return redact(text.replace(new RegExp(pattern.join('|'), 'gu'), (found) => `{{${names.get(found)}}}`));
}
