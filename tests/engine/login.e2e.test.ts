import { expect, test } from 'vitest';
import { loadRecipes } from '../../src/app/endpoint/recipes/load.ts';
import { loadSettings } from '../../src/app/settings.ts';
import { withApp } from '../../src/app/with-app.ts';
import { checkLogin } from '../../src/engine/login.ts';
import { LOGIN_SKILL, makeNotesProject } from '../support/notes.ts';
import { cleanEnv } from '../support/project.ts';

const SKILL = { 'autonoma/skills/login.md': LOGIN_SKILL };

test.each([
  ['a cookie', '/notes', [], {}, []],
  ['credentials in a single-page app', '/spa', ['credentials'], SKILL, []],
  ['a public page with a clock and random text', '/about', [], {}, ['same']],
  ['a made-up cookie that gets a page of its own', '/notes', ['bogus'], {}, ['same']],
  ['a made-up header in a single-page app', '/spa', ['headers', 'bogus'], {}, ['same']],
  ['a page that does not exist', '/nowhere', [], {}, ['error-page']],
  ['a wrong password', '/spa', ['credentials', 'bogus'], SKILL, ['skill-failed']],
  ['credentials with no skill', '/spa', ['credentials'], {}, ['no-skill']],
  ['no page', undefined, [], {}, ['no-page']],
])('%s', async (_name, privatePage, faults, files, rules) => {
  const project = await makeNotesProject({}, { faults, files, config: { privatePage } });
  const context = { root: project.root, env: cleanEnv(), progress: () => {} };
  const recipes = loadRecipes(project.root).recipes.slice(0, 1);
  const found = await withApp(loadSettings(project.root, context.env), context, (app) =>
    checkLogin(app, { ...context, recipes }),
  );
  expect(found.map(({ code }) => code)).toEqual(rules.map((rule) => `lifecycle.login.${rule}`));
  expect(project.rows()).toEqual([]);
});

test('a page that does not load in time is not put down to the settings alone', async () => {
  const project = await makeNotesProject({}, { config: { privatePage: '/hang' } });
  const { diagnostics } = await project.json(['preflight', 'empty'], { env: { AUTONOMA_STEP_TIMEOUT: '1' } });
  expect(diagnostics).toMatchObject([
    { message: expect.stringMatching(/did not load within 6 s.*still be compiling/) },
  ]);
});
