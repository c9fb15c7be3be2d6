// A small app whose source lies in the project, so that it can be patched. It keeps its rows in SQLite.
import { symlinkSync } from 'node:fs';
import { join } from 'node:path';
import { freePort, scenariosWith } from '../../support/endpoint.ts';
import { testFile, testPath } from '../../support/notes.ts';
import { makeProject, PLUGIN_ROOT } from '../../support/project.ts';

const STORE = `import sqlite from 'node-sqlite3-wasm';
export const db = new sqlite.Database(process.env.DATABASE_URL?.slice(5) ?? 'shelf.db');
db.exec('PRAGMA synchronous = off; CREATE TABLE IF NOT EXISTS User (id INTEGER PRIMARY KEY, email); CREATE TABLE IF NOT EXISTS Book (id INTEGER PRIMARY KEY, title, owner)');
`;

const BOOKS = `import { db } from './store.mjs';
export function booksOf(owner) {
  return db.all('SELECT * FROM Book WHERE owner = ?', [owner]);
}
export function clear(owner) {
  db.run('DELETE FROM Book WHERE owner = ?', [owner]);
}
export const greeting = (id) => (db.get('SELECT min(id) AS first FROM User')?.first === id ? 'Welcome, founder' : 'Welcome, reader');
`;

const ENDPOINT = `import { defineFactory, handleRequest } from '@autonoma-ai/sdk';
import { z } from 'zod';
import { db } from './store.mjs';
const factory = (table, shape) => defineFactory({
  inputSchema: z.object(shape),
  create: (row) => ({ id: db.run('INSERT INTO ' + table + ' (' + Object.keys(row) + ') VALUES (' + Object.keys(row).map(() => '?') + ')', Object.values(row)).lastInsertRowid }),
  teardown: ({ id }) => void db.run('DELETE FROM ' + table + ' WHERE id = ?', [id]),
});
export const seed = (body, headers) => handleRequest({
  scopeField: 'owner', sharedSecret: process.env.AUTONOMA_SHARED_SECRET, signingSecret: process.env.AUTONOMA_SIGNING_SECRET,
  factories: { User: factory('User', { email: z.string() }), Book: factory('Book', { title: z.string(), owner: z.any() }) },
  auth: ({ id }) => ({ cookies: [{ name: 'user', value: 'number-' + id }] }),
}, { body, headers });
`;

const SERVER = `import { createServer } from 'node:http';
import { text } from 'node:stream/consumers';
import { booksOf, clear, greeting } from './books.mjs';
import { seed } from './endpoint.mjs';
createServer(async (request, response) => {
  const [body, user] = [await text(request), Number(/number-(\\d+)/.exec(request.headers.cookie)?.[1] ?? 0)];
  if (request.url === '/api/autonoma') {
    const answer = await seed(body, request.headers);
    return response.writeHead(answer.status).end(JSON.stringify(answer.body));
  }
  if (request.method === 'POST') return clear(user) ?? response.writeHead(303, { location: '/' }).end();
  const items = booksOf(user).map(({ title }) => '<li>' + title).join('');
  response.writeHead(200, { 'content-type': 'text/html' }).end('<h1>' + greeting(user) + '</h1><ul>' + items + '</ul><form method="post"><button>Clear</button></form>');
}).listen(process.argv[2], '127.0.0.1');
`;

const USER = '  User:\n    - { _alias: ada, email: "ada+{{testRunId}}@fern.test" }';
const WITH_BOOK = `${USER}\n  Book:\n    - { title: Emma, owner: { _ref: ada } }`;

export const patchOf = (old, fresh, file = 'books.mjs') => {
  const line = BOOKS.split('\n').find((one) => one.includes(old)) ?? old;
  return `--- a/${file}\n+++ b/${file}\n@@ -1 +1 @@\n-${line}\n+${line.replace(old, fresh)}\n`;
};

export async function makeShelf(tests = {}) {
  const port = await freePort();
  const project = makeProject({
    '.gitignore': 'shelf.db*\nnode_modules\n.env\n',
    'store.mjs': STORE,
    'books.mjs': BOOKS,
    'endpoint.mjs': ENDPOINT,
    'server.mjs': SERVER,
    'autonoma/config.json': { start: `node server.mjs ${port}`, baseUrl: `http://127.0.0.1:${port}` },
    'autonoma/scenarios.md': scenariosWith({ standard: WITH_BOOK, empty: USER, large: WITH_BOOK }),
    ...Object.fromEntries(Object.entries(tests).map(([name, steps]) => [testPath(name), testFile('at /', steps)])),
  });
  symlinkSync(join(PLUGIN_ROOT, 'node_modules'), project.path('node_modules'));
  const { default: sqlite } = await import('node-sqlite3-wasm');
  const query = (sql) => {
    const db = new sqlite.Database(project.path('shelf.db'));
    try {
      return db.all(sql);
    } finally {
      db.close();
    }
  };
  query('CREATE TABLE User (id INTEGER PRIMARY KEY, email)');
  query('CREATE TABLE Book (id INTEGER PRIMARY KEY, title, owner)');
  query("INSERT INTO User VALUES (1, 'own@fern.test')");
  query("INSERT INTO Book VALUES (1, 'Diary', 1)");
  return { ...project, port, query };
}
