import { expect, it } from 'vitest';
import { APP_FILES, AUDIT, HANDLER } from '../support/artifacts.ts';
import { jsonInProcess } from '../support/in-process.ts';
import { makeProject } from '../support/project.ts';

const ARGS = ['check-factories', '--handler', 'src/handler.js'];
const shop = (handler, more) =>
  makeProject({ ...APP_FILES, 'autonoma/entity-audit.md': AUDIT, 'src/handler.js': handler, ...more });

it.each([
  ['UTF-8', HANDLER],
  ['UTF-16 with CRLF', Buffer.from(`\ufeff${HANDLER.replaceAll('\n', '\r\n')}`, 'utf16le')],
])('passes honest factories in %s, with no run', async (_name, handler) => {
  const factories = ['Shop', 'User'].map((model) => ({ model, verdict: 'pass' }));
  expect(await shop(handler).json(ARGS)).toMatchObject({ ok: true, exitCode: 0, diagnostics: [], factories });
});

it('names the file, the line, the chain of calls and what to change, for every model at once', async () => {
  const handler = `import { seed } from './seed.js';\nexport const factories = { Shop: { create: (data) => seed(data) } };`;
  const helper = 'export const seed = (data) => store(data);\n\nconst store = (data) => db.insert("shops", data);';
  const { exitCode, factories, diagnostics } = await shop(handler, { 'src/seed.js': helper }).json(ARGS);
  expect(exitCode).toBe(1);
  expect(factories.map(({ verdict }) => verdict)).toEqual(['fail', 'missing']);
  expect(diagnostics).toMatchObject([
    { code: 'factory.direct-write', file: 'src/seed.js', line: 3 },
    { code: 'factory.missing' },
  ]);
  expect(diagnostics[0].message).toContain('Shop.create -> seed -> store -> db.insert');
  expect(diagnostics[0].fix).toContain('openShop (src/shops.js)');
});

it.each([
  ['an import that leads nowhere', HANDLER.replace('./shops.js', './gone.js')],
  ['nesting too deep to follow', `${HANDLER}const deep = ${'[\n'.repeat(20_000)}${']\n'.repeat(20_000)};`],
])('does not exit with 0 for %s', async (_name, handler) => {
  const { exitCode, factories } = await shop(handler).json(ARGS);
  expect([exitCode, factories[0].verdict]).toEqual([1, 'unknown']);
});

it.each([
  [['check-factories'], {}],
  [['check-factories', '--handler', 'src/none.js'], {}],
  [['check-factories', '--handler', '../outside.js'], { '../outside.js': HANDLER }],
  [ARGS, { 'autonoma/entity-audit.md': 'No front matter.' }],
])('cannot run as %j', async (args, files) => {
  expect(await jsonInProcess(shop(HANDLER, files), args)).toMatchObject({ ok: false, exitCode: 2 });
});
