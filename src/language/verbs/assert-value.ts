import { readTarget } from '../targets.ts';
import { call, verb } from '../verb.ts';

export const assertValue = verb({
  word: 'assert',
  role: 'checks',
  read(cursor) {
    const target = readTarget(cursor);
    cursor.need('has the value', 'has value');
    return { verb: 'assert', that: 'value', target, text: cursor.text() };
  },
  call: ({ target, text }) => call('expectValue', target, text),
  examples: [
    {
      step: 'assert: the "Guest" field has the value "Jonas"',
      note: `For a select, the chosen option's label`,
      hints: 'verify expect empty equals',
      page: '<input aria-label="Guest" value="Jonas">',
      wrongPage: '<input aria-label="Guest" value="Jonas Weil">',
    },
  ],
});
