// FastAPI, Flask and Django Ninja all hang decorated functions on routers, and routers on each other.
import { asText, asTexts } from '../../syntax/terms/constant.ts';
import { findAll } from '../../syntax/terms/term.ts';
import type { AppScan } from '../app-scan.ts';
import { joinPath } from '../paths.ts';
import { addRoute, addUnknownLoop, addUnknownPath, VERBS } from '../server/routes.ts';
import { templatePath } from './paths.ts';
import { type Program, PYTHON, programOf } from './program/program.ts';
import {
  argument,
  as,
  classesOf,
  derives,
  type FunctionValue,
  type Made,
  titleOf,
  type Value,
} from './program/values.ts';
import { handlerOf } from './views.ts';

export interface Mount {
  router: Value;
  /** The whole way from the parent to the router's routes. */
  prefix: Value[];
  at: Made;
}

export interface Dialect {
  /** The classes of apps, and of apps and routers alike. */
  app: RegExp;
  router: RegExp;
  ownPrefix: (router: Made) => Value;
  mounts: (router: Made, all: Made[]) => Mount[];
}

const DECLARES =
  /@[\w.]+\.(route|api_route|get|post|put|patch|delete)\(|\b(FastAPI|\w*Flask|Quart|\w*Router|\w*Blueprint|\w*Api|NinjaAPI|Namespace)\(|\.(include_router|register_blueprint|add_(url_rule|api_route|resource|namespace|router))\(/;
const BUILDS =
  /^(FastAPI|\w*Flask|Quart|\w*Router|\w*Blueprint|include_router|register_blueprint|add_(url_rule|api_route|resource|namespace))$/;

const FOREIGN = 'What is mounted here comes from a library or is computed, so its routes are not listed.';

/** An argument that is a text if it is given at all. */
export function optionalText({ args, named }: Made, key: string, index = -1): Value {
  const value = named.has(key) || args[index] !== undefined ? argument({ args, named }, index, key) : '';
  return value === null ? '' : value;
}

/** Follows the files that declare routes, and then the functions in them that add some and that nothing calls. */
export function loadRouters(app: AppScan, dialect: Dialect): Program {
  const program = programOf(app);
  const takesApp = ({ term }: FunctionValue): boolean => term.parameters.some(({ name }) => name === 'app');
  const builds = ({ term }: FunctionValue): boolean => findAll(term.body, 'call').some(({ name }) => BUILDS.test(name));
  const rank = (one: FunctionValue): number => (takesApp(one) ? 2 : Number(!/app/i.test(one.name)));
  const factories = program
    .definitions(app.filesWith(PYTHON, DECLARES))
    .flatMap((value) => as('function', value) ?? [])
    .filter((one) => builds(one) || takesApp(one));
  for (const factory of factories.toSorted((a, b) => rank(a) - rank(b))) {
    if (program.called.has(factory.term)) continue;
    // A plugin's hook is handed the app by a library.
    const served = takesApp(factory) ? program.made.find((made) => derives(made, dialect.app)) : undefined;
    program.start(factory, new Map(served ? [['app', served]] : []));
  }
  return program;
}

export function scanRouters(app: AppScan, dialect: Dialect): void {
  const routers = loadRouters(app, dialect).made.filter((made) => derives(made, dialect.router));
  const mounted = new Set(routers.flatMap((router) => dialect.mounts(router, routers).map((mount) => mount.router)));
  for (const router of routers.filter((one) => !mounted.has(one))) {
    const before = app.pages.length + app.routes.length;
    addRouter(app, dialect, routers, { router, prefix: [dialect.ownPrefix(router)], at: router });
    if (!derives(router, dialect.app) && app.pages.length + app.routes.length > before) {
      app.addGap(router, 'routes', 'No app was seen to mount this router, so its paths may lack a prefix.');
    }
  }
}

export function addRouter(app: AppScan, dialect: Dialect, all: Made[], mount: Mount, above: Made[] = []): void {
  const router = as('made', mount.router);
  if (!router || !derives(router, dialect.router)) app.addGap(mount.at, 'routes', FOREIGN);
  else if (above.includes(router)) return;
  else if (!mount.prefix.every((part) => typeof part === 'string')) addUnknownPath(app, mount.at);
  else {
    for (const call of router.calls) addCall(app, call, joinPath(...mount.prefix), router);
    for (const inner of dialect.mounts(router, all)) {
      addRouter(app, dialect, all, { ...inner, prefix: [...mount.prefix, ...inner.prefix] }, [...above, router]);
    }
  }
}

function addCall(app: AppScan, call: Made, prefix: string, router: Made): void {
  const found = declared(call);
  if (!found) return;
  const handler = handlerOf(found.view);
  const listed = VERBS.includes(call.name) ? [call.name] : asTexts(call.named.get('methods'));
  const methods = [listed, handler.methods].find((some) => some.length > 0) ?? ['get'];
  const responses = [call, router].map(
    ({ named }) => named.get('response_class') ?? named.get('default_response_class'),
  );
  const renders = handler.renders || responses.map(titleOf).includes('HTMLResponse');
  for (const path of found.paths.map(asText)) {
    if (path !== undefined && call.isSample) addUnknownLoop(app, call);
    if (path === undefined) addUnknownPath(app, call);
    else addRoute(app, call, templatePath(`${prefix}/${path}`), { ...handler, methods, renders });
  }
}

function declared(call: Made): { paths: Value[]; view: Value } | undefined {
  const path = call.named.get('path') ?? argument(call, 0, 'rule');
  if (call.name === 'add_resource') return { paths: call.args.slice(1), view: call.args[0] };
  if (call.name === 'add_url_rule') return { paths: [path], view: argument(call, 2, 'view_func') };
  if (/^add_(api_)?route$/.test(call.name)) return { paths: [path], view: argument(call, 1, 'endpoint') };
  if (!call.target || ![...VERBS, 'route', 'api_route'].includes(call.name)) return undefined;
  return { paths: classesOf(call.target).length > 0 ? call.args : [path], view: call.target };
}
