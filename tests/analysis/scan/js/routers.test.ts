import { describe, expect, test } from 'vitest';
import { each, PAGE, scanned } from './scanned.ts';

describe('React Router', () => {
  test('objects, with a base name, lazy routes and a redirect', async () => {
    const { pages, page, gaps } = await scanned('react-router', {
      'src/router.tsx': `import { createBrowserRouter, Navigate } from 'react-router';
        import Shell from './shell';
        const PATHS = { teams: 'teams' };
        export default createBrowserRouter([{ path: '/', element: <Shell />, children: [
          { index: true, element: <p /> },
          { path: PATHS.teams, children: [{ path: ':id', lazy: () => import('./team') }] },
          { path: 'old', element: <Navigate to="/" /> },
          { path: fromServer(), element: <p /> },
        ] }], { basename: '/app' });`,
      ...each('src', 'shell.tsx team.tsx', PAGE),
    });
    expect(pages).toEqual(['/app', '/app/teams/:id']);
    expect(page('/app/teams/:id').source).toEqual(['src/shell.tsx', 'src/team.tsx']);
    expect(gaps).toEqual(['src/router.tsx: The path `fromServer()` could not be worked out.']);
  });

  test('JSX, in a hash router, through a component with routes of its own', async () => {
    const { pages, page } = await scanned('react-router-dom', {
      'app.jsx': `import { HashRouter, Route, Routes } from 'react-router-dom';
        import Admin from './admin';
        export default () => <HashRouter><Routes>
          {['a', 'b'].map((name) => <Route path={name} element={<p />} />)}
          <Route path="admin/*" element={<Admin />} />
        </Routes></HashRouter>;`,
      'admin.jsx': `export default function Admin() { return <Routes><Route path="users" element={<p />} /></Routes>; }`,
    });
    expect(pages).toEqual(['/a', '/admin/users', '/b']);
    expect(page('/a').hash).toBe(true);
  });

  test('version 5, with paths below the current match', async () => {
    const { pages, gaps } = await scanned('react-router-dom', {
      'app.jsx': `import Team from './team';
        export default () => <Switch><Route path="/team" component={Team} /><Route exact path="/(new|top)"><p /></Route></Switch>;`,
      'team.jsx': `export default ({ match }) => <div><Route path={\`\${match.path}/board\`} component={Board} /></div>;`,
    });
    expect([pages, gaps]).toEqual([['/new', '/team', '/team/board', '/top'], []]);
  });

  test('routes that are gathered at run time', async () => {
    const { pages } = await scanned('react-router', {
      'app.jsx': `const byRole = { admin: [{ path: '/users', element: <p /> }] };
        export default () => { const list = []; list.push(...byRole[role]); return useRoutes(list); };`,
    });
    expect(pages).toEqual(['/users']);
  });
});

describe('TanStack Router', () => {
  test('file routes and their server handlers', async () => {
    const route = (id, options = 'component: View') => `export const Route = createFileRoute('${id}')({ ${options} });`;
    const { pages, api, page } = await scanned('@tanstack/react-router', {
      'src/routes/_app.tsx': route('/_app'),
      'src/routes/a.tsx': route('/_app/(group)/posts/'),
      'src/routes/b.tsx': route('/_app/posts_/$id/edit'),
      'src/routes/c.tsx': route('/{-$lang}/files/$'),
      'src/routes/d.tsx': route('/old', 'beforeLoad: leave'),
      'src/routes/e.ts': route('/api/posts', 'server: { handlers: { GET: list, POST: add } }'),
    });
    expect(pages).toEqual(['/:lang/files/*', '/posts', '/posts/:id/edit']);
    expect(api).toEqual(['GET,POST /api/posts']);
    expect(page('/posts').source).toEqual(['src/routes/_app.tsx']);
  });

  test('routes in code', async () => {
    const { pages } = await scanned('@tanstack/react-router', {
      'router.tsx': `const root = createRootRoute();
        const shell = createRoute({ getParentRoute: () => root, id: 'shell', component: Shell });
        const posts = createRoute({ getParentRoute: () => shell, path: 'posts' });
        const post = createRoute({ getParentRoute: () => posts, path: '$id', component: Post });`,
    });
    expect(pages).toEqual(['/posts/:id']);
  });
});

describe('Vue Router', () => {
  test('nested routes, redirects, and routes that are added later', async () => {
    const { pages, page } = await scanned('vue-router', {
      'src/router.ts': `import { createRouter, createWebHashHistory } from 'vue-router';
        import Shell from './Shell.vue';
        export const forAdmins = [{ path: '/admin', component: Shell }];
        export default createRouter({ history: createWebHashHistory(), routes: [
          { path: '/users', component: Shell, redirect: '/', children: [
            { path: ':id(\\\\d+)', component: () => import('./User.vue') },
            { path: '/me', component: Shell },
          ] },
          { path: '/:rest(.*)*', component: Shell },
        ] });`,
      ...each('src', 'Shell.vue User.vue', ''),
    });
    expect(pages).toEqual(['/*', '/admin', '/me', '/users/:id']);
    expect(page('/users/:id')).toMatchObject({ hash: true, source: ['src/Shell.vue', 'src/User.vue'] });
  });

  test('routes from files', async () => {
    const { pages, gaps } = await scanned('vue-router', {
      'src/main.ts': `import { createRouter } from 'vue-router'; import { routes } from 'vue-router/auto-routes';
        createRouter({ routes });`,
      ...each('src/pages', 'index.vue users.[id].vue', ''),
    });
    expect(pages).toEqual(['/', '/users/:id']);
    expect(gaps).toEqual([]);
  });
});
