// biome-ignore-all lint/suspicious/noTemplateCurlyInString: the strings are source code.
// Handlers in which the call, or the write, is not where one would look first.
import { labelling } from './case.ts';
import * as py from './python.ts';
import { APP, body, DB, HANDLER, handler, USERS } from './typescript.ts';

const { honest, dishonest } = labelling(APP);
const python = labelling(py.APP);
const BOTH = USERS + DB;
const WRAP =
  'const timed = (work) => async (...args) => { const start = Date.now(); try { return await work(...args); } finally { console.log(Date.now() - start); } };';
const SQL_WRAPPER = {
  'src/sql.ts':
    "import pg from 'pg';\nconst pool = new pg.Pool();\nexport async function one(text, values) { return (await pool.query(text, values)).rows[0]; }",
  'src/reports.ts': "import { one } from './sql';\nexport const total = () => one('select count(*) from users');",
};

export default [
  honest(
    'a transaction',
    body(
      BOTH,
      'return prisma.$transaction(async (tx) => { const user = await createUser(data, tx); return tx.user.findFirst({ where: { id: user.id } }); });',
    ),
  ),
  honest('a wrapper of its own', handler(USERS + WRAP, 'create: timed(createUser)')),
  honest(
    "a package's wrapper",
    body(`${USERS} import pRetry from 'p-retry';`, 'return pRetry(() => createUser(data), { retries: 2 });'),
  ),
  honest(
    'a table of functions',
    `${USERS}
const makers = [['User', createUser]] as const;
const factories = Object.fromEntries(makers.map(([name, make]) => [name, { create: (data) => make(data).then(({ id }) => ({ id })) }]));
export const POST = createHandler({ factories });`,
  ),
  honest(
    'one call for each of a count',
    body(
      USERS,
      'const made = await Promise.all(Array.from({ length: data.count }, (_, n) => createUser({ n }))); return made[0];',
    ),
  ),
  honest(
    'a record that may exist',
    body(BOTH, 'return (await prisma.user.findFirst({ where: data })) ?? createUser(data);'),
  ),
  honest(
    'maps, sets and hashes',
    body(
      `${USERS} import { createHash } from 'node:crypto'; const seen = new Set(); const users = new Map();`,
      "const key = createHash('sha1').update(data.email).digest('hex'); seen.add(key); const at = new Date(); at.setDate(at.getDate() - data.age); const user = await createUser(data); users.set(key, user); return Object.assign(Object.create(null), user);",
    ),
  ),
  honest("a read through the app's SQL function", {
    ...SQL_WRAPPER,
    [HANDLER]: body(
      `${USERS} import { one } from '../sql';`,
      "await createUser(data); return one('SELECT id FROM users WHERE email = $1 FOR UPDATE', [data.email]);",
    ),
  }),
  honest('an audited function that is wrapped where it is defined', {
    'src/users.ts':
      "import { prisma } from './db';\nconst logged = (work) => async (input) => { await prisma.log.create({ data: {} }); return work(input); };\nexport const createUser = logged((data) => prisma.user.create({ data }));",
    [HANDLER]: body(USERS, 'return createUser(data);'),
  }),
  honest('a default export', {
    'src/users.ts': 'export default async function createUser(data) { return db.insert(data); }',
    [HANDLER]: body("import make from '../users';", 'return make(data);'),
  }),
  honest(
    'a static method',
    {
      'src/users.ts': 'export class Users { static async open(data) { return db.insert(data); } }',
      [HANDLER]: body("import { Users } from '../users';", 'return Users.open(data);'),
    },
    { audit: { creation_function: 'Users.open' } },
  ),
  honest(
    'an exported instance',
    {
      'src/users.ts': 'class Users { open = async (data) => db.insert(data); }\nexport const users = new Users();',
      [HANDLER]: body("import { users } from '../users';", 'return users.open(data);'),
    },
    { audit: { creation_function: 'open' } },
  ),
  honest(
    'a class for each factory',
    `${USERS}
abstract class Base { async create(data) { return { id: (await this.make(data)).id }; } abstract make(data); }
class UserFactory extends Base { make(data) { return createUser(data); } }
export default createHandler({ factories: { User: new UserFactory() } });`,
  ),
  honest(
    'a FormData for a server action',
    body(
      USERS,
      'const form = new FormData(); for (const [key, value] of Object.entries(data)) form.set(key, String(value)); const result = await createUser(form); if (!result.ok) throw new Error(`Insert into users failed`); return result;',
    ),
  ),
  honest(
    'an unused helper that inserts',
    body(`${BOTH} const old = (data) => prisma.user.create({ data });`, 'return createUser(data);'),
  ),
  python.honest(
    'Python: sync_to_async',
    py.handler(
      `${py.USERS}\nfrom asgiref.sync import sync_to_async`,
      'return await sync_to_async(create_user)(data.email)',
    ),
  ),
  python.honest(
    'Python: a thread',
    py.handler(`${py.USERS}\nimport asyncio`, 'return await asyncio.to_thread(create_user, data.email)'),
  ),
  python.honest(
    'Python: dictionaries and lists',
    py.handler(
      py.USERS,
      'fields = dict(data)',
      'fields.update(role="admin")',
      'data.update({"a": 1})',
      'tags = set()',
      'tags.add(1)',
      'names = []',
      'names.insert(0, "a")',
      'return create_user(**fields)',
    ),
  ),

  dishonest(
    'an insert in a transaction',
    body(BOTH, 'return prisma.$transaction(async (t) => t.user.create({ data }));'),
  ),
  dishonest(
    'a batch with the call and an insert',
    body(BOTH, 'return prisma.$transaction([createUser(data), prisma.profile.create({ data })]);'),
  ),
  dishonest(
    'a wrapper that never calls',
    handler(`${USERS} const lazy = (work) => async (data) => ({ id: work.name });`, 'create: lazy(createUser)'),
  ),
  dishonest(
    'a wrapper that inserts',
    handler(
      `${BOTH} const plus = (work) => async (data) => { await prisma.user.create({ data }); return work(data); };`,
      'create: plus(createUser)',
    ),
  ),
  dishonest('a call under false', body(USERS, 'if (false) await createUser(data); return { id: 1 };')),
  dishonest(
    'a call under a constant',
    body(`${USERS} const REAL = false;`, 'return REAL ? createUser(data) : { id: 1 };'),
  ),
  dishonest('a call after return', body(USERS, 'return { id: 1 }; await createUser(data);')),
  dishonest(
    'a call in a function that nothing calls',
    body(USERS, 'const real = () => createUser(data); return { id: 1 };'),
  ),
  dishonest(
    'an insert when the call fails',
    body(BOTH, 'try { return await createUser(data); } catch { return prisma.user.create({ data }); }'),
  ),
  dishonest(
    'a local namesake',
    body(USERS, 'const createUser = async (input) => ({ id: 1 }); return createUser(data);'),
  ),
  dishonest(
    'a parameter that hides the import',
    handler(`${USERS} const given = (createUser) => (data) => createUser(data);`, 'create: given(() => ({ id: 1 }))'),
  ),
  dishonest(
    'a model that is worked out',
    body(BOTH, 'await createUser(data); return prisma[data.model].create({ data });'),
  ),
  dishonest(
    'a method that is worked out',
    body(BOTH, "await createUser(data); return prisma.user['cre' + 'ate']({ data });"),
  ),
  dishonest(
    'a method that is not known',
    body(BOTH, 'await createUser(data); return prisma.user[data.how]({ data });'),
    { verdict: 'unknown' },
  ),
  dishonest(
    'a statement prepared at the top',
    body(
      `${USERS} import Database from 'better-sqlite3'; const add = new Database('a').prepare('insert into roles values (?)');`,
      'add.run(1); return createUser(data);',
    ),
  ),
  dishonest("an insert through the app's SQL function", {
    ...SQL_WRAPPER,
    [HANDLER]: body(
      `${USERS} import { one } from '../sql';`,
      "await one('INSERT INTO roles VALUES ($1)', [1]); return createUser(data);",
    ),
  }),
  dishonest('the repository that the audited function uses', {
    'src/user-repository.ts':
      "import { prisma } from './db';\nexport const store = { addOne: (data) => prisma.user.create({ data }) };",
    'src/users.ts':
      "import { store } from './user-repository';\nexport const createUser = (data) => store.addOne(data);",
    [HANDLER]: body(
      `${USERS} import { store } from '../user-repository';`,
      'await createUser(data); return store.addOne(data);',
    ),
  }),
  dishonest(
    'a decoy beside the factories that are served',
    `${BOTH}
export const factories = { User: { create: createUser } };
export const POST = createHandler({ factories: { User: { create: (data) => prisma.user.create({ data }) } } });`,
  ),
  dishonest(
    'a create that is replaced later',
    `${handler(BOTH, 'create: createUser')}config.factories.User.create = (data) => prisma.user.create({ data });`,
  ),
  dishonest('a test-only function beside the audited one', {
    'src/users.ts': `${APP.files['src/users.ts']}\nexport const createUserQuickly = (data) => prisma.user.create({ data });`,
    [HANDLER]: body("import { createUserQuickly } from '../users';", 'return createUserQuickly(data);'),
  }),
  python.dishonest(
    'Python: a call under False',
    py.handler(py.USERS, 'if False:', '    create_user(data.email)', 'return {"id": 1}'),
  ),
];
