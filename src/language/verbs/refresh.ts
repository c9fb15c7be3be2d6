import { call, verb } from '../verb.ts';

export const refresh = verb({
  word: 'refresh',
  role: 'moves',
  read(cursor) {
    cursor.take('the page', 'page');
    return { verb: 'refresh' };
  },
  call: () => call('refresh'),
  examples: [
    {
      step: 'refresh: the page',
      note: 'Lets a save finish first',
      hints: 'reload',
      page: '<script>if (performance.navigation.type === 1) done()</script>',
    },
  ],
});
