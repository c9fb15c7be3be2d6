import { readTarget } from '../targets.ts';
import { call, verb } from '../verb.ts';

export const drag = verb({
  word: 'drag',
  role: 'acts',
  read(cursor) {
    const target = readTarget(cursor);
    cursor.need('onto', 'to');
    return { verb: 'drag', target, onto: readTarget(cursor) };
  },
  call: ({ target, onto }) => call('drag', target, onto),
  examples: [
    {
      step: 'drag: the text "Room 4" onto the "Cleaned" list',
      note: 'It fails if nothing moves',
      hints: 'drop move',
      page: '<p draggable="true">Room 4</p><ul aria-label="Cleaned" ondragover="return false" ondrop="done()"><li>Room 2</ul>',
    },
  ],
});
