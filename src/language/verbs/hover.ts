import { readTarget } from '../targets.ts';
import { call, verb } from '../verb.ts';

export const hover = verb({
  word: 'hover',
  role: 'acts',
  read(cursor) {
    cursor.take('over');
    return { verb: 'hover', target: readTarget(cursor) };
  },
  call: ({ target }) => call('hover', target),
  examples: [{ step: 'hover: the "Help" button', page: '<button onmouseenter="done()">Help</button>' }],
});
