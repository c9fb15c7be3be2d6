import { expect, test } from 'vitest';
import { findingsOf } from '../../src/engine/findings.ts';
import { closestLines } from '../../src/engine/worker/failure.ts';

test("a page's title is shown before the items of its navigation", () => {
  const links = ['Rooms', 'Guests', 'Rates', 'Reports', 'Staff', 'Help'].map((name) => `- link "${name}"`);
  expect(closestLines([...links, '- heading "Not found" [level=1]'].join('\n'), 'link', 'Edit')[0]).toContain(
    'Not found',
  );
});

test('a failure after an error of the app leads with it, and does not blame the steps', () => {
  const message = 'The app answered POST /rooms with 500. Nothing matched.';
  const failure = { line: 3, step: 'assert: it', message, nearest: ['link "Help"'], hasAppError: true, log: ['Boom'] };
  const [finding] = findingsOf({ file: 'a.md', result: 'failed', failure });
  expect(finding.message).toMatch(/with 500.*Boom.*On the page/);
  expect(finding.fix).not.toContain('mend the steps');
});

test('the advice of a proof is its fix, however many sentences it has', () => {
  const verdict = {
    proof: 'weak',
    proofReason: 'It passes. Add `navigate: /a. b`.',
    proofAdvice: 'Add `navigate: /a. b`.',
  };
  expect(findingsOf({ file: 'a.md', result: 'passed', ...verdict })).toMatchObject([
    { code: 'tests.weak', message: 'The test is weak. It passes.', fix: verdict.proofAdvice },
  ]);
});

test.each(['It is lost', 'It is lost.'])('the suspicion "%s" is a sentence of its own', (suspectedBug) => {
  const failure = { line: 3, step: 'assert: it', message: 'No.', nearest: [] };
  const [{ message }] = findingsOf({ file: 'a.md', result: 'suspected-bug', suspectedBug, failure });
  expect(message).toBe('Suspected bug: It is lost. `assert: it` failed. No.');
});
