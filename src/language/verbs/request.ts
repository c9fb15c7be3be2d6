import { readJson } from '../json.ts';
import { readRoute } from '../targets.ts';
import { pathText } from '../text.ts';
import { call, verb } from '../verb.ts';

export const request = verb({
  word: 'request',
  role: 'acts',
  read(cursor) {
    const route = readRoute(cursor);
    const as = cursor.lookUp({ 'with the json': 'json', 'with json': 'json', 'with the form': 'form' } as const);
    return { verb: 'request', ...route, ...(as && { body: { as, text: readJson(cursor, as === 'form') } }) };
  },
  call: ({ method, path, body }) => call('request', method, pathText(path), body),
  examples: [
    {
      step: 'request: POST /api/rooms with the JSON {"name": ""}',
      note: 'Any method, as the current person, with the CSRF or bearer token of their page. Also `with the form {…}`, or no body',
      hints: 'send call api fetch get delete',
    },
  ],
});
