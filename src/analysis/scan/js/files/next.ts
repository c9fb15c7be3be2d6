import { escapeRegExp } from '../../../../project/text.ts';
import type { AppScan, Framework } from '../../app-scan.ts';
import { addGap, scriptOf } from '../script.ts';
import { pageFiles, sourceFiles } from '../source-files.ts';
import {
  addHandlers,
  bracketSegment,
  exportsOf,
  layoutsAround,
  methodsTested,
  type RouteFile,
  routeFiles,
  sitesOf,
} from './route-files.ts';

const CONFIG = /^next\.config\.[cm]?[jt]s$/;
const INTERCEPTS = /^\(\.{1,3}\)/;

function readAppRouter(app: AppScan, files: RouteFile[], base: string): void {
  const layouts = layoutsAround(files.filter(({ name }) => name === 'layout' || name === 'template'));
  for (const route of files) {
    const { file, folders, name } = route;
    if (folders.some((folder) => folder.startsWith('_') || INTERCEPTS.test(folder))) continue;
    const segments = folders.filter((folder) => !folder.startsWith('@')).map(bracketSegment);
    const path = [base, ...segments].join('/').replace(/%5F/gi, '_');
    // A slot's catch-all only empties the slot on other pages.
    const emptiesSlot = segments.length < folders.length && segments.at(-1)?.startsWith('*');
    if (name === 'page' && !emptiesSlot) {
      app.addPage(route, path, { source: [...layouts(route), ...pageFiles(scriptOf(app).program, file)] });
    } else if (name === 'route') addHandlers(app, route, path, exportsOf(app, file));
  }
}

function readPagesRouter(app: AppScan, files: RouteFile[], base: string): void {
  const shell = files.filter(({ folders, name }) => folders.length === 0 && /^_(app|document)$/.test(name));
  for (const route of files) {
    const { file, folders, name } = route;
    if (/^_(middleware|meta)$/.test(name)) continue;
    if (folders.length === 0 && /^(_app|_document|_error|404|500)$/.test(name)) continue;
    const { program } = scriptOf(app);
    const module = /^export default /m.test(app.sources.text(file) ?? '') ? undefined : program.moduleOf(file);
    if (module && !module.exports.has('default')) continue;
    const segments = [...folders, ...(name === 'index' ? [] : [name])].map(bracketSegment);
    const path = [base, ...segments].join('/');
    if (segments[0] === 'api') {
      const handler = program.module(file).get('default');
      const methods = methodsTested(app.sources.text(handler.resolved().file ?? file) ?? '');
      app.addApi(route, path, methods, { source: sourceFiles(handler) });
    } else app.addPage(route, path, { source: [...shell.map((one) => one.file), ...pageFiles(program, file)] });
  }
}

function scan(app: AppScan): void {
  for (const site of sitesOf(app, CONFIG, 'next')) {
    const listed = site.setting('pageExtensions').texts();
    const endings = listed.map((ending) => escapeRegExp(ending)).join('|') || '[jt]sx?|mdx';
    const filesIn = (name: string): RouteFile[] =>
      routeFiles(app, site.find([name, `src/${name}`]), new RegExp(`\\.(${endings})$`));
    const base = site.basePath('basePath');
    readAppRouter(app, filesIn('app'), base);
    // Next.js looks in src/ only where neither router is at the top.
    const hasTopApp = site.find(['app']) !== undefined && !site.find(['pages']);
    if (!hasTopApp) readPagesRouter(app, filesIn('pages'), base);
    addGap(app, site.setting('rewrites'), 'routes', 'Rewrites serve further addresses, which are not listed.');
  }
}

export const next: Framework = {
  name: 'Next.js',
  packages: ['next'],
  detect: (app) => sitesOf(app, CONFIG, 'next').length > 0,
  scan,
};
