// What leads to a template: the scan, the briefs and doctor.
import { expect, test } from 'vitest';
import { scanApp } from '../../../../src/analysis/scan/index.ts';
import { checkSdk } from '../../../../src/app/endpoint/sdk-check.ts';
import { fittingMounts, fittingTemplate } from '../../../../src/app/endpoint/templates/fitting.ts';
import { TEMPLATE_NAMES, templateFiles } from '../../../../src/app/endpoint/templates/index.ts';
import { COMMANDS } from '../../../../src/cli/commands.ts';
import { templateCommand } from '../../../../src/pipeline/factories.ts';
import { listAppFiles } from '../../../../src/project/app-files.ts';
import { PLAN } from '../../../support/artifacts.ts';
import { makeProject } from '../../../support/project.ts';

const using = (...names) => ({ dependencies: Object.fromEntries(names.map((name) => [name, '*'])) });
const FULL_STACK = {
  'frontend/package.json': using('react', 'vite'),
  'backend/pyproject.toml': '[project]\ndependencies = ["fastapi[standard]<1"] # not django',
};

test.each([
  [FULL_STACK, 'backend/app/autonoma/handler.py', 'fastapi'],
  [
    { 'requirements/base.txt': '\uFEFFDjango[argon2]==6.1\r\n', 'requirements.txt': 'django' },
    'hc/a/handler.py',
    'django',
  ],
  [{ Gemfile: 'gem "rails"', 'package.json': using('vue') }, 'app/lib/autonoma/handler.rb', 'rails'],
  [{ 'composer.json': { require: { 'laravel/framework': '^12' } } }, 'app/Autonoma/Handler.php', 'laravel'],
  [{ 'package.json': using('@sveltejs/kit', 'express'), 'tsconfig.json': {} }, 'src/handler.ts', 'sveltekit --as ts'],
  [{ 'package.json': using('@react-router/dev', 'express') }, 'app/handler.js', 'remix --as esm'],
  [{ 'package.json': using('nuxt') }, 'server/handler.js', 'nuxt --as esm'],
])('%j fits one template', (files, handler, name) => {
  const { root } = makeProject(files);
  const fits = [...fittingMounts(root, listAppFiles(root)), fittingTemplate(root, listAppFiles(root), handler)];
  expect(fits.map(templateCommand)).toEqual(Array(2).fill(`test-planner template ${name}`));
});

test.each(TEMPLATE_NAMES)('%s has no syntax of modules left as CommonJS', async (name) => {
  for (const { text } of await templateFiles(name, 'cjs')) expect(text).not.toMatch(/^(import .* from|export) /m);
});

test.each([
  [['better-auth'], '', ['Better Auth']],
  [['next-auth'], '', ['Auth.js']],
  [['passport'], "import session from 'express-session';", ['Passport']],
  [['passport'], "localStorage.setItem('access_token', text);", ['A token in storage']],
  [['@supabase/ssr'], 'client.auth.getUser();', ['Supabase Auth']],
  [['@clerk/express'], '', ['Clerk']],
  [['firebase'], "import { getAuth } from 'firebase/auth';", ['Firebase Auth']],
  [['firebase', '@supabase/supabase-js'], "localStorage.setItem('theme', 'dark');", undefined],
])('the scan of an app with %j and "%s" names %j', async (packages, code, auth) => {
  const main = `import express from 'express';\nexpress().get('/', go);\n${code}`;
  const { apps } = await scanApp(makeProject({ 'package.json': using('express', ...packages), 'main.js': main }).root);
  expect(apps.map((app) => app.auth)).toEqual([auth]);
});

test.each([
  ['a Node server', { 'package.json': using('express'), 'tools/requirements.txt': 'ruff' }, 'warning'],
  ['FastAPI behind a React front end', FULL_STACK, 'passed'],
  ['Go behind a React front end', { 'web/package.json': using('react'), 'go.mod': '' }, 'not-run'],
  ['a planned handler in Node', { ...FULL_STACK, 'autonoma/.factory-plan.md': PLAN }, 'warning'],
])('doctor, on %s', (_name, files, status) => {
  expect(checkSdk(makeProject(files)).status).toBe(status);
});

test('the help names every template', () => {
  expect(COMMANDS.template.details.match(/[\w-]+/g)).toEqual(expect.arrayContaining(TEMPLATE_NAMES));
});
