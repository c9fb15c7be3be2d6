import { mkdirSync, readdirSync, symlinkSync } from 'node:fs';
import { join } from 'node:path';
import { execa } from 'execa';
import { beforeAll, expect, test } from 'vitest';
import { installExample } from '../../../../scripts/example/copy.ts';
import { templateFiles } from '../../../../src/app/endpoint/templates/index.ts';
import { SECRETS } from '../../../support/endpoint.ts';
import { makeProject } from '../../../support/project.ts';
import {
  appSource,
  expectAcceptedHandler,
  expectOff,
  expectSoundEndpoint,
  FRAMEWORKS,
  SCENARIOS,
  serve,
} from './hotel.ts';

const PACKAGES = join(FRAMEWORKS, 'node_modules');
const STRICT = { strict: true, noUncheckedIndexedAccess: true, skipLibCheck: true, experimentalDecorators: true };

beforeAll(() => installExample(FRAMEWORKS));

async function makeApp(name, dialect, aliases) {
  const extension = dialect === 'ts' ? 'ts' : 'js';
  const project = makeProject({
    'package.json': { type: dialect === 'esm' ? 'module' : 'commonjs' },
    'tsconfig.json': { compilerOptions: { ...STRICT, module: 'nodenext', types: ['node'] }, include: ['src'] },
    'autonoma/scenarios.md': SCENARIOS,
    [`src/main.${extension}`]: await appSource(name, dialect),
    [`src/services.${extension}`]: await appSource('services', dialect),
  });
  for (const file of await templateFiles(name, dialect)) project.write({ [`src/autonoma/${file.name}`]: file.text });
  mkdirSync(project.path('node_modules'));
  for (const entry of readdirSync(PACKAGES))
    symlinkSync(join(PACKAGES, aliases[entry] ?? entry), project.path(`node_modules/${entry}`));
  if (dialect === 'ts') await execa(process.execPath, [join(PACKAGES, 'typescript/bin/tsc')], { cwd: project.root });
  return project;
}

test.each([
  ['Express 5 in TypeScript', 'express', 'ts'],
  ['Express 5 in CommonJS, behind a body parser', 'express', 'cjs', { PARSER_FIRST: '1' }],
  ['Express 4 in CommonJS', 'express', 'cjs', {}, { express: 'express4' }],
  ['Hono as ES modules', 'hono', 'esm'],
  ['Nuxt, on h3', 'nuxt', 'esm'],
  ['Fastify in TypeScript', 'fastify', 'ts'],
  ['NestJS, with a global prefix and guard', 'nest', 'ts'],
])('%s', async (_title, name, dialect, extra = {}, aliases = {}) => {
  const project = await makeApp(name, dialect, aliases);
  const start = (more) => serve(project, [process.execPath, 'src/main.js'], { ...SECRETS, ...extra, ...more });
  const baseUrl = await start();

  const echo = { method: 'POST', headers: { 'content-type': 'application/json' }, body: '{"word":"still parsed"}' };
  expect(await (await fetch(`${baseUrl}/echo`, echo)).text()).toBe('still parsed');
  await expectSoundEndpoint(project, baseUrl);
  expect((await fetch(`${baseUrl}/api/autonoma`, { method: 'POST' })).status).toBe(401);
  if (name === 'hono') await expectOff(await start({ NODE_ENV: 'production' }), 'PRODUCTION_BLOCKED');
});

test('the example handler passes the factory check', async () => {
  const project = await makeApp('express', 'esm', {});
  await expectAcceptedHandler(project, 'src/autonoma/handler.js', {
    Hotel: ['src/services.js', 'openHotel'],
    Guest: ['src/services.js', 'addGuest'],
    Review: ['src/main.js', 'POST /api/guests/:id/reviews'],
  });
});
