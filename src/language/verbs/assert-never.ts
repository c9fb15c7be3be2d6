import { call, verb } from '../verb.ts';

export const assertNever = verb({
  word: 'assert',
  role: 'checks',
  read(cursor) {
    cursor.need('the text', 'text');
    const text = cursor.words();
    cursor.need('never appeared');
    return { verb: 'assert', that: 'never', text };
  },
  call: ({ text }) => call('expectNeverSeen', text),
  examples: [
    {
      step: 'assert: the text "Secret" never appeared',
      note: 'Not for a moment, since the last action began',
      hints: 'verify expect flash',
      page: '<p hidden>Secret</p>',
      wrongPage: `<p>Secret</p><script>setTimeout(() => document.querySelector('p').remove(), 50)</script>`,
    },
  ],
});
