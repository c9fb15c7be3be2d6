import { readTarget } from '../targets.ts';
import { call, verb } from '../verb.ts';

export const assertHidden = verb({
  word: 'assert',
  role: 'checks',
  read(cursor) {
    const target = readTarget(cursor);
    cursor.need('is not visible');
    return { verb: 'assert', that: 'hidden', target };
  },
  call: ({ target }) => call('expectHidden', target),
  examples: [
    {
      step: 'assert: the text "Jonas" in the "Bookings" table is not visible',
      note: 'Waits for the page to settle first. The container must exist',
      hints: 'verify expect hidden gone disappears no',
      page: '<table aria-label="Bookings"><tr><td>Ada</table>',
      wrongPage: '<div aria-hidden="true"><table aria-label="Bookings"><tr><td>Jonas</table></div>',
    },
  ],
});
