import { readTarget } from '../targets.ts';
import { call, verb } from '../verb.ts';

export const rightClick = verb({
  word: 'right-click',
  role: 'acts',
  read(cursor) {
    cursor.take('on');
    return { verb: 'right-click', target: readTarget(cursor) };
  },
  call: ({ target }) => call('rightClick', target),
  examples: [
    { step: 'right-click: the text "Room 4"', hints: 'context', page: '<p oncontextmenu="done()">Room 4</p>' },
  ],
});
