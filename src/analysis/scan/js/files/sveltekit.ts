import type { AppScan, Framework } from '../../app-scan.ts';
import { addHandlers, bracketSegment, exportsOf, layoutsAround, routeFiles, sitesOf } from './route-files.ts';

const PAGE = /^\+page(@.*)?$/;

/** A rest parameter also matches nothing, and `[x+2e]` is a character. */
const segment = (folder: string): string =>
  bracketSegment(folder)
    .replace(/^\*$/, '*?')
    .replace(/\[[xu]\+([\da-f]{2,5})\]/gi, (_, code: string) => String.fromCodePoint(Number.parseInt(code, 16)));

function scan(app: AppScan): void {
  for (const site of sitesOf(app, /^svelte\.config\.[cm]?[jt]s$/, '@sveltejs/kit')) {
    const folder = site.setting('files').get('routes').text() ?? 'src/routes';
    const files = routeFiles(app, site.find([folder]), /\.(svelte|svx|md|[jt]s)$/);
    const base = site.basePath('paths', 'base');
    const layouts = layoutsAround(files.filter(({ name }) => name.startsWith('+layout')));
    const isScript = (file: string): boolean => /\.[jt]s$/.test(file);
    const shown = new Set(
      files.filter(({ name, file }) => PAGE.test(name) && !isScript(file)).map(({ folders }) => folders.join('/')),
    );
    for (const route of files) {
      const { file, folders, name } = route;
      const path = [base, ...folders.map(segment)].join('/');
      if (name === '+server') addHandlers(app, route, path, exportsOf(app, file), 'fallback');
      else if (PAGE.test(name) && !isScript(file)) {
        const loaders = ['.js', '.ts', '.server.js', '.server.ts'].map((end) => file.replace(/[^/]+$/, `+page${end}`));
        app.addPage(route, path, { source: [...layouts(route), ...loaders.filter((one) => app.sources.has(one))] });
      } else if (/^\+page(\.server)?$/.test(name) && !shown.has(folders.join('/'))) {
        // With nothing to show, it redirects or takes a form.
        const exports = exportsOf(app, file);
        const methods = [...(exports.has('load') ? ['GET'] : []), ...(exports.has('actions') ? ['POST'] : [])];
        if (methods.length > 0) app.addApi(route, path, methods);
      }
    }
  }
}

export const svelteKit: Framework = { name: 'SvelteKit', packages: ['@sveltejs/kit'], scan };
