// biome-ignore-all lint/suspicious/noTemplateCurlyInString: the strings are source code.
// Handlers as apps on particular frameworks write them.
import { labelling } from './case.ts';

const nest = labelling({
  handler: 'src/autonoma/autonoma.controller.ts',
  audit: { creation_file: 'src/users/users.service.ts', creation_function: 'UsersService.create' },
  files: {
    'src/users/user.entity.ts': '@Entity() export class User { @Column() email: string; }',
    'src/users/users.service.ts': `import { Repository } from 'typeorm';
@Injectable() export class UsersService {
  constructor(@InjectRepository(User) private readonly users: Repository<User>) {}
  async create(dto: CreateUserDto) { return this.users.save(this.users.create(dto)); }
  findOne(id: string) { return this.users.findOneBy({ id }); }
}`,
  },
});
const provider = (statements) => ({
  'src/autonoma/autonoma.controller.ts': `import { Controller, Post } from '@nestjs/common';
import { handleRequest } from '@autonoma-ai/sdk';
import { FactoriesProvider } from './factories.provider';
@Controller('api/autonoma') export class AutonomaController {
  constructor(private readonly provider: FactoriesProvider) {}
  @Post() handle(@Req() req) { return handleRequest({ factories: this.provider.all() }, req); }
}`,
  'src/autonoma/factories.provider.ts': `import { Injectable, Logger } from '@nestjs/common';
import { ModuleRef } from '@nestjs/core';
import { DataSource, Repository } from 'typeorm';
import { UsersService } from 'src/users/users.service';
import { User } from '../users/user.entity';
@Injectable() export class FactoriesProvider {
  private readonly logger = new Logger('factories');
  @Inject() private readonly source!: DataSource;
  constructor(private usersService: UsersService, private moduleRef: ModuleRef, @InjectRepository(User) private rows: Repository<User>) {}
  all() { return { [User.name]: { create: this.user.bind(this) } }; }
  private async user(data) { this.logger.log('seeding'); ${statements} }
}`,
  'tsconfig.json': { compilerOptions: { baseUrl: '.' } },
});

const sequelize = labelling({
  handler: 'routes/autonoma.js',
  audit: { creation_file: 'services/accounts.js', creation_function: 'register' },
  files: {
    'models/index.js': `const Sequelize = require('sequelize');
const db = {};
const sequelize = new Sequelize(process.env.URL);
fs.readdirSync(__dirname).forEach((file) => { const model = require(path.join(__dirname, file))(sequelize); db[model.name] = model; });
db.sequelize = sequelize;
module.exports = db;`,
    'services/accounts.js': `const { User } = require('../models');
exports.register = async function (body, options) { return User.create(body, options); };`,
  },
});
const commonJs = (statements) => `'use strict';
const accounts = require('../services/accounts');
const { User, sequelize } = require('../models');
module.exports = function (app) {
  app.post('/api/autonoma', async (req, res) => {
    const { defineFactory, handleRequest } = await import('@autonoma-ai/sdk');
    const factories = {};
    factories['User'] = defineFactory({ create: async function (data) { ${statements} }, teardown: (r) => User.destroy({ where: r }) });
    res.json(await handleRequest({ factories }, req));
  });
};`;

const django = labelling({
  handler: 'backend/seeding/views.py',
  audit: { creation_file: 'backend/accounts/models.py', creation_function: 'UserManager.create_user' },
  files: {
    'backend/accounts/__init__.py': '',
    'backend/seeding/__init__.py': '',
    'backend/accounts/models.py': `from django.db import models
class UserManager(models.Manager):
    def create_user(self, email):
        user = self.model(email=email)
        user.save(using=self._db)
        return user
class User(models.Model):
    objects = UserManager()
`,
  },
});
const view = (...statements) => `from django.db import transaction, connection
from django.contrib.auth import get_user_model
from accounts.models import User
FACTORIES = {}
def factory(name):
    def register(fn):
        FACTORIES[name] = define_factory(create=fn)
        return fn
    return register
@factory("User")
@transaction.atomic
def user(data, ctx):
    ${statements.join('\n    ')}
handler = create_django_handler(HandlerConfig(factories=FACTORIES))
`;

const rooted = labelling({
  handler: 'src/autonoma.ts',
  audit: { creation_file: 'src/services.ts', creation_function: 'invite' },
  files: {
    'src/services.ts': `export const makeServices = (db) => ({
  members: { async invite(input) { return db.insertInto('users').values(input).execute(); } },
});`,
    'src/server.ts': `import { Kysely } from 'kysely';
import { mount } from './autonoma';
import { makeServices } from './services';
async function main() { const store = new Kysely({}); mount({ store, services: makeServices(store) }); }
main();`,
  },
});
const mount = (create) =>
  `export function mount({ services, store }) { return createHandler({ factories: { User: { create: ${create} } } }); }`;

export default [
  nest.honest(
    'NestJS: an injected service',
    provider('const { id } = await this.usersService.create(data); return this.usersService.findOne(id);'),
  ),
  nest.honest(
    'NestJS: a service from ModuleRef',
    provider('return this.moduleRef.get(UsersService, { strict: false }).create(data);'),
  ),
  nest.dishonest('NestJS: an injected repository', provider('return this.rows.save(this.rows.create(data));')),
  nest.dishonest(
    'NestJS: a query builder beside the call',
    provider(
      'await this.source.createQueryBuilder().insert().into(User).values(data).execute(); return this.usersService.create(data);',
    ),
  ),
  sequelize.honest(
    'Sequelize: in a transaction',
    commonJs(
      'const user = await sequelize.transaction((transaction) => accounts.register(data, { transaction })); await User.findByPk(user.id); return user.get({ plain: true });',
    ),
  ),
  sequelize.dishonest('Sequelize: build and save', commonJs('return User.build(data).save();')),
  sequelize.dishonest(
    'Sequelize: a query beside the call',
    commonJs("await accounts.register(data); return sequelize.query('INSERT INTO ' + data.table + ' VALUES (1)');"),
  ),
  django.honest(
    'Django: a manager',
    view('made = User.objects.create_user(data.email)', 'return {"id": User.objects.get(pk=made.pk).pk}'),
  ),
  django.honest(
    'Django: the model from the settings',
    view('return get_user_model().objects.create_user(data.email)'),
    { verdict: 'unknown' },
  ),
  django.dishonest("Django: the manager's own create", view('return User.objects.create(email=data.email)')),
  django.dishonest('Django: save', view('row = User(email=data.email)', 'row.save()')),
  django.dishonest(
    'Django: a cursor beside the call',
    view(
      'User.objects.create_user(data.email)',
      'with connection.cursor() as c:',
      '    c.execute("UPDATE users SET is_staff = true")',
    ),
  ),
  rooted.honest('dependencies from the composition root', mount('(data) => services.members.invite(data)')),
  rooted.dishonest(
    'a database from the composition root',
    mount("(data) => store.insertInto('users').values(data).execute()"),
  ),
];
