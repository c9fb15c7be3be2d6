import { symlinkSync } from 'node:fs';
import { expect, test } from 'vitest';
import { otherDatabase, otherPath, otherPort } from '../../../src/app/copy/settings.ts';
import { applyPatch, misfitOf, readPatch } from '../../../src/pipeline/challenges/patches.ts';
import { keptChallenges, scoreLine, storeChallenge } from '../../../src/pipeline/challenges/score.ts';
import { makeProject } from '../../support/project.ts';

const FILE = 'autonoma/challenges/one.patch';
const diffOf = (path, to = path) => `--- ${path}\n+++ ${to}\n@@ -1 +1 @@\n-a\n+b\n`;

test.each([
  ['a/src/rooms.ts', undefined],
  ['src/rooms.ts', undefined],
  ['a/apps/web/src/rooms.ts', undefined],
  ['a/../outside.ts', 'outside the project'],
  ['a/linked/outside.ts', 'outside the project'],
  ['a/.env', 'a setting'],
  ['a/package.json', 'a setting'],
  ['a/vite.config.ts', 'a setting'],
  ['a/db/migrate/001.rb', 'a migration'],
  ['a/autonoma/scenarios.md', 'the suite'],
  ['a/src/seeding.ts', 'the endpoint'],
  ['a/src/rooms.test.ts', 'a test'],
])('a patch of %s is refused as %s', (path, refusal) => {
  const project = makeProject({
    'src/rooms.ts': 'a\n',
    'src/seeding.ts': "import '@autonoma-ai/sdk';\n",
    [FILE]: diffOf(path),
  });
  symlinkSync(project.scratch, project.path('linked'));
  const patch = readPatch(project.root, FILE);
  expect(patch.refusal?.message ?? patch.changes).toEqual(
    refusal ? expect.stringContaining(refusal) : ['src/rooms.ts'],
  );
});

test.each([
  'Not a diff',
  `${diffOf('a/src/rooms.ts')}diff --git a/x b/x\nnew file mode 120000\n`,
  `${diffOf('a/src/rooms.ts')}diff --git a/.env b/.env\ndeleted file mode 100644\n`,
  diffOf('a/.env', 'b/src/rooms.ts'),
])('%j is no plain change of source', (text) => {
  expect(readPatch(makeProject({ 'src/rooms.ts': 'a\n', [FILE]: text }).root, FILE).refusal).toBeDefined();
});

test.each(['', '\n', '\ndiff --git a/two.ts b/two.ts\nindex 1234567..89abcde 100644\n'])(
  'a patch of two files fits with %j between them',
  (between) => {
    const project = makeProject({
      'one.ts': 'a\nc\n',
      'two.ts': 'a\n',
      [FILE]: diffOf('a/one.ts') + between + diffOf('a/two.ts', 'b/two.ts'),
    });
    const [patch, scratch] = [readPatch(project.root, FILE), project.path('scratch.patch')];
    expect(misfitOf(project.root, patch, scratch)).toBeUndefined();
    applyPatch(project.root, patch, scratch);
    expect([project.read('one.ts'), project.read('two.ts')]).toEqual(['b\nc\n', 'b\n']);
  },
);

test('the score counts what was caught at first, and no later test or deleted patch raises it', () => {
  const project = makeProject({ 'src/rooms.ts': 'a\n', [FILE]: diffOf('a/src/rooms.ts') });
  const patch = readPatch(project.root, FILE);
  for (const result of ['broken', 'survived', 'caught']) storeChallenge(project.root, patch, { result, by: [] });
  const challenges = keptChallenges(project.root);
  expect(scoreLine(challenges)).toBe(
    'The suite caught 0 of 1 planted bug before it was shown them, and catches 1 now.',
  );
  project.write({ [FILE]: diffOf('a/src/other.ts') });
  expect(scoreLine(keptChallenges(project.root, { steps: { tests: { challenges } } }))).toMatch(/caught 0 of 1/);
});

test.each([
  [
    otherDatabase('shop', 'own'),
    'DATABASE_URL="postgres://shop:shop@shop/shop?schema=shop"',
    'DATABASE_URL="postgres://shop:shop@shop/own?schema=shop"',
  ],
  [
    otherDatabase('shop', 'own'),
    'DB_USER=shop\nDB_NAME=shop\nPOSTGRES_DB=shop_test',
    'DB_USER=shop\nDB_NAME=own\nPOSTGRES_DB=shop_test',
  ],
  [otherDatabase('shop', 'own'), '  database: shop\n  username: shop', '  database: own\n  username: shop'],
  [otherPort(3000, 4), 'PORT=3000 URL=http://localhost:3000/ MAX=30000', 'PORT=4 URL=http://localhost:4/ MAX=30000'],
  [otherPath('/srv/$app', '/tmp/$&'), '/srv/$app/db /srv/$app2', '/tmp/$&/db /srv/$app2'],
])("the copy's settings %#", (rewrite, text, expected) => expect(rewrite(text)).toBe(expected));
