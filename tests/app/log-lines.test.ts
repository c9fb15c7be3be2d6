import { expect, test } from 'vitest';
import { tellingLines } from '../../src/app/log-lines.ts';

const SERVED = [
  '[01/Jan/2027 08:00:00] "GET /static/js/app.js HTTP/1.1" 200 812',
  'INFO:     127.0.0.1:50412 - "POST /api/rooms HTTP/1.1" 201 Created',
  ' GET /rooms \u001b[32m200\u001b[39m in 31ms',
  'POST /login 302 4.120 ms - 46',
];

test('requests that went well do not push the cause out', () => {
  const cause = ['KeyError: room', '[01/Jan/2027 08:00:00] "POST /rooms/ HTTP/1.1" 500 145'];
  expect(tellingLines([...cause, ...SERVED, ...SERVED, ...SERVED].join('\n'))).toEqual(cause);
});

test('a stack is cut to its first frame', () => {
  const output = 'TypeError: no room\n    at book (rooms.ts:4)\n    at next (router.js:9)\n';
  expect(tellingLines(output)).toEqual(['TypeError: no room', 'at book (rooms.ts:4)']);
});
