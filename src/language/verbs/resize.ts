import { call, verb } from '../verb.ts';
import { sizeOf, WINDOW_FORMS } from '../window.ts';

export const resize = verb({
  word: 'resize',
  role: 'moves',
  read(cursor) {
    cursor.need('the window to', 'window to', 'to');
    const size = sizeOf(cursor.next?.text ?? '') ?? cursor.fail(WINDOW_FORMS);
    cursor.at++;
    return { verb: 'resize', size };
  },
  call: ({ size }) => call('resize', size),
  examples: [
    {
      step: 'resize: the window to 390x844',
      note: 'Or `to phone`, `tablet`, `desktop`',
      hints: 'viewport mobile',
      page: '<script>onresize = () => innerWidth === 390 && done()</script>',
    },
  ],
});
