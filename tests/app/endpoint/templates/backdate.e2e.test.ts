// `_age`, from scenarios.md through the template and the real SDK to the rows, with a handler that the factory check accepts.
import { once } from 'node:events';
import { createServer } from 'node:http';
import { join } from 'node:path';
import { text } from 'node:stream/consumers';
import pg from 'pg';
import { afterAll, beforeAll, expect, onTestFinished, test, vi } from 'vitest';
import { z } from 'zod';
import { DATABASES, type TestDatabase } from '../../../../scripts/test/databases.ts';
import { checkFactories } from '../../../../src/analysis/factories/index.ts';
import { runPreflight } from '../../../../src/app/endpoint/preflight.ts';
import { loadRecipes } from '../../../../src/app/endpoint/recipes/load.ts';
import { withSeed } from '../../../../src/app/endpoint/seed.ts';
import { createEndpoint } from '../../../../templates/factory/endpoint.ts';
import { appAt, SECRETS, scenariosWith } from '../../../support/endpoint.ts';
import { makeProject } from '../../../support/project.ts';

const APP = `export async function invite(db, { name }) {
  const [row] = await db.query(\`INSERT INTO invites (name, expires_at) VALUES ('\${name}', now() + interval '7 days') RETURNING id\`);
  return row;
}`;
const HANDLER = `import { invite } from './app.mjs';
export const configure = (db, inputSchema) => ({
  scopeField: 'testRunId',
  auth: () => ({ headers: { who: 'ana' } }),
  factories: {
    Invite: {
      inputSchema,
      create: (data) => invite(db, data),
      teardown: ({ id }) => db.query(\`DELETE FROM invites WHERE id = \${id}\`),
      backdate: ({ id }, ms) =>
        db.query('UPDATE invites SET created_at = created_at - $1::interval, expires_at = expires_at - $1::interval WHERE id = $2', [ms + ' ms', id]),
    },
  },
});`;
const INVITES =
  '  Invite:\n    - { name: new }\n    - { name: expired, _age: 8 days }\n    - { name: recent, _age: 5 hours }';

let database: TestDatabase;
const db = { query: async (...args) => (await client.query(...args)).rows };
let client: pg.Client;
beforeAll(async () => {
  database = await DATABASES.PostgreSQL();
  await database.run(
    'CREATE TABLE invites (id serial PRIMARY KEY, name text, created_at timestamptz DEFAULT now(), expires_at timestamptz)',
  );
  client = new pg.Client(database.url);
  await client.connect();
});
afterAll(async () => {
  await client?.end();
  await database?.stop();
});

async function serve(change = {}) {
  for (const [name, value] of Object.entries(SECRETS)) vi.stubEnv(name, value);
  onTestFinished(vi.unstubAllEnvs);
  const { root } = makeProject({
    'app.mjs': APP,
    'handler.mjs': HANDLER,
    '.env': `DATABASE_URL=${database.url}\n`,
    'autonoma/scenarios.md': scenariosWith({ standard: INVITES }),
  });
  const config = (await import(join(root, 'handler.mjs'))).configure(db, z.object({ name: z.string() }).strict());
  Object.assign(config.factories.Invite, change);
  const endpoint = createEndpoint(config);
  const server = createServer(async (request, response) => {
    const { status, json } = await endpoint(await text(request), request.headers['x-signature']);
    response.writeHead(status, { 'content-type': 'application/json' }).end(json);
  }).listen(0, '127.0.0.1');
  await once(server, 'listening');
  onTestFinished(() => void server.close());
  const baseUrl = `http://127.0.0.1:${server.address().port}`;
  const app = appAt(baseUrl);
  const { recipes, file } = loadRecipes(root);
  const preflight = async () =>
    (await runPreflight(app, { recipes: recipes.slice(0, 1), file }, { root, env: {}, progress() {} })).scenarios[0];
  return { root, preflight, seed: (work) => withSeed(app, { root, recipe: recipes[0], file }, work) };
}

test('only the records with an age are older, and the expired one has expired', async () => {
  const { root, seed, preflight } = await serve();
  const hours = 'round(extract(epoch FROM now() - created_at) / 3600)::int AS hours';
  const { value } = await seed(() =>
    db.query(`SELECT name, ${hours}, expires_at < now() AS over FROM invites ORDER BY id`),
  );
  expect(value).toEqual([
    { name: 'new', hours: 0, over: false },
    { name: 'expired', hours: 192, over: true },
    { name: 'recent', hours: 5, over: false },
  ]);
  expect(await preflight()).toMatchObject({ ok: true, diagnostics: [] });
  const model = { name: 'Invite', independently_created: true, creation_file: 'app.mjs', creation_function: 'invite' };
  expect(await checkFactories(root, 'handler.mjs', [model])).toMatchObject([{ verdict: 'pass' }]);
});

test('a factory with no backdate is refused before anything is seeded', async () => {
  const { preflight } = await serve({ backdate: undefined });
  expect((await preflight()).diagnostics).toMatchObject([{ code: 'lifecycle.up.no-backdate', line: 9 }]);
  expect(await db.query('SELECT id FROM invites')).toEqual([]);
});
