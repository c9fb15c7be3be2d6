import { describe, expect, test } from 'vitest';
import { scanned } from './scanned.ts';

describe('Express', () => {
  test('mounts in mounts, a prefix in a constant, and pages', async () => {
    const { api, pages, inventory, gaps } = await scanned('express', {
      'app.js': `const express = require('express'); const { API } = require('./config');
        const app = express();
        app.get('view engine');
        app.use(\`\${API}/v1\`, auth, require('./routes'));
        app.get('/about', (req, res) => res.render('about'));
        require('./health')(app);
        axios.get('/elsewhere', {});`,
      'config.js': `module.exports = { API: process.env.API || '/api' };`,
      'health.js': `module.exports = (server) => server.get('/health', (req, res) => res.json({}));`,
      'routes/index.js': `const router = require('express').Router();
        for (const { path, routes } of [{ path: '/users', routes: require('./users') }]) router.use(path, routes);
        module.exports = router;`,
      'routes/users.js': `const users = require('../users'); const router = require('express').Router();
        router.route('/:id').get(users.show).delete(users.remove);
        module.exports = router;`,
      'users.js': 'exports.show = () => {}; exports.remove = () => {};',
    });
    expect(api).toEqual(['DELETE,GET /api/v1/users/:id', 'GET /health']);
    expect(pages).toEqual(['/about']);
    expect(inventory.api[0].source).toEqual(['users.js']);
    expect(gaps).toEqual([]);
  });

  test('a prefix comes from the example env file, never from the real one', async () => {
    const { api, gaps } = await scanned('express', {
      '.env.example': 'API_PREFIX=api\n',
      '.env': 'API_PREFIX=real\nADMIN_PATH=secret\n',
      'app.js': `const app = require('express')();
        app.get(\`/\${process.env.API_PREFIX}/a\`, show); app.get(\`/\${process.env.ADMIN_PATH}/b\`, show);`,
    });
    expect(api).toEqual(['GET /:unknown/b', 'GET /api/a']);
    expect(gaps).toEqual([expect.stringContaining('only known in part')]);
  });

  test('a router that nothing mounts is listed, with a gap', async () => {
    const { api, gaps } = await scanned('express', {
      'lost.ts': `import { Router } from 'express'; const router = Router(); router.get('/lost', show);`,
    });
    expect(api).toEqual(['GET /lost']);
    expect(gaps).toEqual([expect.stringContaining('No mount')]);
  });
});

test('Hono', async () => {
  const { api } = await scanned('hono', {
    'app.ts': `import { Hono } from 'hono'; import { books } from './books';
      const app = new Hono().basePath('/api');
      app.route('/books', books).on(['PUT', 'PATCH'], '/shelf', (c) => c.get('user'));`,
    'books.ts': `import { Hono } from 'hono';
      export const books = new Hono().get('/:id{[0-9]+}', (c) => c.json({})).delete((c) => c.json({}));`,
  });
  expect(api).toEqual(['DELETE,GET /api/books/:id', 'PATCH,PUT /api/shelf']);
});

describe('Fastify', () => {
  test('plugins take a prefix, unless fastify-plugin wraps them', async () => {
    const { api, gaps } = await scanned('fastify', {
      'app.ts': `import Fastify from 'fastify'; import fp from 'fastify-plugin';
        const app = Fastify().withTypeProvider();
        app.register(async (v1) => { v1.register(import('./users'), { prefix: '/users' }); }, { prefix: '/v1' });
        app.register(fp(async (f) => f.get('/health', { handler: check })), { prefix: '/ignored' });`,
      'users.ts': `export default async function (f) { f.route({ method: ['GET', 'PUT'], url: '/:id', handler }); }`,
    });
    expect(api).toEqual(['GET /health', 'GET,PUT /v1/users/:id']);
    expect(gaps).toEqual([]);
  });

  test('autoload makes prefixes of folders', async () => {
    const plugin = `module.exports = async (fastify) => { fastify.get('/', show); };`;
    const { api, gaps } = await scanned('fastify', {
      'app.js': `module.exports = async (fastify) => { fastify.register(require('@fastify/autoload'),
        { dir: path.join(__dirname, 'routes'), routeParams: true, options: { prefix: '/api' } }); };`,
      'routes/root.js': plugin,
      'routes/users/_id/index.js': plugin,
    });
    expect(api).toEqual(['GET /api', 'GET /api/users/:id']);
    expect(gaps).toEqual([]);
  });
});

test('NestJS: the global prefix, versions, module paths and inherited handlers', async () => {
  const { api, pages, inventory, gaps } = await scanned('@nestjs/core', {
    'main.ts': `app.setGlobalPrefix(config.get('app.apiPrefix'), { exclude: ['home'] });
      app.enableVersioning({ type: VersioningType.URI, defaultVersion: '1' });`,
    'app.config.ts': `export default () => ({ apiPrefix: process.env.PREFIX || 'api' });`,
    'admin.ts': `import { RouterModule } from '@nestjs/core';
      @Controller('jobs') class Jobs { @Post() run() {} }
      @Module({ controllers: [Jobs] }) class Admin {}
      RouterModule.register([{ path: 'admin', module: Admin }]);`,
    'cats.ts': `import { Service } from './service';
      class Base { @Delete(':id') remove() {} }
      @Controller({ path: 'cats', version: '2' })
      export class Cats extends Base {
        constructor(private service: Service) {}
        @Get() list() {}
        @Version(VERSION_NEUTRAL) @Put(':id') change() {}
      }`,
    'home.ts': `@Controller() export class Home { @Get('home') @Render('home') show() {} }`,
    'service.ts': 'export class Service {}',
  });
  expect(api).toEqual(['PUT /api/cats/:id', 'POST /api/v1/admin/jobs', 'GET /api/v2/cats', 'DELETE /api/v2/cats/:id']);
  expect(pages).toEqual(['/v1/home']);
  expect(inventory.api[0].source).toEqual(['service.ts']);
  expect(gaps).toEqual([]);
});
