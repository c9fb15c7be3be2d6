import { readTarget } from '../targets.ts';
import { call, verb } from '../verb.ts';

export const assertVisible = verb({
  word: 'assert',
  role: 'checks',
  read(cursor) {
    const target = readTarget(cursor);
    // The newer planner names only what should be seen.
    if (cursor.next && !cursor.take('is visible')) cursor.fail('a claim such as "is visible"');
    return { verb: 'assert', that: 'visible', target };
  },
  call: ({ target }) => call('expectVisible', target),
  examples: [
    {
      step: 'assert: the text "Booked" is visible',
      note: 'One match is enough. `is visible` may be left out',
      hints: 'verify expect see wait should appears shown',
      page: '<p>Booked</p>',
      wrongPage: '<p style="opacity: 0">Booked</p>',
    },
  ],
});
