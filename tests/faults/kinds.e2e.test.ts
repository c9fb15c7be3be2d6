// A part of the tests with known verdicts. bench/proof.ts runs them all.
import { expect, test } from 'vitest';
import { casesOf, saidOf } from '../../bench/proof/cases.mjs';
import { stockFiles } from '../../bench/proof/project.mjs';
import { makeProject } from '../support/project.ts';

async function proveKnown(pattern, { language = 'en', store = 'memory', flags = [] } = {}) {
  const cases = casesOf(language).filter(({ name }) => pattern.test(name));
  const project = makeProject(await stockFiles(cases, { language, store }));
  const output = await project.json(['test', '--prove', ...flags]);
  const tests = Object.fromEntries(output.tests.map((one) => [one.file.slice('autonoma/qa-tests/'.length, -3), one]));
  expect(
    Object.fromEntries(cases.map(({ name }) => [name, [tests[name].proof, saidOf(tests[name])]])),
    JSON.stringify(output.diagnostics),
  ).toEqual(Object.fromEntries(cases.map(({ name, verdict, said }) => [name, [verdict, said]])));
  return { project, output, tests };
}

test('a write is known by its effect on the database, in any language', async () => {
  const { tests } = await proveKnown(/^form\/(toast|cannot|search|one-|other)|^(get|socket)\/toast|password/, {
    language: 'de',
    store: 'sqlite',
  });
  expect(tests['form/one-write-of-two'].faults.filter(({ kind }) => kind === 'lost-write')).toMatchObject([
    { step: 2, caught: false, advice: expect.stringContaining('After the reload') },
    { step: 6, caught: true, detail: expect.stringContaining('POST /form/search') },
  ]);
});

test('with no database, it is known by what the app serves or sends', async () => {
  const { tests } = await proveKnown(/^(origin\/toast|socket\/removed|graphql\/search|leaving\/|link\/not|mail\/)/);
  expect(tests['mail/not-looked-for'].proofAdvice).toMatch(
    /^Its effect is a mail, so add `assert: a mail to "owner\+\{\{testRunId\}\}@fern.test"/,
  );
});

test('a refusal gives way', () => proveKnown(/^refusal\/(four|idle-address|two-by|only)/));

test('what will raise a false alarm is named, and CI can ask for a strength', async () => {
  const { project, output } = await proveKnown(/^(alarm\/(open|kept|today)|json\/one-field)/);
  expect(output).toMatchObject({ exitCode: 0, totals: { proven: 4, strength: 0.75 } });
  expect(output.codes.sort()).toEqual([
    'tests.changed-value',
    'tests.changed-value',
    'tests.fixed-date',
    'tests.open-order',
  ]);
  const below = await project.json(['test', 'json', '--min-strength', '0.9']);
  expect([below.exitCode, below.codes.at(-1)]).toEqual([1, 'tests.below-strength']);
  expect((await project.json(['test', '--min-strength', '90'])).exitCode).toBe(2);
});
