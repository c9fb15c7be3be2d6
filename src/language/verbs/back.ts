import { call, verb } from '../verb.ts';

export const back = verb({
  word: 'navigate',
  role: 'moves',
  read(cursor) {
    cursor.need('back');
    return { verb: 'back' };
  },
  call: () => call('goBack'),
  examples: [
    {
      step: 'navigate: back',
      note: `The browser's Back button`,
      hints: 'go return previous history',
      page: `<script>history.pushState(0, '', '/next'); onpopstate = done</script>`,
    },
  ],
});
