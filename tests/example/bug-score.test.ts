import { expect, test } from 'vitest';
import { caughtBy, falseAlarms } from '../../bench/bugs/suite.ts';

const run = (results) => ({ tests: Object.entries(results).map(([file, result]) => ({ file, result })) });

test('only a test that passes without the bug and fails with it is a catch', () => {
  const healthy = run({ a: 'passed', b: 'failed', c: 'passed', d: 'passed', e: 'suspected-bug' });
  const broken = run({ a: 'failed', b: 'failed', c: 'not-runnable', d: 'passed', e: 'failed', f: 'failed' });
  expect(caughtBy(healthy, broken)).toEqual(['a']);
});

test('a failed or flaky test is a false alarm', () => {
  expect(falseAlarms(run({ a: 'passed', b: 'failed', c: 'flaky', d: 'suspected-bug' }))).toEqual(['b', 'c']);
});
