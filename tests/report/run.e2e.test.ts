import { existsSync, rmSync } from 'node:fs';
import { expect, it } from 'vitest';
import { suite, testCase, WORK } from '../support/artifacts.ts';
import { makeProject } from '../support/project.ts';
import { runAt } from '../support/run.ts';
import { openReport } from './page.ts';

const BUGGY = 'autonoma/qa-tests/shops/009-bug.md';
const REPORT = 'autonoma/.local/report.html';

it('follows a real run: half done, finished with a suspected bug, and in a clone', async () => {
  const run = await runAt('scenarios');
  const early = await openReport(run);
  expect(await early.locator('.headline').innerText()).toBe(
    'No tests yet. Step 3 (Scenarios) is under way. 2 checks did not run.',
  );
  expect(await early.locator('#step-audit').innerText()).toMatch(/2 of 3 checks passed\s+Done/);
  expect(await early.locator('#step-tests').innerText()).toContain('Not begun');
  expect(await early.getByRole('img', { name: 'Shop creates Till' }).count()).toBe(1);
  expect(await early.locator('#coverage').innerText()).toContain('nothing is measured yet');

  await run.advanceTo('tests', 'scenarios');
  const failing = testCase(9, { steps: '1. assert: the "Tills" heading is visible' });
  run.write({ ...suite(), [BUGGY]: failing.replace('flow:', 'suspected_bug: The tills are not shown.\nflow:') });
  await run.must('complete', 'tests');
  await run.must('waive', 'tests.review', '--reason', 'We read them ourselves.');
  expect(await (await openReport(run)).locator('#bugs').innerText()).toContain('Unconfirmed');
  await run.must('approve', 'tests');
  rmSync(run.path(REPORT));
  expect((await run.next()).summary.split('\n').at(-1)).toBe(`Report: ${run.path(REPORT)}`);
  expect(existsSync(run.path(REPORT))).toBe(true);

  const page = await openReport(run);
  expect(await page.locator('h2').allInnerTexts()).toEqual([
    'Suspected bugs',
    'Steps',
    'Models',
    'Coverage',
    'Strength',
    'Tests',
  ]);
  expect(await page.locator('#bugs').innerText()).toMatch(
    /Confirmed by a person.*The tills are not shown.*"Tills" heading/s,
  );
  expect(await page.locator('.unproven').innerText()).toMatch(
    /Waived.*We read them ourselves.*Not run.*tests\.review/s,
  );
  expect(await page.locator('.test .badge', { hasText: 'Proven' }).count()).toBe(5);
  await page.locator('#bugs .shot').press('Enter');
  await expect
    .poll(() => page.locator('dialog[open] img').evaluate((image) => image.naturalWidth))
    .toBeGreaterThan(600);

  rmSync(run.path('autonoma/.local'), { recursive: true });
  run.edit('autonoma/qa-tests/shops/000-list.md', '2 items', '3 items');
  const clone = await openReport(run);
  expect(await clone.locator('.headline').innerText()).toContain(
    '4 of 6 tests passed, 1 suspected bug, 1 not run. Step 6 (Tests) has changed',
  );
}, 600_000);

it('refuses where there is nothing, and replaces no file but a report', async () => {
  const project = makeProject({ 'index.html': 'Ours.' });
  expect(await project.json(['report'])).toMatchObject({ exitCode: 1, codes: ['report.nothing'] });
  expect(existsSync(project.path('autonoma'))).toBe(false);

  project.write(WORK.knowledge);
  expect(await project.json(['report', '--out', 'index.html'])).toMatchObject({
    exitCode: 1,
    codes: ['report.not-ours'],
  });
  expect(project.read('index.html')).toBe('Ours.');
  expect((await project.json(['report', '--out', 'package.json'])).exitCode).toBe(2);
  for (const _again of [1, 2])
    expect(await project.json(['report', '--out', 'out/a.html'])).toMatchObject({
      exitCode: 0,
      file: project.path('out/a.html'),
    });
});
