// One test, in the step language and as a person would write it for Playwright.
const STEPS = `## Setup
Start at \`/notes\`.

## Steps
1. type: "Repot the fern" into the "Title" field
2. click: the "Add" button
3. assert: the text "Note added" is visible
4. refresh: the page
5. assert: the text "Repot the fern" in the "Notes" list is visible
`;

const RECIPE = `create:
  User:
    - _alias: ada
      email: "ada+{{testRunId}}@fern.test"
  Note:
    - title: Water the ferns
      userId: { _ref: ada }`;

const FIXTURE = `import { createHmac, randomUUID } from 'node:crypto';
import { test as base } from '@playwright/test';

async function call(message: object) {
  const body = JSON.stringify(message);
  const signature = createHmac('sha256', process.env.AUTONOMA_SHARED_SECRET!).update(body).digest('hex');
  const init = { method: 'POST', body, headers: { 'x-signature': signature } };
  return (await fetch(process.env.AUTONOMA_BASE_URL + '/api/autonoma', init)).json();
}

export const test = base.extend({
  page: async ({ page, context, baseURL }, use) => {
    const testRunId = randomUUID();
    const User = [{ _alias: 'ada', email: 'ada+' + testRunId + '@fern.test' }];
    const Note = [{ title: 'Water the ferns', userId: { _ref: 'ada' } }];
    const { auth, refsToken } = await call({ action: 'up', testRunId, create: { User, Note } });
    await context.addCookies(auth.cookies.map((cookie: object) => ({ ...cookie, url: baseURL })));
    await use(page);
    await call({ action: 'down', refsToken });
  },
});
`;

const SPEC = `import { expect } from '@playwright/test';
import { test } from '../fixture';

test('A note is kept', async ({ page }) => {
  await page.goto('/notes');
  await page.getByLabel('Title').fill('Repot the fern');
  await page.getByRole('button', { name: 'Add' }).click();
  await expect(page.getByText('Note added')).toBeVisible();
  await page.reload();
  await expect(page.getByRole('list', { name: 'Notes' }).getByText('Repot the fern')).toBeVisible();
});
`;

/** The files of a project that holds both suites. Each has a folder `nSIZE` for each of these sizes. */
export function projectFiles(sizes: number[], browser: string): Record<string, string> {
  const use = `{ baseURL: process.env.AUTONOMA_BASE_URL, launchOptions: { executablePath: ${JSON.stringify(browser)} } }`;
  const files: Record<string, string> = {
    'faults.json': '[]',
    'direct/fixture.ts': FIXTURE,
    'playwright.config.ts': `export default { testDir: 'direct', fullyParallel: true, reporter: 'dot', use: ${use} };`,
    'autonoma/scenarios.md': ['standard', 'empty', 'large']
      .map((name) => `\`\`\`yaml\nscenario: ${name}\ndescription: A person with one note\n${RECIPE}\n\`\`\`\n`)
      .join('\n'),
  };
  const head =
    'title: A note is kept\ndescription: A new note survives a reload\ncriticality: high\nscenario: standard';
  for (const size of sizes) {
    for (let index = 0; index < size; index++) {
      files[`autonoma/qa-tests/n${size}/${index}.md`] = `---\n${head}\nflow: Notes\n---\n${STEPS}`;
      files[`direct/n${size}/${index}.spec.ts`] = SPEC;
    }
  }
  return files;
}
