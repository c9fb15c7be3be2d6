import { readTarget } from '../targets.ts';
import { call, verb } from '../verb.ts';

export const scroll = verb({
  word: 'scroll',
  role: 'acts',
  read(cursor) {
    cursor.take('to');
    return { verb: 'scroll', target: readTarget(cursor) };
  },
  call: ({ target }) => call('scrollTo', target),
  examples: [
    {
      step: 'scroll: to the "Reviews" heading',
      note: 'Other steps scroll by themselves',
      page: '<p style="height: 200vh">Rooms</p><h2>Reviews</h2><script>onscroll = done</script>',
    },
  ],
});
