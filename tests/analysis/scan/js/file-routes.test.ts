import { describe, expect, test } from 'vitest';
import { each, PAGE, scanned } from './scanned.ts';

describe('Next.js', () => {
  test('the app router drops groups and slots, and leaves out private and intercepting folders', async () => {
    const { pages, page, gaps } = await scanned('next', {
      ...each(
        'src/app',
        `layout.tsx page.tsx (shop)/layout.tsx docs/[[...slug]]/page.tsx _parts/page.tsx test/page.tsx
         @modal/(.)cart/page.tsx @modal/[...rest]/page.tsx @modal/help/page.tsx cart/summary.tsx`,
        PAGE,
      ),
      'src/app/(shop)/items/[id]/page.tsx': `import { Item } from '@/parts'; export default () => <Item />;`,
      'src/parts/index.ts': `export * from './item';`,
      'src/parts/item.tsx': 'export const Item = () => <p />;',
    });
    expect(pages).toEqual(['/', '/docs/*', '/help', '/items/:id', '/test']);
    expect(page('/docs/*').also).toEqual(['/docs']);
    expect(page('/items/:id').source).toEqual([
      'src/app/(shop)/layout.tsx',
      'src/app/layout.tsx',
      'src/parts/item.tsx',
    ]);
    expect(gaps).toEqual([]);
  });

  test("a plain page's source has the components that it renders, and no other import", async () => {
    const { page } = await scanned('next', {
      'app/page.tsx': `import Card, { size } from '../card';\nimport { Item as Row } from '../parts';\nimport { Unused } from '../unused';\nexport default function Page() { return <Card><Row /></Card>; }`,
      'parts/index.ts': `export { Item } from './item';`,
      ...each('.', 'card.tsx unused.tsx parts/item.tsx', 'export const Item = () => <p />;'),
    });
    expect(page('/').source).toEqual(['card.tsx', 'parts/item.tsx']);
  });

  test('a route file has the methods that it exports, in any form', async () => {
    const { api, inventory } = await scanned('next', {
      'app/a/route.ts': `export async function GET() {} export const runtime = 'edge';`,
      'app/b/route.ts': `import { handlers } from 'auth'; export const { GET, POST } = handlers;`,
      'app/c/route.ts': `export { remove as DELETE } from '../../lib/remove';`,
      'lib/remove.ts': 'export function remove() {}',
    });
    expect(api).toEqual(['GET /a', 'GET,POST /b', 'DELETE /c']);
    expect(inventory.api[2].source).toEqual(['lib/remove.ts']);
  });

  test('the pages router follows the config, and rewrites are a gap', async () => {
    const { pages, api, page, gaps } = await scanned('next', {
      'next.config.js': `module.exports = wrap({ basePath: '/shop', pageExtensions: ['page.tsx'], async rewrites() {} });`,
      ...each('pages', '_app.page.tsx 404.page.tsx index.page.tsx [id]/edit.page.tsx api/any.page.tsx part.tsx', PAGE),
      'pages/api/items.page.tsx': `export default (req) => { if (req.method === 'PUT') {} switch (req.method) { case 'GET': } };`,
    });
    expect(pages).toEqual(['/shop', '/shop/:id/edit']);
    expect(api).toEqual(['ALL /shop/api/any', 'GET,PUT /shop/api/items']);
    expect(page('/shop').source).toEqual(['pages/_app.page.tsx']);
    expect(gaps).toEqual([expect.stringContaining('Rewrites')]);
  });
});

describe('Remix, and React Router as a framework', () => {
  const framework = (routes, files) =>
    scanned('@react-router/dev', { 'app/root.tsx': PAGE, 'app/routes.ts': routes, ...files });

  test('flat file names', async () => {
    const { pages, api, page } = await scanned('@remix-run/react', {
      'app/root.tsx': PAGE,
      ...each(
        'app/routes',
        `_index.tsx _auth.tsx _auth.login.tsx notes.tsx notes._index.tsx notes.$id.tsx notes_.$id.edit.tsx
         ($lang).about/route.tsx ($lang).about/part.tsx files.$.tsx`,
        PAGE,
      ),
      'app/routes/feed[.]xml.ts': 'export const loader = () => {}; export const action = () => {};',
    });
    expect(pages).toEqual(['/', '/:lang/about', '/files/*', '/login', '/notes', '/notes/:id', '/notes/:id/edit']);
    expect(api).toEqual(['GET,POST /feed.xml']);
    expect(page('/notes').file).toBe('app/routes/notes._index.tsx');
    expect(page('/login').source).toEqual(['app/root.tsx', 'app/routes/_auth.tsx']);
    expect(page('/notes/:id/edit').source).toEqual(['app/root.tsx']);
  });

  test('the folders of Remix 1, and routes that its config adds', async () => {
    const { pages } = await scanned('', {
      'package.json': { dependencies: { '@remix-run/react': '^1.19.0' } },
      'remix.config.js': `module.exports = { routes: (defineRoutes) => defineRoutes((route) => {
        route('shop', 'shop.tsx', () => { route(':id', 'item.tsx'); }); }) };`,
      ...each('app', 'root.tsx shop.tsx item.tsx routes/index.tsx routes/__app.tsx routes/__app/jobs/$id.tsx', PAGE),
    });
    expect(pages).toEqual(['/', '/jobs/:id', '/shop', '/shop/:id']);
  });

  test('routes.ts', async () => {
    const { pages, page, gaps } = await framework(
      `import { index, layout, prefix, route } from '@react-router/dev/routes';
       import { flatRoutes } from '@react-router/fs-routes';
       export default [
         index('home.tsx'),
         layout('./shell.tsx', [...prefix('teams', [index('list.tsx'), route(':id', 'team.tsx', [route('edit', 'edit.tsx')])])]),
         ...(await flatRoutes({ rootDirectory: 'more' })),
         ...fromPlugin(),
       ] satisfies RouteConfig;`,
      each('app', 'home.tsx shell.tsx list.tsx team.tsx edit.tsx more/help.tsx routes/unused.tsx', PAGE),
    );
    expect(pages).toEqual(['/', '/help', '/teams', '/teams/:id', '/teams/:id/edit']);
    expect(page('/teams/:id/edit').source).toEqual(['app/root.tsx', 'app/shell.tsx', 'app/team.tsx']);
    expect(gaps).toEqual(['app/routes.ts: The routes of `fromPlugin()` could not be followed.']);
  });

  test.each([
    [
      `export default remixRoutesOptionAdapter((defineRoutes) => flatRoutes('routes', defineRoutes));`,
      '_app+/_layout.tsx _app+/users+/index.tsx _app+/users+/$id/route.tsx _app+/users+/$id/card.tsx',
    ],
    [
      `export default autoRoutes({ ignoredRouteFiles: ['**/__*.*'] });`,
      '_app/_layout.tsx _app/users/index.tsx _app/users/$id.tsx _app/users/+parts/card.tsx _app/__form.tsx',
    ],
  ])('%s', async (config, names) => {
    const { pages, page } = await framework(config, each('app/routes', names, PAGE));
    expect(pages).toEqual(['/users', '/users/:id']);
    expect(page('/users/:id').source).toEqual(['app/root.tsx', `app/routes/${names.split(' ')[0]}`]);
  });
});

test('SvelteKit', async () => {
  const { pages, api, page } = await scanned('@sveltejs/kit', {
    ...each(
      'src/routes',
      `+layout.svelte +page.svelte (app)/posts/[id=integer]/+page@.svelte (app)/posts/[id=integer]/+page.server.ts
       [[lang]]/about/+page.svelte docs/[...path]/+page.svelte docs/Card.svelte`,
      '',
    ),
    'src/routes/[x+2e]well-known/keys/+server.ts': 'export const GET = () => {}; export const prerender = true;',
    'src/routes/logout/+page.server.ts': 'export const actions = {};',
  });
  expect(pages).toEqual(['/', '/:lang/about', '/docs/*', '/posts/:id']);
  expect(api).toEqual(['GET /.well-known/keys', 'POST /logout']);
  expect(page('/posts/:id').source).toContain('src/routes/(app)/posts/[id=integer]/+page.server.ts');
});

describe('Nuxt', () => {
  test('pages, their layouts and server routes', async () => {
    const { pages, api, page } = await scanned('nuxt', {
      ...each('app', 'app.vue layouts/default.vue layouts/bare.vue', ''),
      ...each('app/pages', 'index.vue users.vue users/index.vue users/[id].vue (site)/[...slug].vue', ''),
      'app/pages/old.vue': `<script setup>definePageMeta({ path: '/new', layout: 'bare' })</script>`,
      ...each(
        'server',
        'api/users/index.post.ts api/users/[id].ts routes/feed.xml.get.ts utils/db.ts',
        'export default 1',
      ),
    });
    expect(pages).toEqual(['/', '/*', '/new', '/users', '/users/:id']);
    expect(api).toEqual(['POST /api/users', 'ALL /api/users/:id', 'GET /feed.xml']);
    expect(page('/users/:id').source).toEqual(['app/app.vue', 'app/layouts/default.vue', 'app/pages/users.vue']);
    expect(page('/new').source).toContain('app/layouts/bare.vue');
  });

  test('version 2', async () => {
    const files = { 'package.json': { dependencies: { nuxt: '^2.17.0' } }, 'pages/users/_id/edit.vue': '' };
    expect((await scanned('', files)).pages).toEqual(['/users/:id/edit']);
  });
});
