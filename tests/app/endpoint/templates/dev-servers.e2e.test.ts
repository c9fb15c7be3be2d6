// The mounts of the frameworks whose routes are files, each under its own dev server.
import { mkdirSync, readdirSync, symlinkSync } from 'node:fs';
import { join } from 'node:path';
import { test } from 'vitest';
import { installExample } from '../../../../scripts/example/copy.ts';
import { templateFiles } from '../../../../src/app/endpoint/templates/index.ts';
import { SECRETS } from '../../../support/endpoint.ts';
import { makeProject, PLUGIN_ROOT } from '../../../support/project.ts';
import { appSource, expectSoundEndpoint, SCENARIOS, serve } from './hotel.ts';

const VITE = ['node_modules/vite/bin/vite.js', 'dev', '--host', '127.0.0.1', '--port', '$PORT'];
// No page is opened, so nothing need be bundled for the browser.
const viteConfig = (from, plugin) =>
  `import { ${plugin} } from '${from}';
const lean = { name: 'lean', enforce: 'post', configResolved: ({ environments }) => Object.assign(environments.client.optimizeDeps, { noDiscovery: true, include: [] }) };
export default { plugins: [${plugin}(), lean] };`;
const reviewRoute = (services, head, id) =>
  `import { review } from '${services}';
export async function ${head} {
  return Response.json(review(${id}, request.headers.get('cookie'), (await request.json()).text));
}`;

const APPS = {
  next: {
    packages: 'next',
    // Turbopack refuses a linked node_modules.
    command: ['node_modules/next/dist/bin/next', 'dev', '--webpack', '--hostname', '127.0.0.1', '--port', '$PORT'],
    folder: 'app/api',
    mount: 'route',
    files: {
      'app/api/guests/[id]/reviews/route.js': reviewRoute(
        '../../../services.js',
        'POST(request, { params })',
        '(await params).id',
      ),
    },
  },
  sveltekit: {
    packages: 'vite',
    command: VITE,
    folder: 'src/routes/api',
    mount: '+server',
    files: {
      'vite.config.js': viteConfig('@sveltejs/kit/vite', 'sveltekit'),
      'svelte.config.js': 'export default {};',
      'src/app.html': '%sveltekit.head% %sveltekit.body%',
      'src/routes/api/guests/[id]/reviews/+server.js': reviewRoute(
        '../../../services.js',
        'POST({ request, params })',
        'params.id',
      ),
    },
  },
  remix: {
    packages: 'vite',
    command: VITE,
    folder: 'app',
    mount: 'mount',
    files: {
      'vite.config.js': viteConfig('@react-router/dev/vite', 'reactRouter'),
      'app/root.jsx': 'export default () => null;',
      'app/routes.js': `export default [{ path: 'api/autonoma', file: 'autonoma/mount.js' }, { path: 'api/guests/:id/reviews', file: 'review.js' }];`,
      'app/review.js': reviewRoute('./services.js', 'action({ request, params })', 'params.id'),
    },
  },
};

test.each(Object.entries(APPS))('%s, with the secrets only in .env', async (name, app) => {
  const packages = join(PLUGIN_ROOT, 'tests/fixtures', app.packages);
  await installExample(packages);
  const project = makeProject({
    'package.json': { type: 'module', dependencies: { '@react-router/node': '*', isbot: '*' } },
    '.env': Object.entries(SECRETS)
      .map((pair) => `${pair.join('=')}\n`)
      .join(''),
    'autonoma/scenarios.md': SCENARIOS,
    [`${app.folder}/services.js`]: await appSource('services', 'esm'),
    ...app.files,
  });
  for (const file of await templateFiles(name, 'esm'))
    project.write({ [`${app.folder}/autonoma/${file.name.replace('mount', app.mount)}`]: file.text });
  // A folder of its own, since Vite keeps its cache there.
  mkdirSync(project.path('node_modules'));
  for (const entry of readdirSync(join(packages, 'node_modules')))
    symlinkSync(join(packages, 'node_modules', entry), project.path(`node_modules/${entry}`));

  await expectSoundEndpoint(
    project,
    await serve(project, [process.execPath, ...app.command], { NEXT_TELEMETRY_DISABLED: '1' }),
  );
});
