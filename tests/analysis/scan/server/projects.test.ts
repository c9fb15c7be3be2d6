import { expect, test } from 'vitest';
import { scanApp } from '../../../../src/analysis/scan/index.ts';
import { isLeftOut } from '../../../../src/analysis/scan/left-out.ts';
import { makeProject } from '../../../support/project.ts';

const scan = (files) => scanApp(makeProject(files).root);
const serving = (path) => `from fastapi import FastAPI\napp = FastAPI()\n@app.get("${path}")\ndef read(): pass\n`;

test('a setup.py is a manifest, unless it is a module of a Python package', async () => {
  const { apps, api } = await scan({
    'requirements.txt': 'fastapi\n',
    'shop/__init__.py': '',
    'shop/setup.py': 'def configure(): pass\n',
    'shop/main.py': serving('/orders'),
    'billing/setup.py': 'setup(install_requires=["fastapi"])\n',
    'billing/main.py': serving('/invoices'),
  });
  expect(apps.map(({ path }) => path)).toEqual(['.', 'billing']);
  expect(Object.fromEntries(api.map(({ path, app }) => [path, app]))).toEqual({
    '/orders': '.',
    '/invoices': 'billing',
  });
});

test.each([
  ['shop/routes/groups/controller_seeder.py', false],
  ['shop/views/seeds.py', false],
  ['app/controllers/seeds_controller.rb', false],
  ['shop/db/user_seeder.py', true],
  ['shop/routes/tests/seed.py', true],
  ['tests/routes/seed.py', true],
])('%s is left out: %s', (file, expected) => {
  expect(isLeftOut(file, '.')).toBe(expected);
});

test.each([
  ['aiohttp', 'import aiohttp\nsession = aiohttp.ClientSession()', false],
  ['aiohttp', 'from aiohttp import ClientSession\nweb = 1', false],
  ['aiohttp', 'from aiohttp import (\n    ClientSession,\n    web,\n)', true],
  ['aiohttp', 'from aiohttp.web import Application', true],
  ['tornado', '', false],
  ['tornado', 'import tornado.web', true],
])('%s with %j is an unread stack: %s', async (library, code, isGap) => {
  const { gaps } = await scan({
    'requirements.txt': `fastapi\n${library}\n`,
    'main.py': serving('/'),
    'other.py': code,
  });
  expect(gaps.map(({ message }) => message)).toEqual(isGap ? [expect.stringContaining(library)] : []);
});
