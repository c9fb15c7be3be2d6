import { expect, test } from 'vitest';
import { keptResult } from '../../../src/pipeline/results/coverage.ts';

const ROUTES = {
  pages: [{ path: '/orders/:id' }, { path: '/:slug' }],
  api: ['/', '/out', '/feed.data'].map((path) => ({ path, methods: ['GET', 'POST'] })),
};

test.each([
  ['GET', '/__data.json', 'GET /'],
  ['GET', '/orders/7/__data.json', '/orders/:id'],
  ['GET', '/orders/7/_payload.json', '/orders/:id'],
  ['GET', '/_root.data', 'GET /'],
  ['GET', '/orders/7/_.data', '/orders/:id'],
  ['POST', '/out.data', 'POST /out'],
  ['GET', '/_next/data/development/index.json', 'GET /'],
  ['GET', '/_next/data/a1b2/orders/7.json', '/orders/:id'],
])('%s %s runs %s', (method, path, route) => {
  const { reached, asked = [] } = keptResult(ROUTES, { reached: { pages: [], requests: [{ method, path }] } });
  expect(route.startsWith('/') ? asked : reached.api).toEqual([route]);
});

test("a route of the app's own that looks like one is itself", () => {
  const requests = [{ method: 'POST', path: '/feed.data' }];
  expect(keptResult(ROUTES, { reached: { pages: [], requests } }).reached.api).toEqual(['POST /feed.data']);
});

test("a form that is sent to a page's own route reaches that page", () => {
  const requests = ['/orders/7', '/out'].map((path) => ({ method: 'POST', path }));
  expect(keptResult(ROUTES, { reached: { pages: [], requests } }).reached).toEqual({
    pages: ['/orders/:id'],
    api: ['POST /out'],
  });
});
