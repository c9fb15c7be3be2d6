import { readTarget } from '../targets.ts';
import { call, verb } from '../verb.ts';

export const assertOrder = verb({
  word: 'assert',
  role: 'checks',
  read(cursor) {
    const target = readTarget(cursor);
    cursor.need('is before');
    return { verb: 'assert', that: 'before', target, later: readTarget(cursor) };
  },
  call: ({ target, later }) => call('expectBefore', target, later),
  examples: [
    {
      step: 'assert: the text "Suite" is before the text "Attic"',
      note: 'In reading order, for any two targets',
      hints: 'verify expect order sorted above after',
      page: '<p>Suite<p>Attic',
      wrongPage: '<div style="display: flex; flex-direction: column-reverse"><p>Suite<p>Attic</div>',
    },
  ],
});
