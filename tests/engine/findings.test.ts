import { expect, test } from 'vitest';
import { findingsOf, withAppErrorsOnce } from '../../src/engine/findings.ts';

test('an error of the app that several tests meet is printed once, with their number', () => {
  const errors = { a: 'It threw.', b: 'It answered 500.', c: 'It threw.' };
  const all = Object.entries(errors).flatMap(([file, one]) => findingsOf({ file, result: 'passed', appErrors: [one] }));
  expect(withAppErrorsOnce(all).map(({ file, message }) => [file, message.split('app. ')[1]])).toEqual([
    ['a', 'It threw. The same happened in 2 tests.'],
    ['b', 'It answered 500.'],
  ]);
});
