import { readPath } from '../targets.ts';
import { pathText } from '../text.ts';
import { call, verb } from '../verb.ts';

export const assertAddress = verb({
  word: 'assert',
  role: 'checks',
  read(cursor) {
    cursor.need('the address is', 'the url is');
    const that = cursor.take('not') ? 'other-address' : 'address';
    return { verb: 'assert', that, path: readPath(cursor) };
  },
  call: ({ that, path }) => call(that === 'address' ? 'expectAddress' : 'expectOtherAddress', pathText(path)),
  examples: [
    {
      step: 'assert: the address is /bookings/*',
      note: 'Also `is not`. `*` is any one part. A query or an anchor counts only if you write one; the route of a hash router always does',
      hints: 'verify expect url redirected',
      page: `<script>history.replaceState(0, '', '/bookings/7?new')</script>`,
      wrongPage: `<script>history.replaceState(0, '', '/bookings')</script>`,
    },
  ],
});
