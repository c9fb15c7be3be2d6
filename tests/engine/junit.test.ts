import fc from 'fast-check';
import { expect, test } from 'vitest';
import { junitReport } from '../../src/engine/junit.ts';
import { makeNotesProject, testFile, testPath } from '../support/notes.ts';
import { AWKWARD, UNPRINTABLE } from '../support/steps.ts';

const failure = { line: 3, step: 'assert: it', message: 'No.', nearest: [], screenshot: 'a.png' };
const reportOf = (test, others = []) => junitReport([{ file: 'a.md', ms: 5, ...test }], others, (file) => `../${file}`);

test.each([
  [{ result: 'passed' }, undefined],
  [{ result: 'passed', proof: 'proven' }, undefined],
  [{ result: 'suspected-bug', suspectedBug: 'It is lost', failure }, undefined],
  [{ result: 'failed', failure }, 'tests.failed'],
  [{ result: 'flaky', failure }, 'tests.flaky'],
  [{ result: 'passed', proof: 'vacuous' }, 'tests.vacuous'],
  [{ result: 'passed', proof: 'weak' }, 'tests.weak'],
])('%j fails as %s', (result, code) => {
  const report = reportOf(result);
  expect([/<failure .*?type="(.*?)"/.exec(report)?.[1], /failures="(\d)"/.exec(report)[1]]).toEqual([
    code,
    code ? '1' : '0',
  ]);
  expect(report.includes('[[ATTACHMENT|../a.png]]')).toBe(Boolean(result.failure));
});

test('rows that were left fail the report too', () => {
  const left = {
    severity: 'error',
    code: 'tests.cleanup',
    file: '',
    line: 1,
    message: 'Rows are left.',
    fix: 'Remove them.',
  };
  expect(reportOf({ result: 'passed' }, [left])).toMatch(/tests="2" failures="1".*Rows are left/s);
});

test('any text stays text', () => {
  const text = fc.string({ unit: fc.constantFrom(...AWKWARD, ...UNPRINTABLE) });
  const marks = (message) =>
    reportOf({ result: 'failed', title: message, failure: { ...failure, message } }).match(
      /[<>"\0]|&(?!#\d+;)|\p{Cs}/gu,
    );
  fc.assert(
    fc.property(text, (message) => void expect(marks(message)).toEqual(marks('a'))),
    { seed: 20261225 },
  );
});

test('--junit overwrites nothing but a report', async () => {
  const text = testFile('at /about', ['assert: the heading'], { scenario: 'none' });
  const project = await makeNotesProject({ a: text });
  expect(await project.json(['test', '--junit', testPath('a')])).toMatchObject({
    exitCode: 1,
    codes: ['tests.junit-foreign-file'],
  });
  expect([project.read(testPath('a')), project.events()]).toEqual([text, []]);
});
