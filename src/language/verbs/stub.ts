import { readJson } from '../json.ts';
import { readRoute, readStatus } from '../targets.ts';
import { pathText } from '../text.ts';
import { call, verb } from '../verb.ts';

export const stub = verb({
  word: 'stub',
  role: 'acts',
  read(cursor) {
    const route = readRoute(cursor);
    if (cursor.take('as offline')) return { verb: 'stub', ...route, answer: undefined };
    const status = cursor.take('with status', 'with the status') ? readStatus(cursor) : undefined;
    const json = cursor.take('with the json', 'with json', 'and the json') ? readJson(cursor) : undefined;
    if (!status && !json) cursor.fail('"with status", "with the JSON" or "as offline"');
    return { verb: 'stub', ...route, answer: { status: status ?? 200, json } };
  },
  call: ({ method, path, answer }) => call('stub', method, pathText(path), answer),
  examples: [
    {
      step: 'stub: GET /api/rooms with status 500',
      note: `From here on, for this person's pages. Also \`with the JSON {…}\`, and \`as offline\``,
      hints: 'mock intercept fake',
      page: `<script>setInterval(() => fetch('/api/rooms').then(({ status }) => status === 500 && done()), 400)</script>`,
    },
  ],
});
