import { readTarget } from '../targets.ts';
import { call, verb } from '../verb.ts';

export const check = verb({
  word: 'check',
  role: 'acts',
  read(cursor) {
    cursor.take('on');
    return { verb: 'check', target: readTarget(cursor) };
  },
  call: ({ target }) => call('setChecked', target, true),
  examples: [
    {
      step: 'check: the "Breakfast" checkbox',
      note: 'Also a switch or a radio button',
      hints: 'tick toggle',
      page: '<label><input type="checkbox" onchange="done()"> Breakfast</label>',
    },
  ],
});
