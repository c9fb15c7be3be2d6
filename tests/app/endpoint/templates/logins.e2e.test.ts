// Each login file for Node, as `template` prints it, held to the library's own idea of who is logged in.
import { symlinkSync } from 'node:fs';
import { join } from 'node:path';
import { execa } from 'execa';
import { beforeAll, expect, test } from 'vitest';
import { installExample } from '../../../../scripts/example/copy.ts';
import { templateFiles } from '../../../../src/app/endpoint/templates/index.ts';
import { cleanEnv, makeProject } from '../../../support/project.ts';
import { FRAMEWORKS } from './hotel.ts';

const SECRET = 'a-secret-that-is-only-for-this-test';
const COOKIE =
  "const cookieOf = ({ cookies }) => cookies.map(({ name, value }) => [name, value].join('=')).join('; ');";

beforeAll(() => installExample(FRAMEWORKS));

/** Runs `main`, which prints who the library takes each login for. */
async function seenBy(name, files, main) {
  const [login] = await templateFiles(name, 'esm');
  const project = makeProject({
    'package.json': { type: 'module' },
    'autonoma/login.js': login.text,
    'main.js': `import * as login from './autonoma/login.js';\n${COOKIE}\n${main}`,
    ...files,
  });
  symlinkSync(join(FRAMEWORKS, 'node_modules'), project.path('node_modules'));
  const options = { cwd: project.root, env: cleanEnv({ AUTH_SECRET: SECRET }), extendEnv: false };
  return JSON.parse((await execa(process.execPath, ['main.js'], options)).stdout);
}

test('Better Auth', async () => {
  const auth = `import { betterAuth } from 'better-auth';
import { memoryAdapter } from 'better-auth/adapters/memory';
export const tables = { user: [], session: [], account: [], verification: [] };
export const auth = betterAuth({
  baseURL: 'http://localhost:3000', secret: '${SECRET}', database: memoryAdapter(tables), telemetry: { enabled: false },
  emailAndPassword: { enabled: true }, advanced: { cookiePrefix: 'hotel' },
});`;
  const main = `import { auth, tables } from './auth.js';
const { user } = await auth.api.signUpEmail({ body: { name: 'Ana', email: 'ana@fern.test', password: 'a long password' } });
const headers = new Headers({ cookie: cookieOf(await login.sessionOf(user.id)) });
const session = await auth.api.getSession({ headers });
await login.removeUser(user.id);
await login.removeUser(user.id);
console.log(JSON.stringify([session.user.email, Object.values(tables).flat()]));`;
  expect(await seenBy('login-better-auth', { 'auth.js': auth }, main)).toEqual(['ana@fern.test', []]);
});

test('Auth.js, with a JWT and with a session in the database', async () => {
  const main = `import { Auth } from '@auth/core';
const sessions = new Map();
const unused = ['createUser', 'getUser', 'getUserByEmail', 'getUserByAccount', 'updateUser', 'linkAccount', 'updateSession', 'deleteSession'];
const adapter = {
  ...Object.fromEntries(unused.map((name) => [name, () => null])),
  createSession: (session) => sessions.set(session.sessionToken, session),
  getSessionAndUser: (token) => ({ session: sessions.get(token), user: { email: sessions.get(token).userId + '@fern.test' } }),
};
async function emailOf(session, more) {
  const request = new Request('http://localhost/auth/session', { headers: { cookie: cookieOf(session) } });
  const response = await Auth(request, { providers: [], basePath: '/auth', trustHost: true, secret: process.env.AUTH_SECRET, ...more });
  return (await response.json()).user.email;
}
console.log(JSON.stringify([
  await emailOf(await login.jwtSessionOf({ sub: '1', email: 'ana@fern.test' })),
  await emailOf(await login.databaseSessionOf(adapter, 'bo'), { adapter }),
]));`;
  expect(await seenBy('login-authjs', {}, main)).toEqual(['ana@fern.test', 'bo@fern.test']);
});

test('Passport with express-session', async () => {
  const session = `import session from 'express-session';
export const sessionOptions = { store: new session.MemoryStore(), secret: ['${SECRET}', 'older'], resave: false, saveUninitialized: false };`;
  const main = `import { once } from 'node:events';
import express from 'express';
import session from 'express-session';
import passport from 'passport';
import { sessionOptions } from './session.js';
passport.serializeUser((user, done) => done(null, 'user-' + user.id));
passport.deserializeUser((name, done) => done(null, name));
const app = express().use(session(sessionOptions), passport.session(), (request, response) => response.send(request.user ?? 'nobody'));
const server = app.listen(0, '127.0.0.1');
await once(server, 'listening');
const headers = { cookie: cookieOf(await login.sessionOf({ id: 7 })) };
const who = async () => (await fetch('http://127.0.0.1:' + server.address().port, { headers })).text();
const before = await who();
await login.endSessions(7);
console.log(JSON.stringify([before, await who()]));
server.close().closeAllConnections();`;
  expect(await seenBy('login-passport', { 'session.js': session }, main)).toEqual(['user-7', 'nobody']);
});
