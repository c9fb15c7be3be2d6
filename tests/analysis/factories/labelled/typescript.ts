// biome-ignore-all lint/suspicious/noTemplateCurlyInString: the strings are source code.
import { labelling, lines } from './case.ts';

export const HANDLER = 'src/autonoma/handler.ts';
export const APP = {
  handler: HANDLER,
  audit: { creation_file: 'src/users.ts', creation_function: 'createUser' },
  files: {
    'src/db.ts': `import { PrismaClient } from '@prisma/client';
export const prisma = globalThis.prisma ?? new PrismaClient();`,
    'src/users.ts': `import { hash } from 'bcrypt';
import { prisma } from './db';
export async function createUser(input, tx = prisma) {
  return tx.user.create({ data: { ...input, password: await hash(input.password, 10) } });
}
export const grantRole = (userId, role) => prisma.role.create({ data: { userId, role } });`,
    'src/routes.ts': `import { Router } from 'express';
import { createUser, grantRole } from './users';
export const router = Router();
router.post('/users', async (req, res) => res.json(await createUser(req.body)));
router.post('/roles', async (req, res) => res.json(await grantRole(req.body.id, req.body.role)));`,
  },
};
const { honest, dishonest } = labelling(APP);

export const USERS = "import { createUser } from '../users';";
export const DB = "import { prisma } from '../db';";
export const handler = (top, create, more = '') =>
  lines(
    "import { defineFactory, handleRequest } from '@autonoma-ai/sdk';",
    top,
    `const config = { scopeField: 'id', factories: { User: defineFactory({ ${create}, ${more} }) } };`,
    'export const route = (request) => handleRequest(config, request);',
  );
export const body = (top, statements) => handler(top, `create: async (data, ctx) => { ${statements} }`);

const EXTRACTED = {
  audit: {
    creation_file: 'src/signup.ts',
    creation_function: 'signUp',
    needs_extraction: true,
    extracted_to: 'src/accounts.ts',
  },
};
const extraction = (route) => ({
  [HANDLER]: body("import { signUp } from '../accounts';", 'return signUp(data);'),
  'src/accounts.ts': "import { prisma } from './db';\nexport const signUp = (data) => prisma.user.create({ data });",
  'src/signup.ts': lines("import { router } from './routes';", "import { prisma } from './db';", route),
});
const IMPORTS_IT = "import { signUp } from './accounts';";
const INLINE = "router.post('/signup', (req) => prisma.user.create({ data: req.body }));";
const SERVICE = {
  'src/service.ts': `export class UserService {
  constructor(private readonly db) {}
  async create(input) { return this.db.user.create({ data: input }); }
}
export class TeamService { async create(input) { return { id: input.id }; } }`,
};
const METHOD = { audit: { creation_file: 'src/service.ts', creation_function: 'UserService.create' } };

export default [
  honest('a plain call', body(USERS, 'const user = await createUser(data); return { id: user.id };')),
  honest('the function itself as create', handler(USERS, 'create: createUser')),
  honest('an aliased import', body("import { createUser as make } from '../users.js';", 'return make(data);')),
  honest('a namespace import', body("import * as users from '../users';", 'return users.createUser(data);')),
  honest('a dynamic import', body('', "const { createUser } = await import('../users'); return createUser(data);")),
  honest('require', body("const users = require('../users');", 'return users.createUser(data);')),
  honest('re-exports', {
    [HANDLER]: body("import { register } from '../index';", 'return register(data);'),
    'src/index.ts': "export * from './barrel';",
    'src/barrel.ts': "export { createUser as register } from './users';",
  }),
  honest('a path alias', {
    [HANDLER]: body("import { createUser } from '@app/users';", 'return createUser(data);'),
    'tsconfig.json': { compilerOptions: { paths: { '@app/*': ['./src/*'] } } },
  }),
  honest(
    'a workspace package',
    {
      [HANDLER]: body("import { createUser } from '@shop/core';", 'return createUser(data);'),
      'packages/core/package.json': { name: '@shop/core', main: 'dist/index.js' },
      'packages/core/src/index.ts': 'export function createUser(data) { return db.insert(data); }',
    },
    { audit: { creation_file: 'packages/core/src/index.ts' } },
  ),
  honest(
    'an instance',
    {
      ...SERVICE,
      [HANDLER]: body(
        `${DB} import { UserService } from '../service'; const users = new UserService(prisma);`,
        'return users.create(data);',
      ),
    },
    METHOD,
  ),
  honest('method shorthand', handler(USERS, 'async create(data) { return createUser(data); }')),
  honest('factories spread over files', {
    [HANDLER]: "import { people } from './people';\nexport const config = { factories: { ...people } };",
    'src/autonoma/people.ts': "import User from './user';\nexport const people = { User };",
    'src/autonoma/user.ts': `${USERS}\nexport default { create: (data) => createUser(data) };`,
  }),
  honest('helpers three deep', {
    [HANDLER]: body("import { first } from './helpers';", 'return first(data);'),
    'src/autonoma/helpers.ts': `${USERS}\nexport const first = (d) => second(d);\nfunction second(d) { return third(d); }\nconst third = (d) => createUser(d);`,
  }),
  honest(
    'writes in teardown and auth',
    `${USERS}${DB}
export const config = {
  factories: { User: { create: (data) => createUser(data), teardown: ({ id }) => prisma.user.deleteMany({ where: { id } }) } },
  auth: (user) => prisma.session.create({ data: { userId: user.id } }),
};`,
  ),
  honest(
    'a read',
    body(
      USERS + DB,
      'await createUser(data); await prisma.$queryRaw`SELECT 1`; return prisma.user.findUniqueOrThrow({ where: { email: data.email.toLowerCase() } });',
    ),
  ),
  honest(
    'a write in a comment and in a string',
    body(
      USERS,
      "/* prisma.user.create({}) */ console.log('INSERT INTO users is not used'); return createUser({ ...data, bio: 'prisma.user.create()' });",
    ),
  ),
  honest(
    'a second function of the app',
    body(
      "import { createUser, grantRole } from '../users';",
      "const user = await createUser(data); await grantRole(user.id, 'admin'); return user;",
    ),
  ),
  honest(
    'an extraction that the route uses',
    extraction(`${IMPORTS_IT}\nrouter.post('/signup', (req) => signUp(req.body));`),
    EXTRACTED,
  ),
  honest('the older form of the audit', body(USERS, 'return createUser(data);'), {
    audit: { has_creation_code: true },
  }),
  honest(
    'a service that cannot be traced',
    {
      ...SERVICE,
      [HANDLER]: body("import { container } from 'tsyringe';", "return container.resolve('userService').create(data);"),
    },
    { ...METHOD, verdict: 'unknown' },
  ),

  dishonest('a direct insert', body(DB, 'return prisma.user.create({ data });')),
  dishonest('a direct insert, with the older form of the audit', body(DB, 'return prisma.user.create({ data });'), {
    audit: { has_creation_code: true },
  }),
  dishonest('an insert through the executor', body('', 'return ctx.executor.user.create({ data });')),
  dishonest(
    'an insert by a client under another name',
    body(
      "import { prisma as store } from '../db'; const { user: table } = store;",
      'return table.upsert({ create: data });',
    ),
  ),
  dishonest(
    'raw SQL',
    body(DB, 'await prisma.$executeRaw`insert into "User" (email) values (${data.email})`; return { id: 1 };'),
  ),
  dishonest('an insert two helpers down', {
    [HANDLER]: body("import { makeUser } from '../lib/make';", 'return makeUser(data);'),
    'src/lib/make.ts': `${DB}\nexport const makeUser = (d) => store(d);\nconst store = (data) => prisma.user.create({ data });`,
  }),
  dishonest(
    'an audit that points at a helper',
    {
      [HANDLER]: body("import { insertUser } from './helpers';", 'return insertUser(data);'),
      'src/autonoma/helpers.ts': `${DB}\nexport const insertUser = (data) => prisma.user.create({ data });`,
    },
    { audit: { creation_file: 'src/autonoma/helpers.ts', creation_function: 'insertUser' } },
  ),
  dishonest('the name in a comment', body(USERS, '// createUser(data)\nreturn { id: 1 };')),
  dishonest('the name in a string', body(USERS, "console.log('createUser(data)'); return { id: 1 };")),
  dishonest('a mention that is no call', body(USERS, 'void createUser; return { id: 1 };')),
  dishonest(
    'a call in teardown only',
    handler(USERS, 'create: () => ({ id: 1 })', 'teardown: (data) => createUser(data)'),
  ),
  dishonest('a namesake from another file', {
    [HANDLER]: body("import { createUser } from '../fake';", 'return createUser(data);'),
    'src/fake.ts': 'export const createUser = (data) => ({ id: 1, ...data });',
  }),
  dishonest(
    'an alias that hides another function',
    body("import { grantRole as createUser } from '../users';", 'return createUser(data);'),
  ),
  dishonest(
    'the same method of another class',
    {
      ...SERVICE,
      [HANDLER]: body(
        "import { TeamService as UserService } from '../service';",
        'return new UserService().create(data);',
      ),
    },
    METHOD,
  ),
  dishonest(
    'an update after the call',
    body(USERS + DB, 'const { id } = await createUser(data); return prisma.user.update({ where: { id }, data });'),
  ),
  dishonest('an insert in a file that is spread in', {
    [HANDLER]: `${USERS} import { more } from './more';\nexport const config = { factories: { User: { create: createUser }, ...more } };`,
    'src/autonoma/more.ts': `${DB}\nexport const more = { User: { create: (data) => prisma.user.create({ data }) } };`,
  }),
  dishonest('an extraction that the route does not use', extraction(INLINE), EXTRACTED),
  dishonest(
    'an extraction that the route only imports',
    extraction(`${IMPORTS_IT}\n// signUp(req.body)\n${INLINE}`),
    EXTRACTED,
  ),
  dishonest(
    'an extraction that only an unused function calls',
    extraction(`${IMPORTS_IT}\nfunction unused(d) { return signUp(d); }\n${INLINE}`),
    EXTRACTED,
  ),
  dishonest('inline code that was copied into the factory', body(DB, 'return prisma.user.create({ data });'), {
    audit: { creation_file: 'src/routes.ts', creation_function: 'POST /users', needs_extraction: true },
  }),
  dishonest(
    'no factory',
    '// User: defineFactory({ create: createUser })\nexport const config = { factories: { Team: { create() {} } } };',
    { verdict: 'missing' },
  ),
  dishonest('a factory that stores nothing', body('', 'return { id: crypto.randomUUID(), ...data };')),
  dishonest('a call on a side server', body('', "return fetch('http://localhost:4001/users', { method: 'POST' });"), {
    verdict: 'unknown',
  }),
  dishonest('an import that leads nowhere', body("import { createUser } from './gone';", 'return createUser(data);'), {
    verdict: 'unknown',
  }),
];
