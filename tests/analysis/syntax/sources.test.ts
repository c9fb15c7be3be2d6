import { expect, test } from 'vitest';
import { readModule } from '../../../src/analysis/syntax/js/module.ts';
import { createResolver } from '../../../src/analysis/syntax/js/resolve.ts';
import { withSources } from '../../../src/analysis/syntax/sources.ts';
import { makeProject } from '../../support/project.ts';

test.each([
  ['a.ts', 'const a = <T>b;'],
  ['a.jsx', 'const a = <b />;'],
  ['a.py', 'def a(): pass'],
  ['a.rb', 'def a; end'],
  ['a.php', '<?php function a() {}'],
  ['a.go', 'package a\n'],
  ['a.java', 'class A {}'],
  ['a.rs', 'fn a() {}'],
  ['a.ex', 'defmodule A do\nend'],
])('parses %s', async (file, text) => {
  expect(await withSources(makeProject({ [file]: text }).root, (sources) => sources.tree(file).hasError)).toBe(false);
});

test.each([
  ['./b.js', 'web/src/b.ts'],
  ['./lib', 'web/src/lib/index.tsx'],
  ['@lib', 'web/src/lib/index.tsx'],
  ['#own/b.ts', 'web/src/b.ts'],
  ['@acme/db', 'db/src/index.ts'],
  ['@acme/db/schema', 'db/src/schema.ts'],
  ['express', undefined],
  ['../../../outside', undefined],
])('resolves %s', async (specifier, file) => {
  const { root } = makeProject({
    'base.json': '{ /* shared */ "compilerOptions": { "paths": { "@lib": ["web/src/lib"], } } }',
    'web/tsconfig.json': { extends: ['../base', './tsconfig.json'] },
    'web/package.json': { imports: { '#own/*': './src/*' } },
    'web/src/b.ts': '',
    'web/src/lib/index.tsx': '',
    'db/package.json': { name: '@acme/db', exports: { '.': { import: './dist/index.js' }, './*': './src/*.ts' } },
    'db/src/index.ts': '',
    'db/src/schema.ts': '',
  });
  expect(await withSources(root, (sources) => createResolver(sources)(specifier, 'web/src/a.ts'))).toBe(file);
});

test('reads the imports and exports of both module systems', async () => {
  const { root } = makeProject({
    'a.ts': `import a, { b as c } from 'x'; import * as d from 'y'; const { e: f } = require('z');
      export const { GET, POST: put } = a; export default function g() {} export { c as h };
      export { i as j } from 'x'; export * from 'w'; export * as k from 'v'; exports.l = 1;`,
  });
  await withSources(root, (sources) => {
    const { imports, exports, stars } = readModule(sources.tree('a.ts'));
    const imported = [...imports].map(([local, { specifier, name }]) => `${local}=${specifier}.${name}`);
    expect(imported).toEqual(['a=x.default', 'c=x.b', 'd=y.*', 'f=z.e']);
    expect([...exports.keys()]).toEqual(['GET', 'put', 'default', 'h', 'j', 'k', 'l']);
    expect(exports.get('j').from).toMatchObject({ specifier: 'x', name: 'i' });
    expect(stars).toEqual(['w']);
  });
});
