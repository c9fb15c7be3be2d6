// The templates for Python, Ruby and PHP, each with its login file, on Debian's copy of the framework.
import { cpSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { scanApp } from '../../../../src/analysis/scan/index.ts';
import { fittingTemplate } from '../../../../src/app/endpoint/templates/fitting.ts';
import { templateFiles } from '../../../../src/app/endpoint/templates/index.ts';
import { loginTemplateOf } from '../../../../src/app/endpoint/templates/logins.ts';
import { listAppFiles } from '../../../../src/project/app-files.ts';
import { SECRETS } from '../../../support/endpoint.ts';
import { makeProject, PLUGIN_ROOT } from '../../../support/project.ts';
import { expectAcceptedHandler, expectOff, expectSoundEndpoint, guest, SCENARIOS, send, serve, up } from './hotel.ts';

const inPython = (parts, review) => ({
  parts,
  handler: 'shop/autonoma/handler.py',
  // Only Debian's own Python finds Debian's packages. The variable is for trying another release of a framework.
  command: [process.env.TEST_PYTHON ?? '/usr/bin/python3', 'main.py'],
  homes: {
    Hotel: ['shop/services.py', 'open_hotel'],
    Guest: ['shop/services.py', 'add_guest'],
    Review: [review, 'add_review'],
  },
});

const APPS = {
  django: inPython(['django'], 'shop/views.py'),
  flask: inPython(['sqlalchemy', 'flask'], 'main.py'),
  fastapi: inPython(['sqlalchemy', 'fastapi'], 'main.py'),
  rails: {
    parts: ['rails'],
    handler: 'app/lib/autonoma/handler.rb',
    command: ['/usr/bin/ruby', 'main.rb'],
    homes: {
      Hotel: ['app/lib/hotels.rb', 'Hotels.open'],
      Guest: ['app/lib/hotels.rb', 'Hotels.add_guest'],
      Review: ['app/controllers/reviews_controller.rb', 'ReviewsController#create'],
    },
  },
  laravel: {
    parts: ['laravel'],
    handler: 'app/Autonoma/Handler.php',
    command: ['/usr/bin/php', '-S', '127.0.0.1:$PORT', 'main.php'],
    homes: {
      Hotel: ['app/Services/Hotels.php', 'Hotels::open'],
      Guest: ['app/Services/Hotels.php', 'Hotels::addGuest'],
      Review: ['routes/web.php', 'POST /api/guests/{id}/reviews'],
    },
  },
};

test.each(Object.entries(APPS))('%s', async (name, { parts, handler, command, homes }) => {
  const project = makeProject({ 'autonoma/scenarios.md': SCENARIOS });
  for (const part of parts) cpSync(join(PLUGIN_ROOT, 'tests/fixtures/hotels', part), project.root, { recursive: true });
  expect(fittingTemplate(project.root, listAppFiles(project.root), handler)).toEqual({ folder: '.', name });
  const logins = (await scanApp(project.root)).apps.flatMap(({ auth = [] }) => auth.map(loginTemplateOf));
  for (const template of [name, ...logins])
    for (const file of await templateFiles(template, 'ts'))
      project.write({ [join(handler, '..', file.name)]: file.text });
  if (handler.endsWith('.py')) project.write({ 'shop/__init__.py': '', 'shop/autonoma/__init__.py': '' });
  await expectAcceptedHandler(project, handler, homes);

  const baseUrl = await serve(project, command, SECRETS);
  const get = (path, headers) => fetch(baseUrl + path, { headers }).then((response) => response.json());
  await expectSoundEndpoint(project, baseUrl, () => get('/rows'));

  const { auth } = await send(baseUrl, up({ Guest: [guest('bo', { _age: '3 days' })] }));
  const as = ({ cookies = [], headers }) => ({
    cookie: cookies.map((one) => `${one.name}=${one.value}`).join('; '),
    ...headers,
  });
  expect(await get('/me', as(auth))).toEqual({ email: 'ana@fern.test', days: 0 });
  expect(await get('/me', as(auth.users.bo))).toEqual({ email: 'bo@fern.test', days: 3 });
  expect(await get('/me')).toEqual({});
  // The excuse from the CSRF check is the factories' alone.
  const headers = { ...as(auth.users.bo), 'content-type': 'application/json' };
  const forged = await fetch(`${baseUrl}/api/guests/1/reviews`, { method: 'POST', headers, body: '{"text":"a"}' });
  expect(forged.status).toBe({ rails: 422, laravel: 419 }[name] ?? 403);

  await expectOff(await serve(project, command, { ...SECRETS, PRODUCTION: '1' }), 'PRODUCTION_BLOCKED');
  await expectOff(await serve(project, command, { ...SECRETS, AUTONOMA_SIGNING_SECRET: '' }), 'CONFIGURATION_ERROR');
});
