import { expect, test } from 'vitest';
import { byName, makeNotesProject, testFile, testPath } from '../support/notes.ts';

const type = (text, field = 'Title') => `type: "${text}" into the "${field}" field`;
const click = (name, kind = 'button') => `click: the "${name}" ${kind}`;
const see = (text) => `assert: the text "${text}" is visible`;
const REFRESH = 'refresh: the page';
const EMAIL = 'ada+{{testRunId}}@fern.test';

async function proofsOf(table) {
  const files = Object.entries(table).map(([name, [, ...file]]) => [name, testFile(...file)]);
  const project = await makeNotesProject(Object.fromEntries(files));
  const output = await project.json(['test', '--prove', '--retries', '0']);
  const tests = byName(output.tests ?? []);
  const told = Object.entries(tests).map(([name, { proof, failure }]) => [name, proof ?? failure]);
  expect(Object.fromEntries(told), JSON.stringify(output.diagnostics)).toEqual(
    Object.fromEntries(Object.entries(table).map(([name, [proof]]) => [name, proof])),
  );
  expect([project.rows(), project.journal()]).toEqual([[], []]);
  return { project, output, tests };
}

test('a test must need its actions, else its data, else the content of its page', async () => {
  const { output, tests } = await proofsOf({
    idle: ['vacuous', 'at /notes', [type('Fern'), click('Add'), see('Notes of')]],
    data: ['proven', 'at /notes', [see('Water the ferns')]],
    reloaded: ['proven', 'at /notes', [REFRESH, see('Water the ferns')]],
    heading: ['vacuous', 'at /notes', [see('Notes of')]],
    content: ['proven', 'at /about', [see('About')], { scenario: 'none' }],
    absence: ['vacuous', 'at /about', ['assert: the text "Oops" is not visible'], { scenario: 'none' }],
    guard: ['proven', 'signed out at /notes', ['assert: the address is /login']],
  });
  expect([output.exitCode, output.codes.filter((code) => code === 'tests.vacuous').length]).toEqual([1, 3]);
  expect(tests.heading.proofReason).toMatch(/data is left out\. Assert a record/);
});

test('form posts that redirect', async () => {
  const rename = [click('Open', 'link'), type('Moss'), click('Rename')];
  const logIn = [type(EMAIL, 'Email'), type('open-sesame', 'Password'), click('Log in')];
  const { tests } = await proofsOf({
    flash: ['weak', 'at /notes', [type('Fern'), click('Add'), see('Note added')]],
    listed: [
      'proven',
      'at /notes',
      [type('Fern'), click('Add'), see('Note added'), 'assert: the "Notes" list has 2 list items'],
    ],
    'session-flash': ['weak', 'at /notes', [...rename, see('Note updated'), 'assert: the "Rename" button is visible']],
    renamed: ['proven', 'at /notes', [...rename, see('Note updated'), see('Moss')]],
    'sent-back': ['proven', 'at /notes', [click('Add'), see('A title is required')]],
    'shown-again': ['proven', 'at /notes', [type('odd'), click('Add'), see('Try another one')]],
    login: ['proven', 'signed out at /login', [...logIn, see('Notes of')]],
    'login-then-flash': ['weak', 'signed out at /login', [...logIn, type('Fern'), click('Add'), see('Note added')]],
    logout: ['proven', 'at /notes', [click('Log out'), 'assert: the address is /login']],
  });
  expect(tests.flash.proofReason).toMatch(/POST \/notes never reaches the server\. Add `refresh: the page`/);
  expect(tests.renamed.proofReason).toContain('Line 16 reads back what POST /notes/:id stores');
});

test('fetch and GraphQL', async () => {
  const save = [type('Moss {{testRunId}}'), click('Save'), see('Saved')];
  const { tests } = await proofsOf({
    toast: ['weak', 'at /client', save],
    reloaded: ['proven', 'at /client', [...save, REFRESH, see('Moss {{testRunId}}')]],
    'reloaded-in-vain': ['weak', 'at /client', [...save, REFRESH, see('Water the ferns')]],
    'late-toast': ['weak', 'at /client', [type('Moss'), click('Save slowly'), see('Saved')]],
    'refused-with-200': ['proven', 'at /client', [click('Save'), see('Name it first')]],
    echo: ['weak', 'at /client', [type('{{testRunId}}'), click('Keep'), see('Number {{testRunId}}')]],
    'read-by-post': ['proven', 'at /client', [type('Water'), click('Find'), see('Found Water the ferns')]],
    'found-by-post': [
      'proven',
      'at /client',
      [type('Moss'), click('Keep'), see('Number'), click('Find'), see('Found Moss')],
    ],
    mutation: ['weak', 'at /client', [type('Moss'), click('Mutate'), see('Noted')]],
    refetched: ['proven', 'at /client', [type('Moss'), click('Mutate'), see('Moss')]],
  });
  expect(tests['reloaded-in-vain'].proofReason).toContain('After the reload, assert what this step stored');
  expect(tests.echo.proofReason).toContain('Add `refresh: the page`');
});

test('a test that fails by itself is inconclusive, and only a conclusive proof is kept', async () => {
  const { project } = await proofsOf({ data: ['proven', 'at /notes', [see('Water the ferns')]] });
  const upsFor = async (...args) => {
    const before = project.count('up');
    const { tests } = await project.json(['test', '--prove', ...args]);
    return [tests[0].proof, project.count('up') - before];
  };
  expect(await upsFor()).toEqual(['proven', 1]);
  project.write({
    'autonoma/scenarios.md': project.read('autonoma/scenarios.md').replace('the ferns', 'the ferns now'),
  });
  expect(await upsFor()).toEqual(['proven', 4]);

  // Every second visit shows heads, as the control run's does.
  const steps = [see('Tails'), 'navigate: /client', type('Moss'), click('Save'), see('Saved')];
  project.write({ [testPath('data')]: testFile('at /coin', steps) });
  expect((await upsFor('--retries', '0'))[0]).toBe('inconclusive');
});
