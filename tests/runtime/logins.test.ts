import fc from 'fast-check';
import { expect, test } from 'vitest';
import { cookiesOf } from '../../src/runtime/auth.ts';
import { atTenant, takesAnyCertificate } from '../../src/runtime/settings.ts';
import { frameOf, messageReader } from '../../src/runtime/web-sockets.ts';

test.each([
  [undefined, 'localhost', ['localhost']],
  ['.localhost', 'fern.localhost', ['fern.localhost']],
  ['fern.localhost', 'localhost', ['fern.localhost', 'localhost']],
  ['shop.test', 'app.shop.test', ['.shop.test']],
  ['.shop.test', 'shop.test', ['.shop.test']],
  ['shop.example', 'localhost', ['localhost']],
  ['.test', 'shop.test', ['shop.test']],
])('a cookie for %s, in an app at %s, is set for %j', (domain, host, expected) => {
  const cookies = cookiesOf({ cookies: [{ name: 'sid', value: '1', domain }] }, [`http://${host}:3000`]);
  expect(cookies.map((cookie) => cookie.domain)).toEqual(expected);
});

test("a tenant's address stays under the app's host, and only this machine may sign for itself", () => {
  const settings = { baseUrl: 'http://127.0.0.1:3000/shop', origins: [] };
  expect(atTenant(settings, { tenantSubdomain: 'fern' }).baseUrl).toBe('http://fern.localhost:3000/shop');
  expect(() => atTenant(settings, { tenantSubdomain: 'other.example/' })).toThrow('only letters');
  expect(takesAnyCertificate({ origins: ['https://localhost', 'https://shop.example'] })).toBe(false);
});

test("a WebSocket's messages arrive whole, however the bytes are cut", () => {
  // A server's frame is a client's without the mask.
  const fromServer = (kind, data, isLast = true) => {
    const head = frameOf(kind, data).subarray(0, -data.length - 4);
    return Buffer.from([head[0] & (isLast ? 0xff : 0x7f), head[1] & 0x7f, ...head.subarray(2), ...data]);
  };
  const size = fc.constantFrom(0, 1, 125, 126, 65_535, 65_536);
  fc.assert(
    fc.property(size, size, fc.integer({ min: 0, max: 140 }), (first, second, cut) => {
      const [one, two, ping] = [Buffer.alloc(first, 1), Buffer.alloc(second, 2), Buffer.from('p')];
      const bytes = Buffer.concat([fromServer(2, one, false), fromServer(9, ping), fromServer(0, two)]);
      const got = [];
      const read = messageReader((kind, data) => got.push([kind, data.toString('hex')]));
      for (const part of [bytes.subarray(0, cut), bytes.subarray(cut)]) read(part);
      expect(got).toEqual([
        [9, '70'],
        [2, Buffer.concat([one, two]).toString('hex')],
      ]);
    }),
    { seed: 1, numRuns: 40 },
  );
});
