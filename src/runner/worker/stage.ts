import type { Browser, BrowserContext, test as base, Locator, Page } from '@playwright/test';
import type * as Runtime from '../../../templates/e2e/steps.ts';
import type { Plan } from '../plan.ts';

export type Data = Record<string, string>;

/** A script as the spec compiled it. Its steps are in the order of the script's. */
export interface Code {
  start: (page: Page, data: Data) => Promise<void>;
  steps: { play: (page: Page, data: Data) => Promise<Page>; locate?: (page: Page, data: Data) => Locator }[];
}

/** What the spec hands over. Playwright is not bundled, so nothing in this folder may import more than its types. */
export interface Given {
  plan: Plan;
  runtime: typeof Runtime;
  test: typeof base;
  login?: Code;
}

export interface Stage extends Given {
  browser: Browser;
}

export interface Session extends Stage {
  context: BrowserContext;
  /** The tab that the steps are in. */
  page: Page;
  data: Data;
  isLagging: () => boolean;
}
