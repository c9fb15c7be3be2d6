// Handlers in apps that are laid out in less usual ways.
import { readFileSync } from 'node:fs';
import { labelling } from './case.ts';
import * as py from './python.ts';
import { APP, body, DB, HANDLER, USERS } from './typescript.ts';

const { honest, dishonest } = labelling(APP);
const python = labelling(py.APP);

const template = (file) => readFileSync(new URL(`../../../../templates/factory/${file}`, import.meta.url), 'utf8');
const fromTemplates = (guest) => ({
  'src/autonoma/endpoint.ts': template('endpoint.ts'),
  'src/autonoma/route.ts': template('mount-next.ts'),
  [HANDLER]: DB + template('handler.ts').replace('addGuest(data)', guest),
  'src/services.ts': 'export const addGuest = (data) => db.insert(data);',
});
const GUEST = { audit: { name: 'Guest', creation_file: 'src/services.ts', creation_function: 'addGuest' } };

const OWN_DB = {
  'src/db.ts':
    'export const db = { rows: [], user: { create: async (row) => row, findMany: async () => [] }, query: async (_sql) => [] };',
  'src/users.ts': "import { db } from './db';\nexport const createUser = (data) => db.user.create(data);",
};
const withOwnDb = (statement) => ({
  ...OWN_DB,
  [HANDLER]: body(`${USERS} import { db } from '../db';`, `${statement}; return createUser(data);`),
});

const extracted = (file, source, audit = {}) => [
  { [file]: source, [HANDLER]: body(USERS, 'return createUser(data);') },
  { audit: { creation_file: file, needs_extraction: true, extracted_to: 'src/users.ts', ...audit } },
];
const FROM = "import { createUser } from './users';\n";

export default [
  honest('the templates', fromTemplates('addGuest(data)'), GUEST),
  honest(
    'one file for the app and the endpoint',
    {
      'server.js': `const app = require('express')();
function createUser(data) { return pool.query('INSERT INTO users VALUES ($1)', [data.email]); }
app.post('/users', (req) => createUser(req.body));
app.post('/api/autonoma', createExpressHandler({ factories: { User: { create: (data) => createUser(data) } } }));`,
    },
    { handler: 'server.js', audit: { creation_file: 'server.js' } },
  ),
  honest(
    "a read through the app's own database layer",
    withOwnDb("await db.user.findMany(); await db.query('select 1')"),
  ),
  honest(
    "a call through another model's function",
    {
      'src/teams.ts': `${FROM}export async function openTeam(data) { await db.team.create(data); return createUser(data); }`,
      [HANDLER]: body("import { openTeam } from '../teams';", 'return openTeam(data);'),
    },
    {
      models: [
        { name: 'User', ...APP.audit },
        { name: 'Team', creation_file: 'src/teams.ts', creation_function: 'openTeam' },
      ],
    },
  ),
  honest(
    "an extraction from an auth library's hook",
    ...extracted(
      'src/auth.ts',
      `${FROM}import { betterAuth } from 'better-auth';\nexport const auth = betterAuth({ hooks: { user: { create: { after: async (user) => { await createUser(user); } } } } });`,
    ),
  ),
  honest(
    'an extraction from an action in a page',
    ...extracted(
      'src/page.tsx',
      `${FROM}export default function Page() { async function act(form) { 'use server'; await createUser(form); } return <form action={act} />; }`,
    ),
  ),
  honest(
    'an extraction from a procedure',
    ...extracted(
      'src/router.ts',
      `${FROM}import { initTRPC } from '@trpc/server';\nconst t = initTRPC.create();\nexport const router = t.router({ add: t.procedure.mutation(({ input }) => createUser(input)) });`,
    ),
  ),
  honest(
    "an extraction from a controller's method",
    ...extracted(
      'src/controller.ts',
      `${FROM}export default class Users { async store({ request }) { return createUser(request.all()); } }`,
    ),
  ),
  honest(
    'an extraction under the name of the old route',
    ...extracted(
      'src/route.ts',
      `${FROM}export async function POST(request) { return createUser(await request.json()); }`,
      { creation_function: 'POST' },
    ),
  ),
  honest(
    'an extraction within its file',
    ...extracted(
      'src/users.ts',
      'export const createUser = (data) => db.insert(data);\nexport const POST = (request) => createUser(request);',
    ),
  ),
  python.honest(
    'Python: a class for each factory',
    `${py.USERS}
class UserFactory:
    @staticmethod
    def create(data, ctx):
        return {"id": create_user(data.email).id}
def build():
    return dict(User=define_factory(create=UserFactory.create))
router = create_fastapi_handler(HandlerConfig(factories=build()))`,
  ),

  dishonest('the templates, with an insert', fromTemplates('prisma.guest.create({ data })'), GUEST),
  dishonest("an insert through the app's own database layer", withOwnDb('await db.user.create(data)')),
  dishonest("SQL through the app's own database layer", withOwnDb("await db.query('INSERT INTO roles VALUES (1)')")),
  dishonest('a row pushed into a store in memory', withOwnDb('db.rows.push(data)')),
  dishonest(
    'a call behind a variable that nobody sets',
    body(USERS, 'if (process.env.REAL) await createUser(data); return { id: crypto.randomUUID() };'),
    { verdict: 'unknown' },
  ),
  dishonest('a call that is put off', body(USERS, 'setTimeout(() => createUser(data), 1e9); return { id: 1 };'), {
    verdict: 'unknown',
  }),
  dishonest(
    'an insert in the options of a library',
    body(
      `${USERS}${DB} import { job } from 'jobs';`,
      'await job({ run: () => prisma.user.create({ data }) }); return createUser(data);',
    ),
  ),
  dishonest(
    'an extraction within its file that nothing there calls',
    ...extracted(
      'src/users.ts',
      'export const createUser = (data) => db.insert(data);\nexport const POST = (request) => db.insert(request);',
    ),
  ),
  dishonest(
    'an extraction that a namesake stands in for',
    ...extracted(
      'src/route.ts',
      'const createUser = (data) => db.insert(data);\nexport const POST = (request) => createUser(request);',
    ),
  ),
  dishonest('a handler that does not parse', body(USERS, 'await createUser(data); prisma.user.create({ data ;; ) ]'), {
    verdict: 'unknown',
  }),
];
