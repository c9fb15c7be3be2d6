import { expect, test } from 'vitest';
import { otherHosts } from '../../src/runtime/network.ts';

test.each([
  ['http://localhost:3000/app.js', false],
  ['http://127.0.0.1:8000/api', false],
  ['http://maps.fern.test/maps.js', true],
  ['http://10.0.0.9/logo.png', true],
  ['https://localise.fern.test/words.js', true],
])('a request for %s is held: %s', (url, isHeld) => {
  const patterns = otherHosts(['http://localhost:3000', 'http://127.0.0.1:8000']);
  expect(patterns.some((pattern) => url.startsWith(pattern.slice(0, -1)))).toBe(isHeld);
});
