// Playwright's `test`, with fresh data and a login for each test. The data is removed whatever happened.
import { resolve } from 'node:path';
import { test as base } from '@playwright/test';
import { REQUEST_TIMEOUT, type Seed, up } from './seed';
import { signIn } from './session';
import { finishWrites, tokens, uploadFrom } from './steps';

export { expect } from '@playwright/test';

interface Fixtures {
  scenario: string;
  signedOut: boolean;
  /** Handed over while `up` is still on its way, so that a test which is stopped meanwhile still gets its `down`. */
  seeding: { seed: Promise<Seed> };
  /** The values of the scenario's tokens. */
  data: Record<string, string>;
}

uploadFrom(resolve(__dirname, '../files'));

export const test = base.extend<Fixtures>({
  scenario: ['none', { option: true }],
  signedOut: [false, { option: true }],
  seeding: [
    async ({ scenario }, use) => {
      const seed = up(scenario);
      // The fixtures that await the seed report a failed `up`.
      const seeded = seed.catch(() => undefined);
      await use({ seed });
      await (await seeded)?.down();
    },
    { timeout: 2 * REQUEST_TIMEOUT },
  ],
  data: async ({ seeding }, use) => use(tokens((await seeding.seed).values)),
  page: async ({ seeding, signedOut, page }, use) => {
    const seed = await seeding.seed;
    if (!signedOut) await signIn(page, seed);
    await use(page);
    await finishWrites(page);
  },
});
