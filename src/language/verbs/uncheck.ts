import { readTarget } from '../targets.ts';
import { call, verb } from '../verb.ts';

export const uncheck = verb({
  word: 'uncheck',
  role: 'acts',
  read(cursor) {
    cursor.take('on');
    return { verb: 'uncheck', target: readTarget(cursor) };
  },
  call: ({ target }) => call('setChecked', target, false),
  examples: [
    {
      step: 'uncheck: the "Breakfast" checkbox',
      hints: 'untick',
      page: '<label><input type="checkbox" checked onchange="done()"> Breakfast</label>',
    },
  ],
});
