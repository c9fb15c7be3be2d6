import { expect, test } from 'vitest';
import { describeAddress } from '../../src/app/database/address.ts';
import { findDatabases } from '../../src/app/database/find/index.ts';
import { composeServices } from '../../src/app/existing/compose.ts';
import { existingSetup } from '../../src/app/existing/setup.ts';
import { loadSettings } from '../../src/app/settings.ts';
import { envFacts, startFacts, suiteFacts } from '../../src/pipeline/briefs/existing.ts';
import { guessApp } from '../../src/sweep/guess-app.ts';
import { validateConfig } from '../../validators/config.ts';
import { jsonInProcess } from '../support/in-process.ts';
import { testFile } from '../support/notes.ts';
import { makeProject } from '../support/project.ts';

const PLAYWRIGHT = `const PORT = Number(process.env.PORT) || 4100;
const baseURL = \`http://localhost:\${PORT}\`;
export default defineConfig({
  testDir: './e2e',
  // use: { baseURL: 'http://localhost:1' },
  use: { baseURL, testIdAttribute: 'data-pw' },
  projects: [{ name: 'chromium', use: { ...devices['Desktop Chrome'], storageState: 'e2e/.auth/me.json' } }],
  webServer: [
    { port: 4000, cwd: './api', env: { A: 'b' }, command: 'npm run api' },
    {
      command: process.env.CI
        ? 'npm run preview'
        : \`npm run dev -- --port \${PORT}\`,
      url: baseURL,
    },
  ],
});
`;
const WITH_SPECS = {
  'playwright.config.ts': `\uFEFF${PLAYWRIGHT.replaceAll('\n', '\r\n')}`,
  'e2e/.auth/me.json': {},
  'e2e/cart.spec.ts': "test('adds an item', ({ page }) => {});\n// test('old', () => {});",
  'src/cart.test.ts': "test('sums a page', () => {});",
};

test('a Playwright config gives the address, the servers, the test id, the login and the specs', () => {
  expect(existingSetup(makeProject(WITH_SPECS).root)).toMatchObject({
    baseUrl: 'http://localhost:4100',
    servers: [
      { run: 'npm run api', cwd: 'api', ready: 4000 },
      { run: 'npm run dev -- --port 4100', ready: 'http://localhost:4100' },
    ],
    testIdAttribute: 'data-pw',
    storageState: 'e2e/.auth/me.json',
    specs: ['e2e/cart.spec.ts'],
  });
});

test('the briefs hold settings that are valid, and the titles of the specs', () => {
  const { root } = makeProject(WITH_SPECS);
  const { value } = validateConfig(startFacts({ root, env: {} }).at(-1).slice(2), 'config.json');
  expect(value).toMatchObject({ testIdAttribute: 'data-pw', start: [{ cwd: 'api' }, {}] });
  expect(suiteFacts({ root, env: {} }).at(-1)).toBe('- e2e/cart.spec.ts: adds an item');
});

test('a brief names the ports and switches of an env file as people save it, and passes over a folder of that name', () => {
  const factsOf = (files) => envFacts({ root: makeProject(files).root, env: {} }).at(-1);
  const saved = '\uFEFFexport PORT="3300"\r\nMAIL=true # on\r\nSUPPORT=4711\r\nDB_PORT=hunter2\r\n';
  expect(factsOf({ '.env': saved })).toBe('- .env: PORT=3300, MAIL=true');
  expect(factsOf({ '.env/bin/python': '' })).toBeUndefined();
});

const COMPOSE = `x-login: &login { POSTGRES_PASSWORD: "\${DB_PASSWORD:-a$$b}" }
services:
  db: { image: "postgres:17", ports: ["127.0.0.1:\${DB_PORT:-5433}:5432"], environment: { <<: *login, POSTGRES_DB: shop } }
  maria: { image: mariadb, environment: [MARIADB_DATABASE=old, MARIADB_ROOT_PASSWORD=x=y] }
  debug: { build: ., profiles: [debug], ports: ["9229:9229"] }
  web: { build: ., ports: [{ target: 80, published: "8080" }] }
`;
const IN_COMPOSE = {
  'compose.yaml': COMPOSE,
  'compose.override.yaml': 'services: { maria: { ports: ["3307:3306"] } }',
  '.env': 'DB_PORT=6000',
};
const DEV = { 'package.json': { scripts: { dev: 'vite' } } };

test.each([
  [{ 'playwright.config.js': "module.exports = { webServer: { command: 'make web', port: 81 } };" }, 'make web', 81],
  [{ ...DEV, 'cypress.config.ts': 'export default { e2e: { baseUrl: "http://localhost:82" } }' }, 'npm run dev', 82],
  [{ ...DEV, 'cypress.json': { baseUrl: 'https://staging.invalid' } }, 'npm run dev', 5173],
  [{ ...DEV, 'compose.yaml': 'services: [' }, 'npm run dev', 5173],
  [IN_COMPOSE, 'docker compose up --build', 8080],
])('the sweep guesses from %j', (files, start, port) => {
  expect(guessApp(makeProject(files).root)).toEqual({ start, baseUrl: `http://localhost:${port}` });
});

test('a Compose file gives its services, and the databases that it publishes', () => {
  const { root } = makeProject(IN_COMPOSE);
  expect(composeServices(root, {}).map(({ name }) => name)).toEqual(['db', 'maria', 'web']);
  const { addresses } = findDatabases(loadSettings(root, {}), {});
  expect(addresses.map((address) => `${describeAddress(address)} ${address.user} ${address.password}`)).toEqual([
    'PostgreSQL localhost:6000/shop postgres a$b',
    'MySQL localhost:3307/old root x=y',
  ]);
});

test.each([
  ['{}', ['export.app-playwright']],
  ["{ testDir: 'e2e' }", []],
  ["{ testIgnore: '**/autonoma/e2e/**' }", []],
])("export warns if the app's Playwright would run its specs: %s", async (config, codes) => {
  const project = makeProject({
    'playwright.config.ts': `export default ${config};`,
    'autonoma/qa-tests/notes/one.md': testFile('at /', ['assert: the text "Hi" is visible'], { scenario: 'none' }),
  });
  expect((await jsonInProcess(project, ['export'])).codes).toEqual(codes);
});
