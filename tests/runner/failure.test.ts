import { expect, test } from 'vitest';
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
