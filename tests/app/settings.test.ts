import { expect, test } from 'vitest';
import { loadSettings } from '../../src/app/settings.ts';
import { validateConfig } from '../../validators/config.ts';
import { makeProject } from '../support/project.ts';

const [A, B, C] = [1, 2, 3].map((n) => `http://localhost:300${n}`);
const legacy = { 'autonoma/.sdk-endpoint': `\uFEFF${C}/old\r\n` };
const config = (settings) => ({ 'autonoma/config.json': settings });

test.each([
  [{}, {}, undefined, undefined],
  [config({ baseUrl: `${A}/` }), {}, A, `${A}/api/autonoma`],
  [config({ baseUrl: `${A}/shop/` }), {}, `${A}/shop`, `${A}/shop/api/autonoma`],
  [config({ baseUrl: `${A}/#/` }), {}, `${A}/#`, `${A}/api/autonoma`],
  [config({ baseUrl: A, endpoint: '/seed' }), { AUTONOMA_BASE_URL: B }, B, `${B}/seed`],
  [config({ baseUrl: A, endpoint: '/seed' }), { AUTONOMA_SDK_ENDPOINT: `${B}/x` }, A, `${B}/x`],
  [{ ...config({ endpoint: `${B}/x` }), ...legacy }, { AUTONOMA_BASE_URL: '' }, B, `${B}/x`],
  [config({ baseUrl: A, apiUrl: `${B}/v1` }), {}, A, `${B}/api/autonoma`],
  [config({ baseUrl: A, apiUrl: B, endpoint: '/seed' }), { AUTONOMA_APP_API_URL: C }, A, `${C}/seed`],
  [legacy, {}, C, `${C}/old`],
])('%j with %j gives %s and %s', (files, env, baseUrl, endpoint) => {
  expect(loadSettings(makeProject(files).root, env)).toMatchObject({ baseUrl, endpoint });
});

test.each([
  [{}, ['.env']],
  [{ '.env/pyvenv.cfg': '' }, ['.env.local']],
  [{ '.env': '', '.env.local': '' }, ['.env.local', '.env']],
  [{ '.env': '', ...config({ envFiles: ['backend\\.env'] }) }, ['backend/.env']],
])('the env files of %j are %j', (files, envFiles) => {
  expect(loadSettings(makeProject(files).root, {}).envFiles).toEqual(envFiles);
});

test('an address in the environment must be a URL', () => {
  expect(() => loadSettings(makeProject().root, { AUTONOMA_BASE_URL: 'localhost:3000' })).toThrow('AUTONOMA_BASE_URL');
});

test.each([
  { start: ' ' },
  { start: ['npm', 'start'] },
  { start: [{ name: 'api' }] },
  { start: [{ name: 'api', run: 'x', cwd: '../other' }] },
  { start: [{ name: 'api', run: 'x', ready: 'https://other.invalid' }] },
  { start: [{ name: 'db', compose: ['db; reboot'] }] },
  { baseUrl: 'localhost:3000' },
  { baseUrl: 'http://ana:hunter2@localhost' },
  { endpoint: '//other.invalid/api' },
  { envFiles: '.env' },
  { envFiles: ['../.env'] },
  { envFiles: ['/etc/env'] },
  { envFiles: ['C:\\env'] },
  { privatePage: 'settings' },
])('config.json refuses %j', (settings) => {
  const { value, diagnostics } = validateConfig(`\n${JSON.stringify(settings)}`, 'config.json');
  expect([value, diagnostics]).toMatchObject([undefined, [{ code: 'config.invalid-field', line: 2 }]]);
  expect(diagnostics[0].message).not.toContain('hunter2');
});

test('an unknown key is a warning, in validate too', async () => {
  const result = await makeProject(config({ start: 'npm start', baseURL: A })).json([
    'validate',
    'autonoma/config.json',
  ]);
  expect(result).toMatchObject({
    exitCode: 0,
    diagnostics: [{ severity: 'warning', code: 'config.unknown-field', line: 3 }],
  });
});

test('what a person agrees to names every command, folder and variable', () => {
  const start = [
    { name: 'db', compose: ['db'] },
    { name: 'api', run: 'serve', cwd: 'back', env: { A: 'b c' } },
  ];
  expect(loadSettings(makeProject(config({ start, build: 'make' })).root, {}).start).toBe(
    'db: docker compose up --detach --wait db ; then (build): make ; then api in back: A="b c" serve',
  );
});
