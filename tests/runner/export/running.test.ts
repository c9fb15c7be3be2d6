// The exported folder, run by Playwright alone: no autonoma/ folder, and no package but Playwright's.
import { mkdirSync, readdirSync, readFileSync, realpathSync, rmSync, symlinkSync } from 'node:fs';
import { join } from 'node:path';
import { execa } from 'execa';
import { expect, test } from 'vitest';
import { quote } from '../../../validators/steps/index.ts';
import { testCase } from '../../support/artifacts.ts';
import { makeShopProject, SECRETS, scenariosWith } from '../../support/endpoint.ts';
import { cleanEnv, makeProject, PLUGIN_ROOT } from '../../support/project.ts';
import { AWKWARD, CHROMIUM } from '../../support/steps.ts';
import { serveSite } from './site.ts';

const PLAYWRIGHT = realpathSync(join(PLUGIN_ROOT, 'node_modules/@playwright/test'));

function withoutPlugin(project) {
  rmSync(project.path('autonoma'), { recursive: true });
  mkdirSync(project.path('e2e/node_modules/@playwright'), { recursive: true });
  symlinkSync(PLAYWRIGHT, project.path('e2e/node_modules/@playwright/test'));
}

async function playwright(project, env = {}) {
  const { stdout, stderr } = await execa(
    process.execPath,
    [join(PLAYWRIGHT, 'cli.js'), 'test', '--reporter=json', '--workers=1'],
    {
      cwd: project.path('e2e'),
      env: cleanEnv({ AUTONOMA_BROWSER: CHROMIUM, ...env }),
      extendEnv: false,
      reject: false,
    },
  );
  if (!stdout) throw new Error(stderr);
  const { suites, errors } = JSON.parse(stdout);
  expect(errors).toEqual([]);
  const results = suites.map(({ file, specs }) => {
    const [{ status, results }] = specs[0].tests;
    return [file.replace('.spec.ts', ''), status === 'expected' ? results[0].status : results[0].error?.message];
  });
  return Object.fromEntries(results);
}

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
    codes: ['export.suspected-bug', 'steps.unreadable-step'],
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
    wrong: expect.stringContaining('resolved to 2 elements'),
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
  expect((await playwright(project, SECRETS)).list).toMatch(/answered 500.*cannot connect with \[hidden\] \[hidden\]/);
});
