import { expect, test } from 'vitest';
import { totalsLine } from '../../scripts/test/totals.ts';

const file = (status, ...tests) => ({ status, assertionResults: tests.map((state) => ({ status: state })) });

test.each([
  ['all is well', [file('passed', 'passed', 'passed')], true, '2 passed, 0 failed'],
  ['tests fail', [file('failed', 'passed', 'failed', 'failed')], false, '1 passed, 2 failed'],
  ['files do not load', [file('passed', 'passed'), file('failed'), file('failed')], false, '1 passed, 2 failed'],
  ['a set-up fails', [file('failed', 'skipped', 'skipped')], false, '0 passed, 1 failed, 2 skipped'],
  ['an error escapes the tests', [file('passed', 'passed')], false, '1 passed, 1 failed'],
])('the totals are true when %s', (_, testResults, succeeded, line) => {
  expect(totalsLine({ testResults }, succeeded)).toBe(line);
});

test('a runner that died without a report is a failure', () => {
  expect(totalsLine(undefined, false)).toBe('0 passed, 1 failed');
});
