import { readTarget } from '../targets.ts';
import { call, verb } from '../verb.ts';

export const doubleClick = verb({
  word: 'double-click',
  role: 'acts',
  read(cursor) {
    cursor.take('on');
    return { verb: 'double-click', target: readTarget(cursor) };
  },
  call: ({ target }) => call('doubleClick', target),
  examples: [{ step: 'double-click: the text "Room 4"', hints: 'double', page: '<p ondblclick="done()">Room 4</p>' }],
});
