import { readTarget } from '../targets.ts';
import { call, verb } from '../verb.ts';

export const assertAttribute = verb({
  word: 'assert',
  role: 'checks',
  read(cursor) {
    const target = readTarget(cursor);
    cursor.need('has the attribute');
    const name = cursor.words();
    return {
      verb: 'assert',
      that: 'attribute',
      target,
      name,
      ...(cursor.take('with the value') && { text: cursor.text() }),
    };
  },
  call: ({ target, name, text }) => call('expectAttribute', target, name, text),
  examples: [
    {
      step: 'assert: the "Terms" link has the attribute "href" with the value "/terms"',
      hints: 'verify expect',
      page: '<a href="/terms">Terms</a>',
      wrongPage: '<a href="/terms-old">Terms</a>',
    },
  ],
});
