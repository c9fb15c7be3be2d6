// The exported folder, run by Playwright alone: no autonoma/ folder, and no package but Playwright's.

import { cpSync, existsSync, mkdirSync, readdirSync, readFileSync, rmSync, symlinkSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { quote } from '../../../src/language/text.ts';
import { testCase } from '../../support/artifacts.ts';
import { makeShopProject, SECRETS, scenariosWith } from '../../support/endpoint.ts';
import { PLAYWRIGHT, playwright, withoutPlugin } from '../../support/exported.ts';
import { makeNotesProject, testFile } from '../../support/notes.ts';
import { makeProject, PLUGIN_ROOT } from '../../support/project.ts';
import { AWKWARD } from '../../support/steps.ts';
import { serveSite } from './site.ts';

const steps = (...lines) => lines.map((line, index) => `${index + 1}. ${line}`).join('\n');
const user = (via) => `  User:\n    - email: "${via}+{{testRunId}}@fern.test"\n      via: ${via}`;
const greeted = (via) => `assert: the "Hello ${via}+{{testRunId}}@fern.test" heading is visible`;

test('the specs log in, pass or fail as their tests say, and leave no row behind', async () => {
  const site = await serveSite();
  const awkward = quote(AWKWARD.join(''));
  const tests = {
    cookie: testCase(1, {
      steps: steps(
        greeted('cookie'),
        'assert: the text "Member {{User_1_id}}" is visible',
        `type: ${awkward} into the "Note" field`,
        `assert: the "Note" field has the value ${awkward}`,
        'upload: "files/logo.txt" into the "Logo" field',
        'assert: the text "A fern" is visible',
      ),
    }),
    'deep/header': testCase(2, {
      scenario: 'empty',
      steps: steps(
        'click: the "Again" link',
        'switch: to the new tab',
        greeted('header'),
        'navigate: /away',
        'assert: the text "Elsewhere" is visible',
      ),
    }),
    form: testCase(3, { scenario: 'large', steps: steps(greeted('form')) }),
    out: testCase(4, { steps: steps('assert: the "Log in" button is visible') }).replace('Start', 'Start signed out'),
    wrong: testCase(5, { steps: steps('click: the element matching "input"', greeted('cookie')) }),
    bug: testCase(6, { steps: steps('assert: the element matching "input" is disabled') }).replace(
      'flow:',
      'suspected_bug: It is open\nflow:',
    ),
    prose: testCase(7, { steps: steps('Look around') }),
  };
  const project = makeProject({
    '.env': `AUTONOMA_SHARED_SECRET="${SECRETS.AUTONOMA_SHARED_SECRET}"\r\n`,
    'package.json': { type: 'module' },
    'playwright.config.ts': 'throw new Error("The config of the app was read");',
    'autonoma/config.json': { baseUrl: site.baseUrl },
    'autonoma/scenarios.md': scenariosWith({ standard: user('cookie'), empty: user('header'), large: user('form') }),
    'autonoma/skills/login.md': steps(
      'navigate: /login',
      'type: "{{password}}" into the "Password" field',
      'click: the "Log in" button',
    ),
    'autonoma/qa-tests/files/logo.txt': 'A fern',
    ...Object.fromEntries(Object.entries(tests).map(([name, text]) => [`autonoma/qa-tests/${name}.md`, text])),
  });
  expect(await project.json(['export', '--out', 'e2e'], { env: SECRETS })).toMatchObject({
    exitCode: 1,
    codes: expect.arrayContaining(['export.suspected-bug', 'steps.unreadable-step', 'export.app-playwright']),
  });
  const written = readdirSync(project.path('e2e'), { recursive: true, withFileTypes: true })
    .filter((entry) => entry.isFile())
    .map(({ parentPath, name }) => readFileSync(join(parentPath, name), 'utf8'));
  expect(written.join()).not.toMatch(/secret-of-the-test|café/);

  withoutPlugin(project);
  expect(await playwright(project)).toEqual({
    cookie: 'passed',
    'deep/header': 'passed',
    form: 'passed',
    out: 'passed',
    wrong: expect.stringContaining('matches 2 elements'),
    bug: 'failed',
    prose: expect.stringMatching(/not runnable.\n.*prose.md:12/),
  });
  expect(site.actions).toEqual(Array(6).fill(['up', 'down']).flat());
  expect(site.users.size).toBe(0);
  expect(site.elsewhere.length).toBeGreaterThan(2);
  expect(site.elsewhere.filter(({ authorization }) => authorization)).toEqual([]);
});

test('the specs start the app and end it, and show no secret when up fails', async () => {
  const project = await makeShopProject({ files: { 'autonoma/qa-tests/list.md': testCase(1) } });
  expect(await project.json(['export', '--out', 'e2e'])).toMatchObject({ exitCode: 0, codes: [] });
  withoutPlugin(project);
  expect(await playwright(project)).toEqual({ list: 'passed' });
  expect([project.count('up'), project.rows(), project.running()]).toEqual([1, [], []]);

  project.setFaults('factory-throws');
  expect((await playwright(project, SECRETS)).list).toMatch(
    /answered 500.*cannot connect with \[redacted\] \[redacted\]/,
  );
});

test('the specs are as patient as `test` with a slow app, and lead with what went wrong in it', async () => {
  const asking = (query) =>
    testFile(`at /lagging${query}`, ['click: the "Ask" button', 'assert: the text "Here at last"'], {
      scenario: 'none',
    });
  const broken = testFile('at /broken', ['assert: the text "Fine"'], { scenario: 'none' });
  const project = await makeNotesProject({ slow: asking(''), broken });
  await project.json(['export', '--out', 'e2e']);
  withoutPlugin(project);
  expect(await playwright(project, { AUTONOMA_STEP_TIMEOUT: '3' })).toEqual({
    'notes/slow': 'passed',
    'notes/broken': expect.stringMatching(/^The app answered GET \/broken with 500/),
  });
});

test('specs of release 2.0.0 still run, and so does an edited one beside those of today', async () => {
  const project = await makeNotesProject();
  cpSync(join(PLUGIN_ROOT, 'tests/fixtures/exports/2.0.0'), project.root, { recursive: true });
  mkdirSync(project.path('node_modules/@playwright'), { recursive: true });
  symlinkSync(PLAYWRIGHT, project.path('node_modules/@playwright/test'));
  const env = { ...SECRETS, AUTONOMA_BASE_URL: project.baseUrl };
  await project.cli(['look', '/about'], { env: { ...SECRETS, AUTONOMA_KEEP_WARM: '600' } });
  const PASSED = { 'notes/add': 'passed', 'notes/list': 'passed' };
  expect(await playwright(project, env, 'autonoma/e2e')).toEqual(PASSED);

  const spec = 'autonoma/e2e/tests/notes/add.spec.ts';
  project.write({ [spec]: `${project.read(spec)}// Mine.\n` });
  for (const _time of [1, 2])
    expect(await project.json(['export'])).toMatchObject({ exitCode: 0, codes: ['export.edited'] });
  expect(project.read('autonoma/e2e/tests/notes/list.spec.ts')).toContain('expectVisible(world');
  expect(await playwright(project, env, 'autonoma/e2e')).toEqual(PASSED);

  rmSync(project.path(spec));
  expect((await project.json(['export'])).codes).toEqual([]);
  expect(existsSync(project.path('autonoma/e2e/support/steps.ts'))).toBe(false);
  await project.cli(['stop']);
});
