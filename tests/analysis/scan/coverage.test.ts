import fc from 'fast-check';
import { expect, it } from 'vitest';
import { coverageLine, coverageOf, routesReached, withoutEndpoint } from '../../../src/analysis/scan/coverage.ts';
import { matchRoutes, shapeOf } from '../../../src/analysis/scan/match.ts';

const routes = (...paths) => paths.map((path) => ({ path }));
const PAGES = routes('/', '/orders', '/orders/new', '/orders/:id', '/docs/*', '/report-:year.csv', '/café');

it.each([
  ['/', '/'],
  ['/orders/', '/orders'],
  ['/orders?page=2#top', '/orders'],
  ['/orders/new', '/orders/new'],
  ['/orders/17', '/orders/:id'],
  ['/#/orders/17?tab=1', '/orders/:id'],
  ['GET, POST /orders/{orderId}', '/orders/:id'],
  ['/orders/[id]', '/orders/:id'],
  ['/orders/<int:pk>', '/orders/:id'],
  ['/orders/100%', '/orders/:id'],
  ['/docs/a/b', '/docs/*'],
  ['/docs/[...slug]', '/docs/*'],
  ['/report-2026.csv', '/report-:year.csv'],
  ['/caf%C3%A9', '/café'],
  ['/orders/17/items', undefined],
  ['/report-2026xcsv', undefined],
])('%s belongs to %s', (address, path) => {
  expect(matchRoutes(PAGES, address).map((route) => route.path)).toEqual(path ? [path] : []);
});

it('finds any route by its own path, whatever that holds', () => {
  const path = fc
    .array(fc.string({ unit: 'grapheme' }), { maxLength: 4 })
    .map((parts) => `/${parts.map(encodeURIComponent).join('/')}`);
  fc.assert(
    fc.property(path, (own) => {
      expect(matchRoutes(routes(own, '/*'), own).map((route) => shapeOf(route.path))).toContain(shapeOf(own));
    }),
    { seed: 4, numRuns: 300 },
  );
});

it('counts an API route by its method, and leaves out the seeding endpoint', () => {
  const api = [
    { path: '/orders/:id', methods: ['DELETE', 'PUT'] },
    { path: '/:file', methods: ['GET'] },
    { path: '/rpc', methods: ['ALL'] },
    { path: '/api/autonoma', methods: ['POST'] },
  ];
  const app = withoutEndpoint({ pages: routes('/orders', '/orders/:id'), api }, 'http://localhost:3000/api/autonoma');
  const requests = ['GET /orders', 'PUT /orders/3', 'POST /rpc', 'POST /unknown'].map((request) => ({
    method: request.split(' ')[0],
    path: request.split(' ')[1],
  }));
  const coverage = coverageOf(app, [routesReached(app, { pages: ['/orders?page=2', '/gone/a/b'], requests })]);
  expect(coverage).toEqual({
    reached: { pages: ['/orders'], api: ['ALL /rpc', 'PUT /orders/:id'] },
    missed: { pages: ['/orders/:id'], api: ['DELETE /orders/:id', 'GET /:file'] },
  });
  expect(coverageLine(coverage)).toBe('Reached 1 of 2 pages and 2 of 4 API routes.');
});
