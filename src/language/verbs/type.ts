import { readTarget } from '../targets.ts';
import { call, verb } from '../verb.ts';

export const type = verb({
  word: 'type',
  role: 'acts',
  read(cursor) {
    const text = cursor.text();
    cursor.need('into', 'in');
    return { verb: 'type', text, target: readTarget(cursor) };
  },
  call: ({ target, text }) => call('type', target, text),
  examples: [
    {
      step: 'type: "Jonas" into the "Guest" field',
      note: 'Replaces the content, key by key. `""` clears it. It fails if the field takes less, unless the next step asserts what it took',
      hints: 'fill enter write clear input set',
      page: `<input aria-label="Guest" value="Ada" onkeyup="value === 'Jonas' && done()">`,
    },
  ],
});
