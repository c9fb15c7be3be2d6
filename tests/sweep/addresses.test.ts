import { expect, test } from 'vitest';
import { isUnsafe } from '../../src/project/unsafe-links.ts';
import { fill, isAmong, isPublic } from '../../src/sweep/addresses.ts';
import { secretIn } from '../../src/sweep/checks/secrets.ts';
import { describeSweep } from '../../src/sweep/describe.ts';
import { guessApp } from '../../src/sweep/guess-app.ts';
import { hasMark, marked, withoutEchoes } from '../../src/sweep/marks.ts';
import { nothingSwept } from '../../src/sweep/types.ts';
import { makeProject } from '../support/project.ts';
import { HASH } from './site.ts';

test.each([
  ['/articles/*', '/articles/a/comments?page=2', true],
  ['/articles/*', '/articles', false],
  ['/articles/**', '/articles', true],
  ['/articles/**', '/articles-drafts', false],
  ['/users/:name', '/users/ada/settings', false],
  ['/#/article/*', '/#/article/a', true],
  ['/', '/settings', false],
  ['/', '/', true],
])('%s makes %s public: %s', (pattern, address, expected) => {
  expect(isAmong([pattern], address)).toBe(expected);
});

test('the example of a public route is one that was found, and covers it', () => {
  const [route, page] = ['/api/posts/:slug', '/api/posts/fern'];
  const findings = [{ check: 'access', cause: `access read ${route}`, route, pages: [page], steps: [] }];
  expect(describeSweep({ ...nothingSwept(), findings }, '')).toContain(`"public": ["${route}"]`);
  expect(isAmong([route], page)).toBe(true);
});

test('a route is filled only from a record of the model that it names', () => {
  const create = { Category: [{ _alias: 'fern' }], Room: [{ _alias: 'room-1' }] };
  const data = { 'fern.id': '3', 'room_1.id': '7', 'room_1.slug': 'a b' };
  const paths = [
    '/categories/:id',
    '/x/:roomId/y',
    '/x/:room_id',
    '/rooms/:slug',
    '/rooms/:pk',
    '/users/:id',
    '/rooms/*',
  ];
  expect(paths.map((path) => fill({ path }, create, data)?.address)).toEqual([
    '/categories/3',
    '/x/7/y',
    '/x/7',
    '/rooms/a%20b',
    '/rooms/7',
    undefined,
    undefined,
  ]);
});

test('keeps away from what may log out or delete', () => {
  const addresses = ['/api/auth/signout', '/a?action=deleteAll', 'Log out', '/closet', '/archives'];
  expect(addresses.map(isUnsafe)).toEqual([true, true, true, false, false]);
});

test("marks free text and each use of it, and a page's own address shows nothing", () => {
  const create = {
    Tag: [{ _alias: 'Fern', name: 'Fern', note: 'In the hall', role: 'owner', password: 'open the door' }],
    Post: [{ tag: 'Fern' }],
  };
  expect(marked({ name: 'standard', create }).create).toEqual({
    Tag: [{ ...create.Tag[0], name: 'Fern{{shortId}}', note: 'In the hall {{shortId}}' }],
    Post: [{ tag: 'Fern{{shortId}}' }],
  });
  const data = { shortId: 'abcd1234', testRunShortId: '9876fedc' };
  const shows = (text) => hasMark(withoutEchoes(text, '/users/ada-abcd1234', data), data);
  expect([shows('No user ada-abcd1234'), shows('ada-abcd1234 likes Fern9876fedc')]).toEqual([false, true]);
});

test("a hash is a secret, and a manual's example or an empty field is none", () => {
  const texts = [
    `{"a":"${HASH}"}`,
    String.raw`{\"passwordHash\":\"${'f'.repeat(64)}\"}`,
    `<pre>${HASH}</pre>`,
    '{"password_hash":null}',
  ];
  expect(texts.map((text) => secretIn(text)?.sign)).toEqual(['$2b$10$', 'passwordHash', undefined, undefined]);
});

test.each([
  [{ 'package.json': { scripts: { dev: 'next dev' } }, 'pnpm-lock.yaml': '' }, 'pnpm run dev', 3000],
  [{ 'package.json': { scripts: { dev: 'vite' } }, 'vite.config.ts': 'server: { port: 4100 }' }, 'npm run dev', 4100],
  [{ 'package.json': { scripts: { start: 'node a.js' } }, '.env.example': 'PORT=4400' }, 'npm run start', 4400],
  [{ 'package.json': { scripts: { dev: 'vite' } }, artisan: '' }, 'php artisan serve', 8000],
  [{ 'manage.py': '', '.venv/bin/python': '' }, '.venv/bin/python manage.py runserver', 8000],
])('guesses how %j starts', (files, start, port) => {
  expect(guessApp(makeProject(files).root)).toEqual({ start, baseUrl: `http://localhost:${port}` });
});

test.each([
  ['manage.py', 'python manage.py runserver 8300'],
  ['bin/rails', 'bin/rails server -p 8300'],
  ['artisan', 'php artisan serve --port=8300'],
])('the server of %s is started on the port that is asked for', (file, start) => {
  expect(guessApp(makeProject({ [file]: '' }).root, 'http://localhost:8300/').start).toBe(start);
});

test('a public route with a parameter does not cover the pages that have routes of their own', () => {
  const routes = ['/:code', '/settings', '/posts/:id', '/posts/drafts'].map((path) => ({ path }));
  const addresses = ['/x7Kp', '/settings', '/posts/4', '/posts/drafts'];
  expect(addresses.filter((one) => isPublic(['/:id', '/posts/:id'], routes, one))).toEqual(['/x7Kp', '/posts/4']);
  expect(isPublic(['/posts/*'], routes, '/posts/drafts')).toBe(true);
});
