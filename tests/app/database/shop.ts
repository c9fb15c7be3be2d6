// An app on the real SDK and a real database, served from the test's own process. `faults` is a list of names.
import { randomUUID } from 'node:crypto';
import { once } from 'node:events';
import { createServer } from 'node:http';
import { text } from 'node:stream/consumers';
import { handleRequest } from '@autonoma-ai/sdk';
import { onTestFinished } from 'vitest';
import { z } from 'zod';
import { runPreflight } from '../../../src/app/endpoint/preflight.ts';
import { loadRecipes } from '../../../src/app/endpoint/recipes/load.ts';
import { appAt, SECRETS, scenariosWith } from '../../support/endpoint.ts';
import { makeProject } from '../../support/project.ts';

const OWNED = 'shop_id varchar(40), FOREIGN KEY (shop_id) REFERENCES shops (id)';
const TABLES = {
  shops: 'id varchar(40) PRIMARY KEY, run varchar(40)',
  shop_settings: `id varchar(40) PRIMARY KEY, ${OWNED}`,
  users: `id integer PRIMARY KEY, email varchar(99) UNIQUE, ${OWNED}`,
  sessions: 'token varchar(40), shop_id varchar(40)',
};

const AUDIT = `---
model_count: 3
factory_count: 2
models:
  - { name: Shop, independently_created: true, creation_file: shops.js, creation_function: Shops.open, created_by: [] }
  - { name: User, independently_created: true, creation_file: users.js, creation_function: addUser, created_by: [] }
  - { name: ShopSetting, independently_created: false, created_by: [{ owner: Shop, via: open, why: Each has one. }] }
---
`;

export const STRANGER = 'stranger@old.test';

async function resetTables({ run }, isEmpty) {
  for (const table of Object.keys(TABLES).reverse()) await run(`DROP TABLE IF EXISTS ${table}`);
  for (const [table, columns] of Object.entries(TABLES)) await run(`CREATE TABLE ${table} (${columns})`);
  if (isEmpty) return;
  await run(`INSERT INTO users (id, email) VALUES (1, '${STRANGER}')`);
  await run("INSERT INTO sessions VALUES ('old-token', 'old-shop')");
}

function configOf({ run }, has) {
  let lastId = 1;
  const Shop = {
    inputSchema: z.object({ name: z.string() }),
    async create(_data, { testRunId }) {
      const id = randomUUID();
      if (has('stores-nothing')) return { id };
      await run(`INSERT INTO shops VALUES ('${id}', '${testRunId}')`);
      if (!has('direct-insert')) await run(`INSERT INTO shop_settings VALUES ('${randomUUID()}', '${id}')`);
      return { id, shopId: id, testRunId };
    },
    async teardown({ id, testRunId }, context) {
      if (has('wipes-users')) await run('DELETE FROM users');
      if (has('wipes-sessions')) await run('DELETE FROM sessions');
      if (has('wrong-session')) await run("DELETE FROM sessions WHERE token = 'old-token'");
      else if (!has('keeps-session')) await run(`DELETE FROM sessions WHERE shop_id = '${id}'`);
      if (!has('keeps-dependent')) await run(`DELETE FROM shop_settings WHERE shop_id = '${id}'`);
      await run(`DELETE FROM shops WHERE run = '${has('run-id-from-context') ? context.testRunId : testRunId}'`);
    },
  };
  const User = {
    inputSchema: z.object({
      email: has('plain-date') ? z.date() : z.string().refine(has('async-refinement') ? async () => true : () => true),
      shopId: has('ref-type') ? z.number() : z.string(),
    }),
    async create({ email, shopId }) {
      const id = ++lastId;
      const shop = has('no-teardown') ? 'NULL' : `'${shopId}'`;
      if (!has('fake-user') && !has('stores-nothing'))
        await run(`INSERT INTO users VALUES (${id}, '${email}', ${shop})`);
      return has('no-id') ? {} : { id, joined: new Date() };
    },
    async teardown({ id, joined }) {
      if (has('date-in-teardown')) joined.getTime();
      if (has('teardown-throws')) throw new Error('The teardown threw.');
      await run(`DELETE FROM users WHERE id = ${id}`);
    },
  };
  async function auth(_user, { refs }) {
    if (has('auth-throws')) throw new Error('The session store is down.');
    if (!has('stores-nothing')) await run(`INSERT INTO sessions VALUES ('${randomUUID()}', '${refs.Shop[0].id}')`);
    return { cookies: [{ name: 'sid', value: 'a-session' }] };
  }
  return {
    scopeField: 'shopId',
    auth,
    factories: { Shop, User: has('no-teardown') ? { ...User, teardown: undefined } : User },
  };
}

/** The SDK alone, with no rollback. */
function bareEndpoint(config) {
  const secrets = { sharedSecret: SECRETS.AUTONOMA_SHARED_SECRET, signingSecret: SECRETS.AUTONOMA_SIGNING_SECRET };
  return async (body, signature = '') => {
    const out = await handleRequest({ ...config, ...secrets }, { body, headers: { 'x-signature': signature } });
    return { status: out.status, json: JSON.stringify(out.body) };
  };
}

export async function makeShop(database, { faults = [], files = {}, isEmpty = false, serve = bareEndpoint } = {}) {
  await resetTables(database, isEmpty);
  const endpoint = serve(configOf(database, (fault) => faults.includes(fault)));
  const server = createServer(async (request, response) => {
    const { status, json } = await endpoint(await text(request), request.headers['x-signature']);
    response.writeHead(status, { 'content-type': 'application/json' }).end(json);
  }).listen(0, '127.0.0.1');
  await once(server, 'listening');
  onTestFinished(() => void server.close());

  const baseUrl = `http://127.0.0.1:${server.address().port}`;
  const project = makeProject({
    'autonoma/config.json': { baseUrl },
    'autonoma/scenarios.md': scenariosWith(),
    'autonoma/entity-audit.md': AUDIT,
    '.env': `DATABASE_URL=${database.url}\n`,
    ...files,
  });
  const { root } = project;
  const { recipes, file } = loadRecipes(root);
  const app = appAt(baseUrl);
  return {
    ...project,
    app,
    seeding: { root, recipe: recipes[0], file },
    /** Of the scenario `standard`. */
    async preflight({ env = {}, waived } = {}) {
      const result = await runPreflight(
        app,
        { recipes: recipes.slice(0, 1), file },
        { root, env, waived, progress() {} },
      );
      const diagnostics = [...result.diagnostics, ...result.scenarios[0].diagnostics];
      const errors = diagnostics.filter(({ severity }) => severity === 'error');
      return {
        ...result.database,
        ok: result.scenarios[0].ok,
        diagnostics,
        errors,
        codes: errors.map(({ code }) => code),
      };
    },
  };
}
