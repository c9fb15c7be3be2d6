import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { describeAddress } from '../../../src/app/database/address.ts';
import { findDatabases } from '../../../src/app/database/find/index.ts';
import { summands } from '../../../src/app/database/leaks.ts';
import { loadSettings } from '../../../src/app/settings.ts';
import { makeProject } from '../../support/project.ts';

const SQLITE = 'SQLite format 3\0';
const SHOP = 'PostgreSQL localhost:5432/shop';

function find(files, env = {}) {
  const { root } = makeProject(files);
  const found = findDatabases(loadSettings(root, {}), env);
  return { ...found, names: found.addresses.map((address) => describeAddress(address).replace(`${root}/`, '')) };
}

const RAILS = `default: &default
  adapter: postgresql
  port: <%= ENV.fetch("SHOP_PORT") { 5432 } %>
  password: <%= ENV["SHOP_PASSWORD"] %>
development:
  <<: *default
  database: shop
production:
  <<: *default
  database: live
`;

const SOURCES = [
  ['a URL', '.env', '# Café\nDATABASE_URL="postgres://localhost/shop"\n', SHOP],
  ['a URL with references', '.env', `NAME=shop\nDATABASE_URL=postgres://\${HOST:-localhost}/$NAME\n`, SHOP],
  [
    'a family of variables',
    '.env',
    'DB_CONNECTION=mysql\nDB_PORT=3307\nDB_DATABASE=shop\n',
    'MySQL localhost:3307/shop',
  ],
  ['Rails', 'config/database.yml', RAILS, SHOP],
  [
    'Sequelize',
    'config/config.json',
    '{\n\t"development": {"dialect": "postgres",\n\t\t"database": "shop"}\n}\n',
    SHOP,
  ],
  ['Prisma', 'prisma/schema.prisma', 'datasource db {\n  url = "postgresql://localhost/shop"\n}\n', SHOP],
  [
    'Drizzle',
    'drizzle.config.ts',
    "export default {\n  dbCredentials: { url: 'postgres://localhost/shop' } };\n",
    SHOP,
  ],
];

describe.each([
  ['UTF-8', (text) => text],
  ['a BOM and CRLF', (text) => `\uFEFF${text.replaceAll('\n', '\r\n')}`],
  ['UTF-16', (text) => Buffer.from(`\uFEFF${text}`, 'utf16le')],
  ['a legacy code page', (text) => Buffer.from(text, 'latin1')],
])('saved with %s', (_form, save) => {
  test.each(SOURCES)('reads %s', (_source, file, text, expected) => {
    expect(find({ [file]: save(text) }).names).toEqual([expected]);
  });
});

test('AUTONOMA_DATABASE_URL is the only candidate, and `none` turns the look off', () => {
  const files = { '.env': 'DATABASE_URL=postgres://localhost/other', 'app.db': SQLITE };
  expect(find(files, { AUTONOMA_DATABASE_URL: 'postgres://localhost/shop' })).toMatchObject({
    names: [SHOP],
    isGiven: true,
  });
  expect(find(files, { AUTONOMA_DATABASE_URL: 'none' })).toMatchObject({ names: [], isOff: true });
});

test('the start command comes before the environment, and that before the env files', () => {
  const files = { '.env': 'DATABASE_URL=file:a.db', 'a.db': SQLITE, 'b.db': SQLITE, 'c.db': SQLITE };
  const env = { DATABASE_URL: 'file:b.db' };
  const start = { 'autonoma/config.json': { start: 'DATABASE_URL="file:c.db" npm run dev' } };
  const first = [find(files), find(files, env), find({ ...files, ...start }, env)].map(({ names }) => names[0]);
  expect(first).toEqual(['SQLite a.db', 'SQLite b.db', 'SQLite c.db']);
});

test('passes over what is not for development', () => {
  const lines = [
    'PROD_DATABASE_URL=postgres://localhost/a',
    'SHADOW_DATABASE_URL=mysql://localhost/b',
    'STAGING_PG_DB=c',
  ];
  expect(find({ '.env': lines.join('\n'), '.env.production': 'DATABASE_URL=postgres://localhost/d' }).names).toEqual(
    [],
  );
});

test("takes the engine from the app's driver, and reads the env file of a package", () => {
  const files = { 'api/package.json': { dependencies: { pg: '8' } }, 'api/.env': 'DB_NAME=shop' };
  expect(find(files).names).toEqual([SHOP]);
});

test('a password from the environment cannot break the YAML', () => {
  const { addresses } = find({ 'config/database.yml': RAILS }, { SHOP_PASSWORD: 'a: #"b', SHOP_PORT: '6000' });
  expect(addresses).toMatchObject([{ database: 'shop', port: 6000, password: 'a: #"b' }]);
});

test('knows a SQLite file by its header, and finds it from the folder of the schema', () => {
  const { names } = find({
    '.env': 'DATABASE_URL=file:./dev.data?connection_limit=1',
    'prisma/schema.prisma': '',
    'prisma/dev.data': SQLITE,
    'data/app.sqlite3': SQLITE,
    'Thumbs.db': 'no database',
    'node_modules/library/own.db': SQLITE,
  });
  expect(names).toEqual(['SQLite prisma/dev.data', 'SQLite data/app.sqlite3']);
});

test('gives at most eight candidates, and a broken file stops nothing', () => {
  const many = Object.fromEntries(Array.from({ length: 12 }, (_, index) => [`${index}.db`, SQLITE]));
  expect(find({ ...many, 'config/database.yml': 'development: [', '.env/bin/python': '' }).names).toHaveLength(8);
});

test.each([
  [{ 'other/package.json': {}, 'other/.env': 'DATABASE_URL=file:app.db', 'other/app.db': SQLITE }, []],
  [{ 'package.json': {}, 'other/app.db': SQLITE }, []],
  [{ 'requirements.txt': '', 'site/settings.py': 'BASE_DIR / "db.sqlite3"', 'db.sqlite3': SQLITE }, ['db.sqlite3']],
])("without guesses, %j gives only what the app's settings name", (files, names) => {
  const { root } = makeProject(files);
  expect(
    findDatabases(loadSettings(root, {}), {}, false).addresses.map(({ path }) => path.slice(root.length + 1)),
  ).toEqual(names);
});

test('the new rows of a bucket are told by their sum, or not at all', () => {
  const numbers = fc.uniqueArray(fc.nat(50), { minLength: 2, maxLength: 12 });
  const property = fc.property(numbers, fc.constantFrom(1, 2), (all, count) => {
    const added = all.slice(0, count).toSorted((a, b) => b - a);
    const found = summands(
      all,
      count,
      added.reduce((a, b) => a + b),
    );
    expect(count === 1 ? [added] : [added, []]).toContainEqual(found);
  });
  fc.assert(property, { seed: 7 });
});
