// A failure leads with what went wrong in the app, and blames neither the test nor the compiler for it.
import { expect, test } from 'vitest';
import { failure } from './player.ts';

const SAVE = 'click: the "Save" button';
const SEEN = 'assert: the text "Saved" is visible';
const saving = (script) => `<button onclick="${script}">Save</button>`;
const answering = (status, body, headers) => (response) =>
  response.writeHead(status, { 'content-type': 'text/html', ...headers }).end(body);

test.each([
  [
    'a request that failed',
    { '/': saving("fetch('/rooms', { method: 'POST' })"), '/rooms': answering(500) },
    'The app answered POST /rooms with 500.',
  ],
  [
    'a request that broke off',
    { '/': saving("fetch('/rooms').catch(() => {})"), '/rooms': (response) => response.destroy() },
    'GET /rooms failed with',
  ],
  ['an exception', saving('room.save()'), 'The page threw "room is not defined".'],
  ['a confirmation that no step accepts', saving("confirm('Sure?')"), 'The page asked "Sure?"'],
  [
    'a page that does not exist',
    { '/': saving("location = '/gone'"), '/gone': answering(404, '<h1>No such room</h1>') },
    'The app answered GET /gone with 404.',
  ],
])('%s comes first', async (_name, pages, cause) => {
  expect((await failure(pages, [SAVE, SEEN])).replace(/^\S+ /, '').slice(0, cause.length)).toBe(cause);
});

test('a request that a redirect cut off is no sign of a slow app', async () => {
  const pages = {
    '/': saving("fetch('/held'); location = '/next'"),
    '/held': () => {},
    '/next': answering(302, '', { location: '/end' }),
  };
  expect(await failure(pages, [SAVE, SEEN], { lastMs: 900 })).toMatch(
    /^\[not-found\] Nothing matched[^.]*\.9 s\. The address is \/end/,
  );
});

test('a page that reloads for ever says so', async () => {
  const told = await failure('<script>onload = () => location.reload()</script>', [SEEN], { lastMs: 5000 });
  expect(told).toContain('The page keeps loading anew.');
  expect(told).not.toMatch(/compiling|only be slow/);
});

test('a script that never ends says so', async () => {
  expect(await failure(saving('for (;;);'), [SAVE], { lastMs: 700 })).toMatch(/^\[frozen\].*does not end/);
});

test('a search that ran out of time is not one that found nothing', async () => {
  const endless = `<div id=list style="height: 99px; overflow: auto"><p style="height: 900000px"></p></div>`;
  expect(await failure(endless.replace('<p', '<b>Rooms</b><p'), [SEEN], { lastMs: 1000 })).toContain('[slow-search]');
});
