import { readRoute } from '../targets.ts';
import { pathText } from '../text.ts';
import { call, verb } from '../verb.ts';

export const assertSent = verb({
  word: 'assert',
  role: 'checks',
  read(cursor) {
    const isWanted = !cursor.take('the page has not sent');
    if (isWanted) cursor.need('the page has sent');
    return { verb: 'assert', that: 'sent', ...readRoute(cursor), isWanted };
  },
  call: ({ method, path, isWanted }) => call(isWanted ? 'expectSent' : 'expectNotSent', method, pathText(path)),
  examples: [
    {
      step: 'assert: the page has sent PUT /api/rooms/*',
      note: 'Since the last action began. Its answer becomes the response. Also `has not sent`',
      hints: 'verify expect request called',
      page: `<button onclick="fetch('/api/rooms/4', { method: 'PUT' })">Save</button>`,
      wrongPage: `<script>fetch('/api/rooms/4', { method: 'PUT' })</script><button onclick="fetch('/api/rooms/4')">Save</button>`,
      after: 'click: the "Save" button',
    },
  ],
});
