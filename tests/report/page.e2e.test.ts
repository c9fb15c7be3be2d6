import fc from 'fast-check';
import { expect, it } from 'vitest';
import { families, membersOf } from '../../src/report/page/families.ts';
import { html } from '../../src/report/page/html.ts';
import { AUDIT, FEATURES, KNOWLEDGE, testCase, WORK } from '../support/artifacts.ts';
import { makeProject } from '../support/project.ts';
import { addTest, openReport } from './page.ts';

const COUNTS = { total_features: 1, total_routes: 1, total_api_routes: 0 };
const counted = (text, counts) => text.replace('---\n', `---\n${counts}\n`);

/** The first two steps' files, with `words` wherever the app or the model may put its own. */
function described(words, more) {
  const quoted = JSON.stringify(words);
  return makeProject({
    'autonoma/AUTONOMA.md': counted(KNOWLEDGE, 'feature_count: 1\nskill_count: 1').replace('Greenhouse', () => quoted),
    'autonoma/features.json': { ...COUNTS, features: [{ ...FEATURES.features[0], name: words }] },
    'autonoma/entity-audit.md': counted(AUDIT, 'model_count: 3\nfactory_count: 2').replace('Till', () => quoted),
    ...more,
  });
}

function addFailing(project, words) {
  const quoted = JSON.stringify(words);
  const text = testCase(1).replace(/title: .*/, () => `title: ${quoted}\nsuspected_bug: ${quoted}`);
  const failure = { line: 12, step: words, message: words, nearest: [words], screenshot: `${words}.png` };
  addTest(project, 1, { result: 'suspected-bug', failure }, text);
}

it('shows markup from the app or the model as text', async () => {
  const words = `"'></title></svg></script><u onclick="x">&amp;<!-- 日本語`;
  const project = described(words);
  addFailing(project, words);
  const page = await openReport(project);
  expect(await page.locator('u, [onclick]').count()).toBe(0);
  for (const place of ['h1', '#bugs h3', '#bugs dd.text', '#coverage th[scope=row]', '.test summary > span'])
    expect(await page.locator(place).first().textContent()).toBe(words);
  expect(await page.getByRole('img', { name: `Shop creates ${words}` }).count()).toBe(1);
});

it('says who does each step, where a test has several people', async () => {
  const project = described('Shops', { 'autonoma/skills/leave.md': '1. switch: to a visitor\n' });
  const steps =
    '1. refresh: the page\n2. switch: to the user "bo"\n3. do: the skill "leave"\n4. assert: the text "Shops"';
  addTest(project, 1, { result: 'passed' }, testCase(1, { steps }));
  addTest(project, 2, { result: 'passed' });
  const page = await openReport(project);
  expect(await page.locator('.who').allTextContents()).toEqual([
    'the first user',
    'the user "bo"',
    'a visitor',
    'a visitor',
  ]);
});

it('holds no secret of the environment or of an env file, whole or cut short', async () => {
  const secrets = ['from<the>environment', 'from-the-env-file', 'from-a-nested-file', 'in-the-url'];
  const project = described(`A name that runs ${secrets.join(' ')}`, {
    '.env': `MAIL=${secrets[1]}\nDATABASE_URL=postgres://app:${secrets[3]}@localhost/app\n`,
    'api/.env.local': `API_KEY=${secrets[2]}\n`,
  });
  addFailing(project, secrets.join(' '));
  const page = await openReport(project, { env: { STRIPE_SECRET: secrets[0] } });
  expect(await page.locator('#bugs h3').innerText()).toBe('[redacted] [redacted] [redacted] [redacted]');
  expect(project.read('autonoma/.local/report.html')).not.toMatch(/from(&#|-the|-a-)|in-the-url/);
});

it('counts a route as reached only by a test that did not fail', async () => {
  const routes = "['/', '/tills', '/staff'].forEach((path) => app.get(path, (req, res) => res.json({})));";
  const project = described('List', {
    'package.json': { dependencies: { express: '5' } },
    'server.js': `const app = require('express')();\n${routes}\napp.listen(1);`,
  });
  const visiting = (path) => ({ pages: [], requests: [{ method: 'GET', path }] });
  addTest(project, 1, { result: 'passed', reached: visiting('/') });
  addTest(project, 2, { result: 'failed', reached: visiting('/tills') });
  const page = await openReport(project);
  expect(await page.locator('.chips .good code').allInnerTexts()).toEqual(['GET /']);
  expect(await page.locator('.chips .missed code').allInnerTexts()).toEqual(['GET /staff', 'GET /tills']);
});

it('finds one of 500 tests by keyboard, in light and dark, and on a phone', async () => {
  const project = makeProject(WORK.knowledge);
  const failure = { line: 12, step: 'assert', message: 'The till is empty.', nearest: [] };
  const results = {
    7: { result: 'failed', failure },
    8: { result: 'passed', proof: 'weak', proofReason: 'A toast.' },
    9: null,
  };
  for (let n = 0; n < 499; n++) addTest(project, n, n in results ? results[n] : { result: 'passed', proof: 'proven' });
  addTest(project, 499, null, 'No front matter.');
  const page = await openReport(project, { colorScheme: 'dark', viewport: { width: 380, height: 700 } });
  const shown = () => page.locator('.test:visible > summary > span:first-of-type').allInnerTexts();
  expect(await page.locator('.headline').innerText()).toContain(
    '497 of 500 tests passed, 1 failed, 1 not runnable, 1 not run.',
  );
  expect(await page.evaluate(() => document.documentElement.scrollWidth)).toBe(380);

  await page.keyboard.press('/');
  await page.keyboard.type('TILL empty');
  expect(await shown()).toEqual(['The shops are listed (7)']);
  for (const key of ['Tab', 'Tab', 'Tab', 'Enter']) await page.keyboard.press(key);
  expect(await page.getByText('The till is empty.').isVisible()).toBe(true);
  await page.getByRole('searchbox').clear();
  await page.getByRole('radio', { name: 'Passed, not proven' }).press('Space');
  expect(await shown()).toEqual(['The shops are listed (8)']);
  await page.locator('.mosaic [title$="(300)"]').click();
  expect(await page.locator('.test[open]:visible', { hasText: '(300)' }).count()).toBe(1);

  const background = () => page.evaluate(() => getComputedStyle(document.body).backgroundColor);
  expect(await background()).toBe('rgb(14, 17, 22)');
  await page.getByRole('button', { name: 'Switch between light and dark' }).press('Enter');
  expect(await background()).toBe('rgb(246, 247, 249)');
});

it('lets no character of a text open a tag or end an attribute', () => {
  const text = fc.string({ unit: fc.constantFrom(...'<>"\'&#;a \n\0\u202e') });
  const isInert = (words) => !/[<>"'\0\u202e]|&(?!#\d+;)/.test(html`${words}`.source);
  fc.assert(fc.property(text, isInert), { seed: 1 });
});

it('draws every model and every owner once, on no other box, cycles included', () => {
  const owners = fc.array(fc.uniqueArray(fc.nat(7), { maxLength: 3 }), { minLength: 8, maxLength: 8 });
  const holds = (all) => {
    const models = all.map((own, n) => ({
      name: `m${n}`,
      created_by: own.map((one) => ({ owner: `m${one}`, via: 'f' })),
    }));
    const trees = families(models).map(membersOf);
    expect(new Set(trees.flat().map(({ model }) => model)).size).toBe(8);
    expect(trees.flat().flatMap(({ children }) => children)).toHaveLength(all.flat().length);
    const overlaps = (a, b) => a !== b && a.column === b.column && Math.abs(a.row - b.row) < 1;
    expect(trees.some((tree) => tree.some((a) => tree.some((b) => overlaps(a, b))))).toBe(false);
  };
  fc.assert(fc.property(owners, holds), { seed: 1 });
});
