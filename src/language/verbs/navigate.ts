import { readPath } from '../targets.ts';
import { pathText } from '../text.ts';
import { call, verb } from '../verb.ts';

export const navigate = verb({
  word: 'navigate',
  role: 'moves',
  read(cursor) {
    cursor.take('to');
    return { verb: 'navigate', path: readPath(cursor) };
  },
  call: ({ path }) => call('visit', pathText(path)),
  examples: [
    {
      step: 'navigate: /rooms?floor=2',
      note: 'A path of the app, never a host',
      hints: 'go open visit',
      page: `<script>if (location.search === '?floor=2') done()</script>`,
    },
  ],
});
