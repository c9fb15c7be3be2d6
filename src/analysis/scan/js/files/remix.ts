import { posix } from 'node:path';
import type { AppScan, Framework } from '../../app-scan.ts';
import { joinPath } from '../../paths.ts';
import { scriptOf } from '../script.ts';
import { sourceFiles } from '../source-files.ts';
import { configuredRoutes } from './remix-config.ts';
import { flat, type ModuleRoute, namedRoutes, nested } from './remix-names.ts';
import { exportsOf, methodsTested, Site } from './route-files.ts';

const CONFIGS = ['react-router.config', 'remix.config', 'vite.config'];

function report(app: AppScan, routes: ModuleRoute[], base: string, shell: string | undefined): void {
  const indexed = new Set(routes.filter(({ isIndex }) => isIndex).map(({ path = '' }) => joinPath(path)));
  for (const { file, path, isIndex, layouts } of routes) {
    if (path === undefined) continue;
    const [at, whole, exports] = [{ file, line: 1 }, `${base}/${path}`, exportsOf(app, file)];
    const behind = ['default', 'loader', 'action'].flatMap((name) => exports.get(name) ?? []);
    const source = behind.flatMap((part) => sourceFiles(part));
    if (exports.has('default') || /\.mdx?$/.test(file)) {
      if (isIndex || !indexed.has(joinPath(path))) app.addPage(at, whole, { source: [shell, ...layouts, ...source] });
      continue;
    }
    const action = exports.get('action')?.resolved();
    const tested = methodsTested(action?.node?.text ?? '').filter((method) => !/^(ALL|GET)$/.test(method));
    const methods = [...(exports.has('loader') ? ['GET'] : []), ...(action && tested.length === 0 ? ['POST'] : tested)];
    if (methods.length > 0) app.addApi(at, whole, methods, { source });
  }
}

/** Without a routes.ts, Remix reads app/routes and adds what its `routes` option gives. */
function remixRoutes(site: Site, source: string): ModuleRoute[] {
  const { app } = site;
  const manifest = app.sources.text(posix.join(site.folder, 'package.json')) ?? '';
  const isFirstVersion = /"@remix-run\/react":\s*"\D?1\./.test(manifest);
  const convention = isFirstVersion && !site.setting('v2_routeConvention').is(true) ? nested : flat;
  const byHand = configuredRoutes(site, source, site.setting('routes'));
  const taken = new Set(byHand.map(({ file }) => file));
  const ignored = site.setting('ignoredRouteFiles').texts();
  const named = namedRoutes(app, posix.join(source, 'routes'), convention, ignored);
  return [...byHand, ...named.filter(({ file }) => !taken.has(file))];
}

function scan(app: AppScan): void {
  const { program } = scriptOf(app);
  const find = (folder: string, name: string): string | undefined =>
    program.resolve(`./${name}`, posix.join(folder, 'package.json'));
  const configs = app.ownFiles.filter((file) => CONFIGS.includes(posix.parse(file).name));
  for (const root of new Set([app.path, ...configs.map((file) => posix.dirname(file))])) {
    const site = new Site(app, root, CONFIGS.map((name) => find(root, name)).find(Boolean));
    const source = posix.join(root, site.setting('appDirectory').text() ?? 'app');
    const [shell, list] = [find(source, 'root'), find(source, 'routes')];
    if (!shell) continue;
    const listed = list && posix.dirname(list) === source ? program.module(list).get('default').items() : undefined;
    const routes = listed?.flatMap((entry) => configuredRoutes(site, source, entry)) ?? remixRoutes(site, source);
    report(app, routes, site.basePath('basename'), shell);
  }
}

export const remix: Framework = { name: 'Remix', packages: ['@remix-run/react', '@remix-run/dev'], scan };
export const reactRouterFramework: Framework = {
  name: 'React Router framework',
  packages: ['@react-router/dev'],
  scan,
};
