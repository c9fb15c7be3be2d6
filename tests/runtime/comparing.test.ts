import fc from 'fast-check';
import { expect, test } from 'vitest';
import { isAddress } from '../../src/runtime/steps/browser-checks.ts';
import { hasTaken } from '../../src/runtime/steps/keyboard.ts';
import { named } from '../../src/runtime/targets.ts';
import { AWKWARD } from '../support/steps.ts';

test.each([
  ['5550142', '(555) 014-2', true],
  ['1234.50', '1,234.5', true],
  ['007', '7', true],
  ['Café bar', 'cafe-bar', true],
  ['', '', true],
  ['Jonas', 'Jon', false],
  ['1000', '100', false],
  ['12a', '12', false],
  ['!?', '', false],
])('typed %j, a field that shows %j has taken it: %s', (text, value, isTaken) => {
  expect(hasTaken(value, text)).toBe(isTaken);
});

test.each([
  ['/rooms/7?a=1', '/rooms/*', true],
  ['/rooms/7/edit', '/rooms/*', false],
  ['/rooms?b=2&a=1', '/rooms?a=1&b=2', true],
  ['/#/login', '/', false],
])('%s is the address %s: %s', (address, path, isSame) => {
  expect(isAddress(new URL(address, 'http://localhost'), path)).toBe(isSame);
});

test('a name matches itself whole, and is never a pattern', () => {
  const name = fc.string({ unit: fc.constantFrom(...AWKWARD) }).map((text) => `a${text}`);
  const property = fc.property(name, (text) => named(text).test(` ${text} `) && !named(text).test(`${text}b`));
  fc.assert(property, { seed: 20261225, numRuns: 300 });
});
