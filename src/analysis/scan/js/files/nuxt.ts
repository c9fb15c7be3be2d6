import { posix } from 'node:path';
import type { AppScan, Framework } from '../../app-scan.ts';
import { addGap } from '../script.ts';
import { bracketSegment, methodsTested, type RouteFile, routeFiles, sitesOf } from './route-files.ts';
import { addVuePages } from './vue-pages.ts';

const SUFFIX = /^(.*?)(?:\.(get|post|put|patch|delete|head|options))?(?:\.(?:dev|prod|prerender))?$/;

/** Nuxt 2 writes `_id` and `_`. */
const fromUnderscore = (segment: string): string => segment.replace(/^_$/, '[...all]').replace(/^_(.+)/, '[$1]');

function addServerRoutes(app: AppScan, files: RouteFile[], prefix: string): void {
  for (const route of files) {
    const [, name = '', method] = SUFFIX.exec(route.name) ?? [];
    const text = app.sources.text(route.file) ?? '';
    if (!/\bdefault\b/.test(text)) continue;
    const segments = [...route.folders, name === 'index' ? '' : name].map(bracketSegment);
    app.addApi(route, [prefix, ...segments].join('/'), method ? [method] : methodsTested(text));
  }
}

function scan(app: AppScan): void {
  const isSecondVersion = /"nuxt":\s*"\D?[12]\./.test(app.sources.text(posix.join(app.path, 'package.json')) ?? '');
  for (const site of sitesOf(app, /^nuxt\.config\.[cm]?[jt]s$/, 'nuxt')) {
    const given = site.setting('srcDir').texts();
    const folder = (name: string): string | undefined =>
      site.find([...given, 'app', '.'].map((source) => posix.join(source, name)));
    const base = isSecondVersion ? site.basePath('router', 'base') : site.basePath('app', 'baseURL');
    const pages = folder('pages');
    const [root, layouts] = [folder('app.vue'), folder('layouts')];
    addVuePages(app, routeFiles(app, pages, /\.(vue|[jt]sx)$/), {
      base,
      respell: isSecondVersion ? fromUnderscore : undefined,
      shell: (layout) => [root, `${layouts}/${layout}.vue`].filter((file) => file && app.sources.has(file)),
    });
    if (root && !pages) app.addPage({ file: root, line: 1 }, base);

    const server = site.setting('serverDir').text() ?? 'server';
    addServerRoutes(app, routeFiles(app, folder(`${server}/api`), /\.[cm]?[jt]s$/), `${base}/api`);
    addServerRoutes(app, routeFiles(app, folder(`${server}/routes`), /\.[cm]?[jt]s$/), base);
    for (const key of ['pages:extend', 'extendRoutes', 'serverMiddleware', 'serverHandlers']) {
      addGap(app, site.setting(key), 'routes', `The routes that \`${key}\` adds are not listed.`);
    }
  }
}

export const nuxt: Framework = { name: 'Nuxt', packages: ['nuxt', 'nuxt3', 'nuxt-edge', 'nuxt-nightly'], scan };
