import { ORDINALS } from '../kinds.ts';
import { call, verb } from '../verb.ts';

export const switchTab = verb({
  word: 'switch',
  role: 'moves',
  read(cursor) {
    cursor.need('to the', 'to');
    const tab = cursor.lookUp({ ...ORDINALS, new: -1 }) ?? cursor.fail('"new" or a position such as "first"');
    cursor.need('tab');
    return { verb: 'switch', tab };
  },
  call: ({ tab }) => call('switchTab', tab),
  examples: [
    {
      step: 'switch: to the new tab',
      note: 'Or `to the first tab`, `the second`…',
      hints: 'window',
      page: `<script>opener ? done() : open('/')</script>`,
    },
  ],
});
