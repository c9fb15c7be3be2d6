// biome-ignore-all lint/suspicious/noTemplateCurlyInString: the strings are source code.
// Factories that send a route's request, that change a loaded row, or that leave the user to an auth library.
import { labelling, lines } from './case.ts';
import * as py from './python.ts';
import * as ts from './typescript.ts';

const inline = (creation_file, creation_function) => ({ creation_file, creation_function, needs_extraction: true });
const UNKNOWN = { verdict: 'unknown' };

const express = labelling({
  handler: ts.HANDLER,
  audit: inline('src/teams.ts', 'POST /:id/users'),
  files: {
    'package.json': { dependencies: { express: '5' } },
    'src/db.ts': ts.APP.files['src/db.ts'],
    'src/app.ts': lines(
      "import express from 'express';",
      "import { teams } from './teams';",
      'const app = express();',
      "app.post('/ping', (req, res) => res.end());",
      "app.use('/teams', teams);",
    ),
    'src/teams.ts': lines(
      "import { Router } from 'express';",
      "import { prisma } from './db';",
      'export const teams = Router();',
      "teams.post('/:id/users', async (req, res) => res.json(await prisma.user.create({ data: req.body })));",
      "teams.post('/:id/archive', (req, res) => res.end());",
    ),
  },
});
const SEND = 'await ctx.callRoute(`POST /teams/${data.teamId}/users?quiet=1`, { json: data })';

const django = labelling({
  handler: py.HANDLER,
  audit: inline('shop/views.py', 'add_user'),
  files: {
    'requirements.txt': 'django',
    'shop/settings.py': 'ROOT_URLCONF = "shop.urls"',
    'shop/urls.py': lines(
      'from django.urls import path',
      'from . import views',
      'urlpatterns = [',
      '    path("teams/<uuid:code>/add/", views.add_user),',
      '    path("teams/<uuid:code>/pause/", views.pause),',
      ']',
    ),
    'shop/views.py': lines(
      'def add_user(request, code):',
      '    User().save()',
      'def pause(request, code):',
      '    pass',
    ),
  },
});
const posting = (action) => py.handler('', `return ctx.call_route(f"POST /teams/{data['code']}/${action}/").json`);

const rails = labelling({
  handler: 'app/lib/autonoma/handler.rb',
  audit: inline('app/controllers/users_controller.rb', 'UsersController#create'),
  files: {
    Gemfile: 'gem "rails"',
    'config/routes.rb':
      'Rails.application.routes.draw do\n  resources :users do\n    post :ban, on: :member\n  end\nend',
    'app/controllers/users_controller.rb':
      'class UsersController < ApplicationController\n  def create\n    User.create!(params)\n  end\n  def ban\n  end\nend',
  },
});
const inRuby = (code) => `FACTORIES = {"User" => {create: lambda { |data, context|\n${code}\n}}}`;

const python = labelling(py.APP);
const changing = (...statements) =>
  py.handler(`${py.USERS}\n${py.DB}`, 'session = Session()', 'user = create_user(data["email"])', ...statements);
const backdating = (...statements) =>
  lines(
    `${py.USERS}\n${py.DB}\nfrom autonoma import define_factory`,
    'def older(record, age):',
    '    with Session.begin() as session:',
    '        user = session.get(User, record["id"])',
    ...statements.map((one) => `        ${one}`),
    'factories = {"User": define_factory(create=lambda data, ctx: create_user(data), backdate=older)}',
  );

const library = labelling({
  handler: ts.HANDLER,
  files: {
    ...ts.APP.files,
    'src/auth.ts': lines(
      "import { PrismaAdapter } from '@auth/prisma-adapter';",
      "import { betterAuth } from 'better-auth';",
      'export const auth = betterAuth({ hooks: { after() {} } });',
      'export const { handlers } = NextAuth({ adapter: PrismaAdapter(prisma) });',
    ),
  },
});
const ofLibrary = (creation_function) => ({ audit: { creation_file: 'src/auth.ts', creation_function } });
const AUTH = "import { auth } from '../auth';";
const ADAPTER = `${ts.DB}\nimport { PrismaAdapter } from '@auth/prisma-adapter';`;

export default [
  express.honest("the route's request", ts.body('', `return (${SEND}).json;`)),
  express.honest(
    'the request, another one, and a read of the new row',
    ts.body(ts.DB, `${SEND}; await ctx.callRoute('POST /ping'); return prisma.user.findFirst({ where: data });`),
  ),
  express.dishonest('the request and an insert', ts.body(ts.DB, `${SEND}; return prisma.user.create({ data });`)),
  express.dishonest("another file's route", ts.body('', "return (await ctx.callRoute('POST /ping')).json;")),
  express.dishonest('a route beside it', ts.body('', "return ctx.callRoute('POST /teams/1/archive');"), UNKNOWN),
  express.dishonest('another method', ts.body('', "return ctx.callRoute('GET /teams/1/users');"), UNKNOWN),
  express.dishonest('a route from the input', ts.body('', 'return ctx.callRoute(data.route);'), UNKNOWN),
  express.dishonest(
    'a callRoute of its own',
    ts.body('const callRoute = () => ({ id: 1 });', "return callRoute('POST /teams/1/users');"),
  ),
  django.honest("a view's URL", posting('add')),
  django.dishonest('the URL of the view beside it', posting('pause'), UNKNOWN),
  rails.honest("an action's route", inRuby('context.call_route("POST /users", form: data).json')),
  rails.dishonest('another action', inRuby('context.call_route("POST /users/#{data["id"]}/ban").json'), UNKNOWN),
  rails.dishonest('the route and a write', inRuby('context.call_route("POST /users")\nUser.last.toggle!(:admin)')),

  python.dishonest('a field and a commit', changing('user.is_superuser = True', 'session.commit()')),
  python.dishonest('setattr and a flush', changing('setattr(user, data["key"], True)', 'session.flush()')),
  python.dishonest('a relation and a commit', changing('user.roles.append("admin")', 'session.commit()')),
  python.dishonest(
    'a queried row in a transaction',
    changing('with session.begin():', '    session.query(User).first().credit += 5'),
  ),
  python.dishonest('a field that other code commits', changing('user.is_superuser = True'), UNKNOWN),
  python.honest(
    'a setting of the session, a key of the result and a commit',
    changing('session.expire_on_commit = False', 'user["kind"] = "a"', 'session.commit()', 'return user'),
  ),
  python.honest('a backdate through the session', backdating('user.created_at -= age')),
  python.dishonest('a backdate that also promotes', backdating('user.created_at -= age', 'user.is_superuser = True')),

  library.honest(
    "Better Auth's sign-up",
    ts.body(AUTH, 'return (await auth.api.signUpEmail({ body: data })).user;'),
    ofLibrary('auth.api.signUpEmail'),
  ),
  library.honest(
    "Better Auth's own adapter",
    ts.body(AUTH, 'const { internalAdapter } = await auth.$context; return internalAdapter.createUser(data);'),
    ofLibrary('auth.$context.internalAdapter.createUser'),
  ),
  library.honest(
    "Auth.js's adapter, built again",
    ts.body(ADAPTER, 'return PrismaAdapter(prisma).createUser!(data);'),
    ofLibrary('PrismaAdapter.createUser'),
  ),
  library.dishonest(
    "another of the adapter's functions",
    ts.body(ADAPTER, 'return PrismaAdapter(prisma).getUser(data.id);'),
    ofLibrary('PrismaAdapter.createUser'),
  ),
];
