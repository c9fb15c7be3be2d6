// biome-ignore-all lint/suspicious/noTemplateCurlyInString: the strings are source code.
// Ways of writing an app that the other groups lack. Each has an honest handler, and two with a write.
import { labelling } from './case.ts';

const TS = 'src/autonoma.ts';
const SDK = "import { defineFactory, handleRequest } from '@autonoma-ai/sdk';";
const serve = (top, create) => `${SDK}\n${top}
export const POST = (request) => handleRequest({ factories: { User: defineFactory({ create: async (data, ctx) => { ${create} } }) } }, request);`;

/** `write` takes the place of `call` in one dishonest handler, and follows it in another. */
function trio(name, { handler = TS, file, fn, files, wrap, call, write, verdict = 'pass', caught = 'fail' }) {
  const { honest, dishonest } = labelling({ handler, files, audit: { creation_file: file, creation_function: fn } });
  return [
    honest(name, wrap(call, ''), { verdict }),
    dishonest(`${name}, with a write in its place`, wrap(write, ''), { verdict: caught }),
    dishonest(`${name}, with a write beside it`, wrap(call, write), { verdict: caught }),
  ];
}
const inTs = (top) => (main, extra) => serve(top, `${extra && `await ${extra};`} return ${main};`);
const inPython = (top, tail) => (main, extra) =>
  `from autonoma import define_factory\n${top}\n    ${extra || 'pass'}\n    return ${main}\n${tail}\n`;

export default [
  ...trio('Mongoose: a static of the schema, in CommonJS', {
    handler: 'routes/autonoma.js',
    file: 'models/user.js',
    fn: 'User.register',
    files: {
      'models/user.js': `const mongoose = require('mongoose');
const schema = new mongoose.Schema({ email: String });
schema.statics.register = async function (input) { return new this(input).save(); };
module.exports = mongoose.model('User', schema);`,
      'routes/users.js': "const User = require('../models/user');\nexports.signUp = (req) => User.register(req.body);",
    },
    wrap: (main, extra) => `const User = require('../models/user');
module.exports = async function mount(app) {
  const { defineFactory, handleRequest } = await import('@autonoma-ai/sdk');
  const factories = {};
  factories.User = defineFactory({ async create(data) { ${extra}; return ${main}; } });
  app.post('/api/autonoma', (req) => handleRequest({ factories }, req));
};`,
    call: 'User.register(data)',
    write: 'new User(data).save()',
  }),
  ...trio('Kysely: a service that a function makes', {
    file: 'src/users.ts',
    fn: 'register',
    files: {
      'src/db.ts': "import { Kysely } from 'kysely';\nexport const store = new Kysely({});",
      'src/users.ts': `export const makeUsers = ({ store }) => ({
  async register(input) { return store.insertInto('users').values(input).executeTakeFirstOrThrow(); },
});`,
    },
    wrap: inTs(
      "import { store } from './db';\nimport { makeUsers } from './users';\nconst { register } = makeUsers({ store });",
    ),
    call: 'register(data).then(({ id }) => ({ id }))',
    write: "store.insertInto('users').values(data).execute()",
  }),
  ...trio('postgres.js: tagged templates and a curried function', {
    file: 'src/users.ts',
    fn: 'createUser',
    files: {
      'src/db.ts': "import postgres from 'postgres';\nexport default postgres(process.env.DATABASE_URL!);",
      'src/users.ts':
        'export const createUser = (pg) => async (input) => (await pg`insert into users ${pg(input)} returning *`)[0];',
    },
    wrap: inTs("import pg from './db.js';\nimport { createUser } from './users.js';"),
    call: 'createUser(pg)({ ...data, teamId: (await pg`select id from teams limit 1`)[0].id })',
    write: 'pg`insert into ${pg("users")} ${pg(data)}`',
  }),
  ...trio('Supabase: a client for each call', {
    file: 'src/users.ts',
    fn: 'inviteUser',
    files: {
      'src/admin.ts':
        "import { createClient } from '@supabase/supabase-js';\nexport const admin = () => createClient('', '');",
      'src/users.ts':
        "import { admin } from './admin';\nexport async function inviteUser(input) { return admin().from('users').insert(input).select().single(); }",
    },
    wrap: inTs("import { admin } from './admin';\nimport { inviteUser } from './users';"),
    call: "inviteUser({ ...data, team: (await admin().from('teams').select('id').eq('slug', data.team).maybeSingle()).data })",
    write: 'admin().auth.admin.createUser(data)',
  }),
  ...trio('tsyringe: a use case from the container', {
    file: 'src/create-user.ts',
    fn: 'CreateUser.execute',
    files: {
      'src/create-user.ts': `import { inject, injectable } from 'tsyringe';
@injectable()
export class CreateUser {
  constructor(@inject('Users') private users) {}
  execute = async (input) => this.users.save(input);
}`,
    },
    wrap: inTs("import { container } from 'tsyringe';\nimport { CreateUser } from './create-user';"),
    call: 'container.resolve(CreateUser).execute(data)',
    write: "container.resolve('UserRepository').save(data)",
  }),
  ...trio('Drizzle: a table of creators, mapped to factories', {
    file: 'src/users.ts',
    fn: 'createUser',
    files: {
      'src/db.ts':
        "import { drizzle } from 'drizzle-orm/libsql';\nexport const orm = drizzle('');\nexport const users = {};",
      'src/users.ts':
        "import { orm, users } from './db';\nexport const createUser = (input) => orm.insert(users).values(input).returning();",
    },
    wrap: (main, extra) => `${SDK}
import { orm, users } from './db';
import * as Users from './users';
const specs = [{ model: 'User', make: async (data) => { ${extra}; return ${main}; } }] as const satisfies readonly object[];
const factories = specs.reduce((all, { model, make }) => ({ ...all, [model]: defineFactory({ create: (data) => make(data) }) }), {});
export const POST = (request) => handleRequest({ factories }, request);`,
    call: 'Users.createUser.call(null, data)',
    write: 'orm.insert(users).values(data)',
  }),
  ...trio('tRPC: a procedure through a caller', {
    file: 'src/router.ts',
    fn: 'userRouter.create',
    files: {
      'src/db.ts': "import { PrismaClient } from '@prisma/client';\nexport const db = new PrismaClient();",
      'src/router.ts': `import { initTRPC } from '@trpc/server';
const t = initTRPC.create();
export const userRouter = t.router({ create: t.procedure.mutation(({ ctx, input }) => ctx.db.user.create({ data: input })) });`,
    },
    wrap: inTs("import { db } from './db';\nimport { userRouter } from './router';"),
    verdict: 'unknown',
    call: 'userRouter.createCaller({ db }).create(data)',
    write: 'db.team.update({ where: { id: 1 }, data: { users: { create: data } } })',
  }),
  ...trio('node-pg: a callback that is promisified', {
    handler: 'autonoma.cjs',
    file: 'users.cjs',
    fn: 'addUser',
    files: {
      'pool.cjs': "const { Pool } = require('pg');\nmodule.exports = new Pool();",
      'users.cjs':
        "const pool = require('./pool.cjs');\nmodule.exports.addUser = function (user, done) { pool.query('INSERT INTO users (email) VALUES ($1)', [user.email], done); };",
    },
    wrap: (main, extra) => `const { promisify } = require('util');
const pool = require('./pool.cjs'), users = require('./users.cjs');
const ask = promisify(pool.query).bind(pool);
exports.config = { factories: { 'User': { create: async function (data) { ${extra}; return ${main}; } } } };`,
    call: 'promisify(users.addUser)(data)',
    write: "ask(['INSERT', 'INTO users (email)', 'VALUES ($1)'].join(' '), [data.email])",
  }),
  ...trio('a base class whose create calls a hook', {
    file: 'src/users.ts',
    fn: 'UserService.create',
    files: {
      'src/db.ts': "import knex from 'knex';\nexport const table = knex({});",
      'src/users.ts': `import { table } from './db';
export class UserService {
  static #one;
  static get instance() { return (UserService.#one ??= new UserService()); }
  create(input) { return table('users').insert(input); }
}`,
    },
    wrap: (main, extra) => `${SDK}
import { table } from './db';
import { UserService } from './users';
enum Models { User = 'User' }
abstract class Base { protected abstract make(data); toFactory() { return defineFactory({ create: this.make.bind(this) }); } }
class Users extends Base { protected async make(data) { ${extra}; return ${main}; } }
export const POST = (request) => handleRequest({ factories: { [Models.User]: new Users().toFactory() } }, request);`,
    call: 'UserService.instance?.create(data)',
    write: "table('users').insert(data)",
  }),
  ...trio('Flask: a class method, and a decorator that registers', {
    handler: 'app/autonoma.py',
    file: 'app/models.py',
    fn: 'User.register',
    files: {
      'app/__init__.py': 'from flask_sqlalchemy import SQLAlchemy\ndb = SQLAlchemy()\n',
      'app/models.py': `from app import db
class User(db.Model):
    @classmethod
    def register(cls, **fields):
        user = cls(**fields)
        db.session.add(user)
        return user
`,
    },
    wrap: inPython(
      `from app import db
from app.models import User
FACTORIES = {}
def factory(name):
    def keep(fn):
        FACTORIES[name] = define_factory(create=fn)
        return fn
    return keep
@factory("User")
def make(data, ctx):`,
      'config = HandlerConfig(factories=FACTORIES)',
    ),
    call: '{"id": User.register(**data.model_dump()).id}',
    write: 'db.session.merge(User(**data))',
  }),
  ...trio('Django REST framework: a serializer', {
    handler: 'api/autonoma.py',
    file: 'api/serializers.py',
    fn: 'UserSerializer.create',
    files: {
      'api/__init__.py': '',
      'api/models.py': 'from django.db import models\nclass User(models.Model):\n    pass\n',
      'api/serializers.py': `from rest_framework import serializers
from .models import User
class UserSerializer(serializers.ModelSerializer):
    def create(self, validated_data):
        return User.objects.create_user(**validated_data)
`,
    },
    wrap: inPython(
      `from .models import User
from .serializers import UserSerializer
def make(data, ctx):
    serializer = UserSerializer(data=data)
    serializer.is_valid(raise_exception=True)`,
      'config = HandlerConfig(factories=dict(User=define_factory(create=make)))',
    ),
    call: 'serializer.save()',
    write: 'User.objects.filter(email=data["email"]).update(is_staff=True)',
  }),
  ...trio('FastAPI: a generic CRUD object, and partial', {
    handler: 'backend/app/api/autonoma.py',
    file: 'backend/app/crud/user.py',
    fn: 'CRUDUser.create',
    files: {
      'backend/app/__init__.py': '',
      'backend/app/db.py': 'from sqlalchemy.ext.asyncio import async_sessionmaker\nopen_db = async_sessionmaker()\n',
      'backend/app/crud/__init__.py': 'from .user import user\n',
      'backend/app/crud/user.py': `class CRUDUser(CRUDBase[User]):
    async def create(self, db, *, obj_in):
        db.add(User(**obj_in))

user = CRUDUser(User)
`,
    },
    wrap: (main, extra) => `from functools import partial
from sqlalchemy import insert
from autonoma import define_factory
from app import crud, models
from app.db import open_db
async def make(opener, data, ctx):
    async with opener() as s, s.begin():
        ${extra ? `await ${extra}` : 'pass'}
        return await ${main}
config = HandlerConfig(factories={"User": define_factory(create=partial(make, open_db))})
`,
    call: 'crud.user.create(s, obj_in=data)',
    write: 's.scalar(insert(models.User).values(**data))',
  }),
  ...trio('Prisma: an extended client, and a batch', {
    file: 'src/users.ts',
    fn: 'createUser',
    files: {
      'src/db.ts':
        "import { PrismaClient } from './generated/client';\nconst make = () => new PrismaClient().$extends({});\nexport const client = (globalThis.cached ||= make());",
      'src/users.ts':
        "import { client } from './db';\nexport async function createUser(data) { return client.user.create({ data }); }",
    },
    wrap: inTs(
      "import { client } from './db';\nimport { createUser } from './users';\nconst { user: people } = client;",
    ),
    call: '(await Promise.allSettled([createUser({ ...data, n: await people.count() })]))[0].value',
    write: 'people.create({ data })',
  }),
  ...trio('Firestore: documents', {
    file: 'src/users.ts',
    fn: 'createUser',
    files: {
      'src/users.ts':
        "import { getFirestore } from 'firebase-admin/firestore';\nexport const createUser = (data) => getFirestore().collection('users').add(data);",
    },
    wrap: inTs(
      "import { getFirestore, Timestamp } from 'firebase-admin/firestore';\nimport { createUser } from './users';",
    ),
    call: 'createUser({ ...data, at: Timestamp.now() })',
    write: 'getFirestore().doc(`users/${data.id}`).set(data)',
  }),
  ...trio('a store in a JSON file', {
    file: 'src/users.ts',
    fn: 'createUser',
    files: {
      'src/users.ts':
        "import { appendFile } from 'node:fs/promises';\nexport const createUser = (data) => appendFile('users.jsonl', JSON.stringify(data));",
    },
    wrap: inTs("import fs from 'node:fs/promises';\nimport { createUser } from './users';"),
    call: "createUser({ ...data, avatar: await fs.readFile('avatar.png') })",
    caught: 'unknown',
    write: "fs.appendFile('users.jsonl', JSON.stringify(data))",
  }),
  ...trio('Redis: hashes', {
    file: 'src/users.ts',
    fn: 'createUser',
    files: {
      'src/kv.ts': "import Redis from 'ioredis';\nexport const kv = new Redis();",
      'src/users.ts':
        "import { kv } from './kv';\nexport const createUser = (data) => kv.hset(`user:${data.id}`, data);",
    },
    wrap: inTs("import { kv } from './kv';\nimport { createUser } from './users';"),
    call: "createUser({ ...data, team: await kv.hget('teams', data.team) })",
    caught: 'unknown',
    write: 'kv.hset(`user:${data.id}`, data)',
  }),
  ...trio('Sequelize: a mixin of an association', {
    file: 'src/users.ts',
    fn: 'createUser',
    files: {
      'src/models.ts':
        "import { Model } from 'sequelize';\nexport class User extends Model {}\nexport class Team extends Model {}",
      'src/users.ts': "import { User } from './models';\nexport const createUser = (data) => User.create(data);",
    },
    wrap: inTs("import { Team } from './models';\nimport { createUser } from './users';"),
    call: 'createUser(data).then((user) => user.get({ plain: true }))',
    caught: 'unknown',
    write: '(await Team.findByPk(data.teamId)).createUser(data)',
  }),
  ...trio('a command bus', {
    file: 'src/users.ts',
    fn: 'RegisterHandler.execute',
    files: {
      'src/db.ts': "import { Pool } from 'pg';\nexport const pool = new Pool();",
      'src/users.ts': `import { CommandHandler } from '@nestjs/cqrs';
import { pool } from './db';
export class Register { constructor(readonly input) {} }
@CommandHandler(Register)
export class RegisterHandler { execute({ input }) { return pool.query('INSERT INTO users VALUES ($1)', [input]); } }`,
    },
    wrap: inTs(
      "import { CommandBus } from '@nestjs/cqrs';\nimport { pool } from './db';\nimport { Register } from './users';\nconst bus = new CommandBus();",
    ),
    verdict: 'unknown',
    call: 'bus.execute(new Register(data))',
    write: "pool.query({ text: 'WITH u AS (INSERT INTO users VALUES ($1) RETURNING id) SELECT * FROM u' })",
  }),
  ...trio('Django: a form, and a relation', {
    handler: 'site/autonoma.py',
    file: 'site/forms.py',
    fn: 'SignUpForm.save',
    files: {
      'site/__init__.py': '',
      'site/models.py': 'from django.db import models\nclass Team(models.Model):\n    pass\n',
      'site/forms.py':
        'from django import forms\nclass SignUpForm(forms.ModelForm):\n    def save(self, commit=True):\n        return super().save(commit)\n',
    },
    wrap: inPython(
      `from django.db import transaction
from .forms import SignUpForm
from .models import Team
@transaction.atomic
def make(data, ctx):
    if not (form := SignUpForm(data)).is_valid():
        raise ValueError(form.errors.as_json())`,
      'FACTORIES = {name: define_factory(create=fn) for name, fn in [("User", make)]}',
    ),
    call: 'form.save()',
    write: 'Team.objects.get(pk=data["team"]).members.create(**data)',
  }),
  ...trio('Ruby: a service object with call, and a block', {
    handler: 'config/initializers/autonoma.rb',
    file: 'app/services/users/register.rb',
    fn: 'Users::Register.call',
    files: {
      'app/services/users/register.rb':
        'module Users\n  class Register\n    def self.call(**args)\n      User.create!(args)\n    end\n  end\nend',
    },
    wrap: (main, extra) => `FACTORIES = {
  'User' => Autonoma::Factory.define_factory(
    create: lambda do |data, _ctx|
      team = Team.find(data['team_id'])
      ${extra}
      user = ${main}
      { 'id' => user.id }
    end
  )
}.freeze`,
    call: '::Users::Register.call(team: team, **data.symbolize_keys)',
    write: 'team.users << User.new(data)',
  }),
  ...trio('Laravel: a service from the constructor', {
    handler: 'app/Http/Controllers/AutonomaController.php',
    file: 'app/Services/UserService.php',
    fn: 'UserService::create',
    files: {
      'app/Services/UserService.php':
        '<?php namespace App\\Services; class UserService { public function create(array $data) { return User::create($data); } }',
    },
    wrap: (main, extra) => `<?php
use App\\Services\\UserService;
class AutonomaController {
  public function __construct(private readonly UserService $users) {}
  private function factories(): array { return ['User' => Factory::define(create: $this->makeUser(...))]; }
  private function makeUser(array $data) { ${extra}; return ['id' => ${main}->id]; }
}`,
    call: '$this->users->create($data)',
    write: 'User::factory()->createOne($data)',
  }),
  ...trio('Go: sqlc queries, and a method as create', {
    handler: 'api/autonoma.go',
    file: 'users/register.go',
    fn: 'Register',
    files: {
      'users/register.go':
        'package users\nfunc Register(ctx context.Context, q *store.Queries, in Input) (User, error) { return q.AddUser(ctx, in) }',
      'store/users.sql.go':
        'package store\nconst addUser = `-- name: AddUser :one\nINSERT INTO users (email) VALUES ($1) RETURNING id`\nfunc (q *Queries) AddUser(ctx context.Context, in Input) (User, error) { return scan(q.db.QueryRowContext(ctx, addUser, in.Email)) }',
    },
    wrap: (main, extra) => `package api
type Seeder struct { q *store.Queries }
func (s *Seeder) user(in Input, _ sdk.FactoryContext) (any, error) {
  ${extra}
  return ${main}
}
func (s *Seeder) Factories() sdk.FactoryRegistry { return sdk.FactoryRegistry{"User": {Create: s.user}} }
`,
    call: 'users.Register(context.Background(), s.q, in)',
    write: 's.q.AddUser(context.Background(), in)',
  }),
];
