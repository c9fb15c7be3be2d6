import { expect, test } from 'vitest';
import { asShown } from '../../src/pipeline/person/question.ts';

const ASK = 'Approve Step 6 (Tests)? (ref 5eb1c721)';
const bug = (n) =>
  `Suspected bug, unconfirmed: autonoma/qa-tests/shops/${n}.md:13 The till of shop ${n} loses its takings.`;

test('a question that fits is shown as it is', () => {
  expect(asShown([bug(1), ASK])).toBe(`${bug(1)}\n${ASK}`);
});

test.each([25, 500])('of %i suspected bugs, those shown can be read, and the rest are counted', (amount) => {
  const bugs = Array.from({ length: amount }, (_, n) => bug(n));
  const waiver = { kind: 'waived', text: 'Waived: tests.cleanup. It is a log.' };
  const shown = asShown(['Step 6 passed.', ...bugs.map((text) => ({ kind: 'suspected-bug', text })), waiver, ASK]);
  const lines = shown.split('\n');
  const kept = lines.length - 4;
  expect(shown.length).toBeLessThanOrEqual(2000);
  expect(kept).toBeGreaterThan(10);
  expect(lines).toEqual([
    'Step 6 passed.',
    ...bugs.slice(0, kept),
    'Waived: tests.cleanup. It is a log.',
    `Shortened by ${amount - kept} lines. Read all of it in autonoma/.local/question.txt first.`,
    ASK,
  ]);
});

test.each(['x'.repeat(5000), `x${'😀'.repeat(3000)}\n${ASK}`, '\n'.repeat(3000)])(
  'any text is made to fit (%#)',
  (text) => {
    const shown = asShown(text.split('\n'));
    expect([shown.length <= 2000, shown.isWellFormed()]).toEqual([true, true]);
  },
);
