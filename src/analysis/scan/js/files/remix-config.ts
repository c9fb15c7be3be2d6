// Routes that a config names: routes.ts, or the `routes` option of Remix.
import { posix } from 'node:path';
import { encloses, returnedBy } from '../../../syntax/js/values/scope.ts';
import { situations } from '../../../syntax/js/values/situations.ts';
import type { Value } from '../../../syntax/js/values/value.ts';
import { joinPath } from '../../paths.ts';
import { readPaths } from '../route-path.ts';
import { addUnfollowed } from '../script.ts';
import { auto, type Convention, flat, hybrid, type ModuleRoute, namedRoutes, nested } from './remix-names.ts';
import type { Site } from './route-files.ts';

interface Entry {
  path?: Value;
  file?: Value;
  isIndex?: boolean;
  children?: Value[];
}

const DEEPEST = 20;

const below = (prefix: string, layouts: string[], routes: ModuleRoute[]): ModuleRoute[] =>
  routes.map((route) => ({
    ...route,
    path: route.path === undefined ? undefined : `${prefix}/${route.path}`,
    layouts: [...layouts, ...route.layouts],
  }));

/** The routes of a call that reads them from file names. */
function fromFiles({ app, folder: root }: Site, source: string, call: Value): ModuleRoute[] | undefined {
  const options = call.args.findLast((argument) => argument.isObject) ?? call.program.unknown;
  const read = (convention: Convention, folders: string[], base = source): ModuleRoute[] =>
    (folders.length > 0 ? folders : ['routes']).flatMap((folder) =>
      namedRoutes(app, posix.join(base, folder), convention, options.get('ignoredRouteFiles').texts()),
    );
  switch (call.called) {
    case 'flatRoutes':
      if (call.args.length < 2) return read(flat, options.get('rootDirectory').texts());
      return below(options.get('basePath').text() ?? '', [], read(hybrid, call.arg(0).texts()));
    case 'createRoutesFromFolders':
      return read(nested, options.get('routesDirectory').texts());
    case 'autoRoutes': {
      const mounts = [...options.get('routesDir').entries()];
      if (mounts.length === 0) return read(auto, options.get('routesDir').texts());
      return mounts.flatMap(([prefix, folder]) => below(prefix, [], read(auto, folder.texts(), root)));
    }
    default:
      return undefined;
  }
}

/** The calls that a function makes itself, once for each turn of their loops. */
function callsOf(fn: Value): Value[] {
  const calls = fn.node?.descendantsOfType('call_expression').filter(({ text }) => text.startsWith('route(')) ?? [];
  const outermost = calls.filter((call) => !calls.some((other) => other !== call && encloses(other, call)));
  return outermost.flatMap((call) => situations(fn.at(call)));
}

function entryOf(value: Value): Entry | undefined {
  if (value.type === 'object') {
    const [path, file, children] = [value.get('path'), value.get('file'), value.get('children').items()];
    return file.node ? { path, file, isIndex: value.get('index').is(true), children } : undefined;
  }
  const last = value.arg(-1).result();
  const listed = last.isFunction ? callsOf(last) : last.type === 'object' ? [] : last.items();
  const [first, second] = [value.arg(0), value.arg(1)];
  switch (value.called) {
    case 'route':
      return {
        path: first,
        file: second,
        isIndex: value.arg(2).get('index').is(true),
        children: value.args.length > 2 ? listed : [],
      };
    case 'index':
      return { file: first, isIndex: true };
    case 'layout':
      return { file: first, children: listed };
    case 'prefix':
      return { path: first, children: listed };
    case 'defineRoutes':
      return { children: listed };
    case 'remixRoutesOptionAdapter':
    case 'remixConfigRoutes':
      return { children: [last] };
    default:
      return undefined;
  }
}

/** What a `routes` function returns: one result, or several spread into an object. */
function returnedRoutes(fn: Value): Value[] {
  const returned = fn.at(returnedBy(fn.node).at(-1)).result();
  const spread = returned.type === 'object' ? (returned.node?.namedChildren ?? []) : undefined;
  return spread?.map((part) => returned.at(part.firstNamedChild ?? part)) ?? [returned];
}

/** `source` is the folder of root.tsx. */
export function configuredRoutes(site: Site, source: string, written: Value, parent = '', depth = 0): ModuleRoute[] {
  const { app } = site;
  const value = written.result();
  if (!value.node || depth > DEEPEST) return [];
  const named = value.isCall ? fromFiles(site, source, value) : undefined;
  if (named) return below(parent, [], named);
  const entry = value.isFunction ? { children: returnedRoutes(value) } : entryOf(value);
  const given = entry?.file?.text();
  if (!entry || (entry.file && given === undefined)) {
    addUnfollowed(app, value);
    return [];
  }
  const file = given && [posix.join(source, given), given].find((candidate) => app.sources.has(candidate));
  if (given && !file) app.addGap(value.node, 'routes', `The route's file ${given} was not found.`);
  const hasPath = entry.path?.node && !/^(null|undefined)$/.test(entry.path.type);
  return (entry.path && hasPath ? readPaths(app, entry.path) : ['']).flatMap((own) => {
    // A child may repeat its parent's path, from the root.
    const path = own.startsWith('/') && own.startsWith(`${joinPath(parent)}/`) ? own : `${parent}/${own}`;
    const inner = (entry.children ?? []).flatMap((child) => configuredRoutes(site, source, child, path, depth + 1));
    if (!file) return inner;
    const { isIndex = false } = entry;
    return [{ file, path: hasPath || isIndex ? path : undefined, isIndex, layouts: [] }, ...below('', [file], inner)];
  });
}
