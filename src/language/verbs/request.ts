import type { Cursor } from '../cursor.ts';
import { readJson } from '../json.ts';
import { readRoute } from '../targets.ts';
import { pathText, showText, type Text } from '../text.ts';
import { Unreadable } from '../tokenise.ts';
import { call, verb } from '../verb.ts';

const BODIES = {
  'with the json': 'json',
  'with json': 'json',
  'and the json': 'json',
  'with the form': 'form',
  'and the form': 'form',
} as const;

function readHeader(cursor: Cursor): Text {
  const header = cursor.words();
  if (/^[\w-]+:/.test(showText(header))) return header;
  throw new Unreadable('its header has no name', 'Write it as in "X-Api-Key: {{key}}".');
}

export const request = verb({
  word: 'request',
  role: 'acts',
  read(cursor) {
    const route = readRoute(cursor);
    const header = cursor.take('with the header') ? { header: readHeader(cursor) } : undefined;
    const as = cursor.lookUp(BODIES);
    return { verb: 'request', ...route, ...header, ...(as && { body: { as, text: readJson(cursor, as === 'form') } }) };
  },
  call: ({ method, path, body, header }) => call('request', method, pathText(path), body ?? (header && null), header),
  examples: [
    {
      step: 'request: POST /api/rooms with the JSON {"name": ""}',
      note: 'Any method, as the current person, with the CSRF or bearer token of their page. Also `with the form {…}`, or no body',
      hints: 'send call api fetch get delete',
    },
    {
      step: 'request: GET /api/rooms with the header "X-Api-Key: {{key}}"',
      note: 'Then `and the JSON {…}` may follow',
    },
  ],
});
