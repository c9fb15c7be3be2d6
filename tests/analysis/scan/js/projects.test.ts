import { symlinkSync } from 'node:fs';
import { describe, expect, test } from 'vitest';
import { commitAll } from '../../../support/git.ts';
import { makeProject } from '../../../support/project.ts';
import { each, manifest, PAGE, scanned, summarise } from './scanned.ts';

const serving = (path) => `import express from 'express';\nconst app = express();\napp.get('${path}', show);\n`;
const APP = { 'package.json': manifest('express'), 'app.js': serving('/ok') };

describe('a monorepo', () => {
  const FILES = {
    'package.json': { workspaces: ['apps/*', 'packages/*'] },
    'apps/web/package.json': manifest('next @shop/db', { scripts: { start: 'next start' } }),
    'apps/web/app/page.tsx': PAGE,
    'apps/api/package.json': manifest('express @shop/db', { scripts: { start: 'node app.js' } }),
    'apps/api/app.js': serving('/orders'),
    'apps/worker/package.json': manifest('@shop/db', { scripts: { start: 'node .' } }),
    'packages/db/package.json': manifest('@prisma/client next', { name: '@shop/db' }),
    'packages/db/schema.prisma': 'model Order {\n  id Int @id\n}',
    'packages/db/orders.ts': 'export const order = () => db.order.create({ data: {} });',
    'templates/starter/package.json': manifest('express'),
    'templates/starter/app.js': serving('/template'),
  };

  test('has each app on its own, with the models of the packages that it uses', async () => {
    const { inventory, api, creators, gaps } = await scanned('', FILES);
    expect(inventory.apps.map(({ path }) => path)).toEqual(['apps/api', 'apps/web']);
    expect(inventory.models.map(({ app }) => app)).toEqual(['apps/api', 'apps/web']);
    expect([api, creators, gaps]).toEqual([['GET /orders'], ['Order create order'], []]);
  });

  test('gives the app that is asked for, and refuses one that is not there', async () => {
    const project = makeProject(FILES);
    const { pages, api, models } = summarise(await project.json(['scan', '--app', 'apps/web']));
    expect([pages, api, models]).toEqual([['/'], [], ['Order']]);
    expect(await project.json(['scan', '--app', 'apps/none'])).toMatchObject({ codes: ['scan.unknown-app'] });
  });

  test('may list its libraries at the root', async () => {
    const { inventory } = await scanned('express', {
      'bare/package.json': { name: 'bare' },
      'bare/app.js': serving('/bare'),
      'api/package.json': manifest('cors'),
      'api/app.js': serving('/api'),
    });
    expect(inventory.api.map(({ app, path }) => `${app} ${path}`)).toEqual(['. /bare', 'api /api']);
  });

  test('may keep its schema at the root', async () => {
    const { inventory, creators } = await scanned('prisma', {
      'prisma/schema.prisma': FILES['packages/db/schema.prisma'],
      'web/package.json': manifest('next @prisma/client'),
      'web/app/route.ts': 'export const POST = () => db.order.create({ data: {} });',
    });
    expect(inventory.apps.map(({ path }) => path)).toEqual(['web']);
    expect(creators).toEqual(['Order create POST']);
  });
});

describe('the choice of files', () => {
  test.each(['a repository', 'a plain folder'])(
    'honours .gitignore in %s, and survives a symlink loop',
    async (kind) => {
      const project = makeProject({
        ...APP,
        '.gitignore': 'local/\n',
        'local/app.js': serving('/ignored'),
        'src/.gitignore': '*.js\n!kept.js\n',
        'src/dropped.js': serving('/dropped'),
        'src/kept.js': serving('/kept'),
      });
      symlinkSync('..', project.path('src/loop'));
      symlinkSync('self.ts', project.path('self.ts'));
      if (kind === 'a repository') await commitAll(project.root);
      const { api, gaps } = summarise(await project.json(['scan']));
      expect(api).toEqual(['GET /kept', 'GET /ok']);
      expect(gaps).toEqual([expect.stringContaining('self.ts: The file cannot be read')]);
    },
  );

  test('leaves out tests, seeds, templates and generated code', async () => {
    const names = 'app.test.js __tests__/a.js e2e/a.js db/seed.js templates/a.js dist/app.js src/generated/a.js';
    expect((await scanned('express', { ...APP, ...each('.', names, serving('/not')) })).api).toEqual(['GET /ok']);
  });

  test("follows the config's includes and excludes", async () => {
    const project = makeProject({
      ...APP,
      'autonoma/config.json': { include: ['examples/live/'], exclude: ['legacy/'] },
      'examples/live/app.js': serving('/live'),
      'legacy/app.js': serving('/legacy'),
    });
    expect(summarise(await project.json(['scan'])).api).toEqual(['GET /live', 'GET /ok']);
  });
});

describe('a troublesome file', () => {
  test.each([
    ['does not parse', `${serving('/ok')} function ( {{{`],
    ['over 1 MB', `${serving('/huge')}${'// filler\n'.repeat(110_000)}`],
    ['looks minified', `${serving('/packed')}${'a=1;'.repeat(5000)}`],
  ])('that %s costs one gap', async (reason, text) => {
    const { inventory, gaps } = await scanned('express', { ...APP, 'bad.js': text });
    expect(new Set(inventory.api.map(({ path }) => path))).toEqual(new Set(['/ok']));
    expect(gaps).toEqual([expect.stringMatching(`^bad.js: .*${reason}`)]);
  });

  test('that is circular or deeply nested does not stop the scan', async () => {
    const { api } = await scanned('express', {
      ...APP,
      'a.js': `import { b } from './b'; export const a = b; export * from './b'; app.use(a, a);`,
      'b.js': `import { a } from './a'; export const b = a; export * from './a';`,
      'deep.js': `import express from 'express'; express().get(${'(\n'.repeat(20_000)}'/deep'${')\n'.repeat(20_000)}, show);`,
    });
    expect(api).toContain('GET /ok');
  });

  test('is not one that the grammar only stumbles on', async () => {
    const text = `const Box = styled.div<{ wide: boolean }>\`color: red;\`;
      export default () => <a href="/?a=1&b=2">Terms & conditions</a>;`;
    const { pages, gaps } = await scanned('next', { 'pages/terms.tsx': text });
    expect([pages, gaps]).toEqual([['/terms'], []]);
  });

  test.each([
    ['a BOM and CRLF', (text) => `\uFEFF${text.replaceAll('\n', '\r\n')}`],
    ['UTF-16', (text) => Buffer.from(`\uFEFF${text}`, 'utf16le')],
  ])('is not one saved with %s', async (_, saved) => {
    const files = {
      'package.json': JSON.stringify(manifest('express prisma')),
      'app.js': serving('/ok'),
      'schema.prisma': 'model Order {\n  id Int @id\n}\n',
    };
    const resaved = Object.fromEntries(Object.entries(files).map(([file, text]) => [file, saved(text)]));
    const { api, fields, gaps } = await scanned('', resaved);
    expect([api, Object.keys(fields('Order')), gaps]).toEqual([['GET /ok'], ['id'], []]);
  });
});

describe('a gap names', () => {
  test('a library that no module reads', async () => {
    const { gaps } = await scanned('koa', {});
    expect(gaps).toEqual(['package.json: The app uses koa, whose routes the scanner does not read.']);
  });

  test('a project in which nothing was found', async () => {
    expect((await scanned('left-pad', {})).gaps).toEqual([expect.stringContaining('No route was found')]);
  });
});
