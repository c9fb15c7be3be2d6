import { COUNTED_KINDS } from '../kinds.ts';
import { readTarget } from '../targets.ts';
import { call, verb } from '../verb.ts';

export const assertCount = verb({
  word: 'assert',
  role: 'checks',
  read(cursor) {
    const target = readTarget(cursor);
    cursor.need('has');
    const count = cursor.take('no') ? 0 : Number(cursor.word('"the value" or a number', /^\d{1,6}$/));
    const kind = cursor.lookUp(COUNTED_KINDS) ?? cursor.fail('a kind such as rows');
    return { verb: 'assert', that: 'count', target, count, kind };
  },
  call: ({ target, kind, count }) => call('expectCount', target, kind, count),
  examples: [
    {
      step: 'assert: the "Bookings" table has 2 rows',
      note: 'Or any other kind: `has 2 links`, `has no items`. Head and foot rows do not count',
      hints: 'verify expect count items',
      page: '<table aria-label="Bookings"><thead><tr><th>Guest<tbody><tr><td>Ada<tr><td>Jonas</table>',
      wrongPage: '<table aria-label="Bookings"><thead><tr><th>Guest<tbody><tr><td>Ada</table>',
    },
  ],
});
