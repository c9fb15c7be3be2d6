import { expect, test } from 'vitest';
import { findingsOf } from '../../src/runner/findings.ts';
import { symptom } from '../../src/runner/worker/failure.ts';

test.each([
  [
    'one line',
    'Expected substring: "Paid"\nReceived string:    "Held"\n',
    'Expected substring: "Paid". Received string: "Held".',
  ],
  [
    'several lines',
    '- Expected substring  - 1\n+ Received string     + 2\n\n- Paid\n+ Held\n+ 2 May\n\nCall log:\n  - waiting for it',
    'Expected: "Paid". Received: "Held 2 May".',
  ],
])('a failed comparison of %s gives both values', (_name, body, message) => {
  const error = `Error: expect(locator).toContainText(expected) failed\n\nLocator: getByRole('listitem')\n${body}`;
  expect(symptom(error, undefined, 5)).toBe(message);
});

test.each([
  ['element is not visible', 'has no size'],
  ['element is not enabled', 'but element is not enabled.'],
])('a click that waits while "%s" says why', (obstacle, reason) => {
  const error = `locator.click: Timeout 5000ms exceeded.\nCall log:\n  - locator resolved to <a></a>\n  - ${obstacle}\n`;
  expect(symptom(error, undefined, 5)).toContain(reason);
});

test.each(['It is lost', 'It is lost.'])('the suspicion "%s" is a sentence of its own', (suspectedBug) => {
  const failure = { line: 3, step: 'assert: it', message: 'No.', nearest: [] };
  const [{ message }] = findingsOf({ file: 'a.md', result: 'suspected-bug', suspectedBug, failure });
  expect(message).toBe('Suspected bug: It is lost. `assert: it` failed. No.');
});
