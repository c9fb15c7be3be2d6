import type { Selectors } from '@playwright/test';
import { installActivity } from './activity.ts';
import { installFacts } from './facts.ts';
import { installPlaces } from './places.ts';
import { installPointer } from './pointer.ts';
import { installSight } from './sight.ts';

export const PAGE_SCRIPT = `{
  const tools = Object.defineProperty(globalThis, 'testPlanner', { value: {} }).testPlanner;
  for (const install of [${installSight}, ${installActivity}, ${installPointer}, ${installFacts}, ${installPlaces}]) install(tools);
}`;

/** A page of the browser's own, such as its PDF viewer, has no tools. */
const ONLY = `{
  queryAll(element, selector) {
    const [filter, argument = '%22%22'] = selector.split(' ');
    const keeps = globalThis.testPlanner?.filters[filter](element, JSON.parse(decodeURIComponent(argument)));
    return keeps === false ? [] : [element];
  },
}`;

/** The selector that keeps only the elements which pass one of the page's `filters`. */
export const only = (filter: string, argument?: string): string =>
  `only=${filter}${argument ? ` ${encodeURIComponent(JSON.stringify(argument)).replaceAll("'", '%27')}` : ''}`;

/** Once in a process, before it opens a page. */
export async function registerSelectors(selectors: Selectors): Promise<void> {
  await selectors.register('only', ONLY);
  await selectors.register(
    'beside',
    '{ queryAll: (element, phase) => globalThis.testPlanner?.near(element, phase) ?? [] }',
  );
}
