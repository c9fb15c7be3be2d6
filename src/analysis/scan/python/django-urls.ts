import type { Place } from '../../syntax/sources.ts';
import { asText } from '../../syntax/terms/constant.ts';
import type { AppScan } from '../app-scan.ts';
import { addRoute, addUnknownLoop, addUnknownPath } from '../server/routes.ts';
import { addRestRouter } from './django-rest.ts';
import { regexPaths, templatePath } from './paths.ts';
import { PYTHON, programOf } from './program/program.ts';
import { argument, as, derives, type Made, titleOf, type Value } from './program/values.ts';
import { addRouter, type Dialect, loadRouters } from './routers.ts';
import { handlerOf } from './views.ts';

interface Position {
  app: AppScan;
  at: Place;
  prefix: string;
  /** The lists being expanded, since one may include itself. */
  above: Value[];
}

const LIBRARY_PAGES: Record<string, string[]> = {
  'django.contrib.auth.urls': [
    'login',
    'logout',
    'password_change',
    'password_change/done',
    'password_reset',
    'password_reset/done',
    'reset/:uidb64/:token',
    'reset/done',
  ],
  'rest_framework.urls': ['login', 'logout'],
};
const NINJA: Dialect = {
  app: /\bNinja\w*API$/,
  router: /^ninja[\w.]*\.(Ninja\w*API|Router)$/,
  ownPrefix: () => '',
  mounts: ({ calls }) =>
    calls
      .filter(({ name }) => name === 'add_router')
      .map((at) => ({ router: argument(at, 1, 'router'), prefix: [argument(at, 0, 'prefix')], at })),
};

export function scanDjangoUrls(app: AppScan): void {
  const program = programOf(app);
  // A router may be filled in a file that the URLs only import.
  for (const file of app.filesWith(PYTHON, /router\.register\(/)) program.load(file);
  if (app.dependencies.has('django-ninja')) loadRouters(app, NINJA);
  const settings = app.filesWith(PYTHON, /^\s*ROOT_URLCONF\b/m);
  const roots = new Map(settings.map((file) => [rootName(app, file), file]));
  roots.delete(undefined);
  for (const [root, file] of roots) expand(root, { app, at: { file, line: 1 }, prefix: '', above: [] });
  if (roots.size > 0) return;
  const [file] = app
    .filesWith(/(^|\/)urls\.py$/, /urlpatterns/)
    .sort((a, b) => a.split('/').length - b.split('/').length);
  if (!file) return;
  app.addGap({ file, line: 1 }, 'routes', 'No ROOT_URLCONF was found, so this file was taken as the root of the URLs.');
  expand(program.load(file).own('urlpatterns'), { app, at: { file, line: 1 }, prefix: '', above: [] });
}

/** Settings may also be the attributes of a class. */
function rootName(app: AppScan, file: string): string | undefined {
  const written = /^\s*ROOT_URLCONF\s*=\s*["']([\w.]+)["']/m.exec(app.sources.text(file) ?? '')?.[1];
  return written ?? asText(programOf(app).load(file).own('ROOT_URLCONF'));
}

function expand(value: Value, position: Position): void {
  const { app, at, prefix, above } = position;
  if (above.includes(value)) return;
  const inner = { ...position, above: [...above, value] };
  const [program, made, attribute] = [programOf(app), as('made', value), as('outside', value)];
  const router = titleOf(value) === 'urls' ? as('made', attribute?.on ?? as('function', value)?.self) : undefined;
  const module = typeof value === 'string' ? program.importModule(value, at.file) : as('module', value);
  const pages = LIBRARY_PAGES[asText(value) ?? ''];

  if (Array.isArray(value)) for (const item of value) expand(item, inner);
  else if (module) expand(program.member(module, 'urlpatterns'), inner);
  else if (pages) for (const page of pages) app.addPage(at, `${prefix}/${page}`);
  else if (router && derives(router, NINJA.app)) addRouter(app, NINJA, [], { router, prefix: [prefix], at: router });
  else if (router && derives(router, /Router$/)) addRestRouter(app, router, prefix);
  else if (made && /^(path|re_path|url)$/.test(made.name)) addPattern(made, { ...inner, at: made });
  else if (made?.name === 'include') expand(included(made), inner);
  else if (made?.name === 'format_suffix_patterns') expand(made.args[0], inner);
  else if (made?.name === 'i18n_patterns') {
    app.addGap(made, 'routes', 'These paths are listed without the language that may precede them.');
    expand(made.args, inner);
  } else if (!/^static|^debug_toolbar/.test(titleOf(value))) {
    const name = asText(value) ?? attribute?.path ?? 'a computed value';
    app.addGap(made ?? at, 'routes', `The routes that ${name} adds under /${prefix} are not listed.`);
  }
}

/** `include` also takes a pair of patterns and a namespace. */
function included({ args: [target] }: Made): Value {
  return Array.isArray(target) && typeof target[1] === 'string' ? target[0] : target;
}

function addPattern(pattern: Made, position: Position): void {
  const given = argument(pattern, 0, 'route');
  const route = asText(/^(_|gettext\w*)$/.test(titleOf(given)) ? as('made', given)?.args[0] : given);
  if (route === undefined) {
    addUnknownPath(position.app, pattern);
    return;
  }
  if (pattern.isSample) addUnknownLoop(position.app, pattern);
  const view = argument(pattern, 1, 'view');
  for (const tail of pattern.name === 'path' ? [templatePath(route)] : regexPaths(route)) {
    const prefix = position.prefix + tail;
    if (Array.isArray(view)) expand(view[0], { ...position, prefix });
    else if (/^(include|urls)$/.test(titleOf(view))) expand(view, { ...position, prefix });
    else {
      const handler = handlerOf(view);
      const methods = handler.methods.length > 0 ? handler.methods : ['all'];
      addRoute(position.app, pattern, prefix, { ...handler, methods });
    }
  }
}
