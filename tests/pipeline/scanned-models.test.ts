import { describe, expect, it } from 'vitest';
import { isSupplied } from '../../src/pipeline/checks/fields/supplied.ts';
import { modelsNamed } from '../../src/pipeline/inventory/models.ts';
import { AUDIT } from '../support/artifacts.ts';
import { scenariosWith } from '../support/endpoint.ts';
import { runAt } from '../support/run.ts';

const SCHEMA = `import { integer, sqliteTable, text, unique } from 'drizzle-orm/sqlite-core';
export const shops = sqliteTable('shops', { id: integer().primaryKey(), name: text().notNull() });
export const tills = sqliteTable('tills', { id: integer().primaryKey() });
export const users = sqliteTable('users', {
  id: integer().primaryKey(),
  email: text().notNull().unique(),
  badge: text(),
  floor: text(),
  role: text({ enum: ['clerk', 'manager', 'owner'] }).notNull().default('clerk'),
  shopId: integer().notNull().references(() => shops.id),
}, (table) => [unique().on(table.badge, table.floor)]);
`;
const drizzle = (more = '') => ({
  files: { 'package.json': { dependencies: { 'drizzle-orm': '0.45' } }, 'src/schema.js': SCHEMA + more },
});

it('step 2 refuses a scanned model that is neither audited nor skipped', async () => {
  const run = await runAt('audit', drizzle("export const countries = sqliteTable('countries', { code: text() });\n"));
  expect((await run.next()).tasks[0].brief).toContain('\n- countries: none');
  run.write({ 'autonoma/entity-audit.md': AUDIT });
  expect((await run.json(['complete', 'audit'])).diagnostics).toMatchObject([
    { code: 'audit.unaccounted-model', file: 'src/schema.js', line: 12 },
  ]);
  run.edit(
    'autonoma/entity-audit.md',
    '\nmodels:',
    '\nskipped: [{ name: Country, reason: A migration fills it. }]\nmodels:',
  );
  await run.must('complete', 'audit');
});

it('step 2 warns of a model that the code does not know, but not of a join table that it names', async () => {
  const { files } = drizzle("export const links = { through: 'Favorites' };\n");
  const run = await runAt('audit', {
    files: {
      ...files,
      'package.json': { dependencies: { 'drizzle-orm': '0.45', express: '5' } },
      'src/app.js': "import express from 'express';\nconst app = express();\napp.get('/', show);\napp.listen(80);",
      'migrations/001.js': 'export const up = 1;',
      'frontend/src/login.js': 'export const form = 1;',
    },
  });
  const { brief } = (await run.next()).tasks[0];
  expect([brief.includes('migrations/001.js'), brief.includes('frontend/')]).toEqual([true, false]);
  const codesWith = async (name) => {
    const entry = `{ name: ${name}, independently_created: false, created_by: [{ owner: Shop, via: createShop, why: It comes with one. }] }`;
    run.write({ 'autonoma/entity-audit.md': AUDIT.replace('\nmodels:', `\nmodels:\n  - ${entry}`) });
    return (await run.json(['check', 'audit'])).codes;
  };
  expect(await codesWith('Favorites')).toEqual([]);
  expect(await codesWith('Wishes')).toEqual(['audit.unscanned-model']);
});

it('step 3 holds the records against the columns', async () => {
  const run = await runAt('scenarios', drizzle());
  expect((await run.next()).tasks[0].brief).toContain('email (required, unique)');
  const user = (n, more) => `    - { email: "u${n}+{{testRunId}}@fern.test", shopId: { _ref: shop }${more} }`;
  const sound = [
    '  Shop:\n    - { _alias: shop, name: Fern }\n  User:',
    user(1, ''),
    user(2, ', role: manager'),
    user(3, ', role: owner'),
  ].join('\n');
  const codes = async (standard, frontMatter = '') => {
    run.write({ 'autonoma/scenarios.md': frontMatter + scenariosWith({ standard }) });
    return (await run.json(['check', 'scenarios'])).codes;
  };
  expect(await codes(sound)).toEqual([]);
  expect(await codes(sound.replace('u2+{{testRunId}}', 'u2'))).toEqual(['scenarios.fixed-unique']);
  expect(await codes(sound.replace('role: owner', 'role: owner, badge: A1, floor: First'))).toEqual([
    'scenarios.fixed-unique',
  ]);
  expect(await codes(sound.replace('role: owner', 'role: owner, badge: A1'))).toEqual([]);
  expect(await codes(sound.replace(', name: Fern', ''))).toEqual(['scenarios.missing-field']);
  const noOwner = sound.replace('role: owner', 'role: manager');
  expect(await codes(noOwner)).toEqual(['scenarios.missing-enum-value']);
  run.write({ 'autonoma/scenarios.md': scenariosWith({ standard: noOwner, large: sound }) });
  expect((await run.json(['check', 'scenarios'])).codes).toEqual([]);
  expect(await codes(noOwner, '---\nskipped: [{ name: User.role, reason: The shop makes its owner. }]\n---\n')).toEqual(
    [],
  );
  await run.must('complete', 'scenarios');
  expect(await run.must('status')).toMatch(/Not compared with the scan.*User\.role/);

  const shopOnly = '  Shop:\n    - name: Fern {{testRunId}}';
  run.write({ 'autonoma/scenarios.md': scenariosWith({ standard: shopOnly, empty: shopOnly, large: shopOnly }) });
  expect((await run.json(['check', 'scenarios'])).codes).toEqual(['scenarios.unused-model']);
});

describe('a required column with no key of its name', () => {
  it.each([
    ['passwordHash', { password: 'x' }, '', true],
    ['hashed_password', { password: 'x' }, '', true],
    ['dueAt', { dueInDays: 1 }, '', true],
    ['author_id', { authorEmail: 'x' }, '', true],
    ['createdAt', {}, '', true],
    ['slug', {}, 'const slug = slugify(title);', true],
    ['number', {}, "'number' => next_in($shop),", true],
    ['title', {}, 'title: input.title.trim(),', false],
    ['title', {}, 'interface Input { title: string; }\ntitle: z.string().min(1),', false],
    ['title', {}, 'if (title === "") return;', false],
    ['name', { nameShort: 'x' }, '', false],
  ])('%s, given %o and %j, is supplied: %s', (name, record, code, expected) => {
    expect(isSupplied({ name }, record, [{ name }, { name: 'nameShort' }], code)).toBe(expected);
  });
});

it.each([
  ['TeamMember', 'teamMembers'],
  ['Category', 'categories'],
  ['Address', 'addresses'],
  ['Status', 'statuses'],
  ['blog_entries', 'Post'],
  ['Setting', 'Setting'],
  ['Member', undefined],
])('the name %s means the model %s', (name, expected) => {
  const names = ['teamMembers', 'categories', 'addresses', 'statuses', 'Setting', 'Settings'];
  const models = [...names.map((own) => ({ name: own })), { name: 'Post', table: 'blog_entries' }];
  expect(modelsNamed(models, name).map((model) => model.name)).toEqual(expected ? [expected] : []);
});

it('in Django, step 2 is sent to the models and their creators alone, and takes the User that it asked for', async () => {
  const run = await runAt('audit', {
    files: {
      'requirements.txt': 'Django==5.0',
      'shop/settings.py': "INSTALLED_APPS = ['django.contrib.auth', 'shop']",
      'shop/models.py': `from django.db import models
class Shop(models.Model):
    name = models.TextField()
class Till(models.Model):
    shop = models.ForeignKey(Shop, on_delete=models.CASCADE)
`,
      'shop/opening.py': 'from shop.models import Shop\ndef open_shop():\n    Shop.objects.create(name="a")\n',
      'shop/test.py': 'from shop.models import Shop\ndef set_up():\n    Shop.objects.create(name="a")\n',
      'shop/migrations/0001_initial.py': 'operations = []',
      'shop/urls.py': "from django.urls import path\nurlpatterns = [path('', lambda request: None)]",
      'shop/middleware.py': 'def noop(): pass',
    },
  });
  const { brief } = (await run.next()).tasks[0];
  expect(brief).toContain("Django's own User");
  expect(brief.match(/shop\/\S+\.py/g)).toEqual(['shop/opening.py', 'shop/models.py', 'shop/opening.py']);
  run.write({ 'autonoma/entity-audit.md': AUDIT });
  expect((await run.json(['check', 'audit'])).codes).not.toContain('audit.unscanned-model');
});
