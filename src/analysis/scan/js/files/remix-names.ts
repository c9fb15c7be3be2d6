// The conventions by which Remix and React Router turn file names into routes.

import ignore from 'ignore';
import type { AppScan } from '../../app-scan.ts';
import { type RouteFile, routeFiles } from './route-files.ts';

export interface ModuleRoute {
  file: string;
  /** Undefined for a layout that has no address of its own. */
  path: string | undefined;
  isIndex: boolean;
  layouts: string[];
}

/** A route's name, with `.` or `/` between its parts. Undefined for a file that only lies beside routes. */
export type Convention = (route: RouteFile) => string | undefined;

const wholeName = ({ folders, name }: RouteFile): string => [...folders, name].join('/');

/** The default since Remix 2. Here alone a file named `index` is an ordinary segment. */
export const flat: Convention = ({ folders, name }) => {
  if (folders.length === 0) return name.replace(/(^|\.)index$/, '$1[index]');
  return folders.length === 1 && /^(route|index)$/.test(name) ? folders[0] : undefined;
};

/** Remix 1. */
export const nested: Convention = wholeName;

/** react-router-auto-routes */
export const auto: Convention = (route) =>
  /(^|\/)\+/.test(wholeName(route)) ? undefined : wholeName(route).replace(/[./]route$/, '');

/** remix-flat-routes, where a folder that ends in `+` holds routes, and any other is one route. */
export const hybrid: Convention = (route) => {
  const name = wholeName(route).replaceAll('+/_.', '_.').replaceAll('+/', '.');
  if (!name.includes('/') || name.endsWith('.route')) return name.replace(/\.route$/, '');
  return /^(index|route|layout|page|_.*)$/.test(route.name) ? name.replace(/\/[^/]*$/, '') : undefined;
};

const INDEX = /^_?index$/;

function segment(part: string): string {
  if (part.startsWith('_') || INDEX.test(part)) return '';
  const bare = part.replace(/_$/, '');
  const optional = /^\((.*)\)$/.exec(bare)?.[1];
  const plain = (optional ?? bare)
    .replace(/^\$$/, '*')
    .replace(/\[([^\]]*)\]|\$/g, (_, escaped: string | undefined) => escaped ?? ':');
  return optional === undefined ? plain : `${plain}?`;
}

export function namedRoutes(app: AppScan, folder: string, convention: Convention, ignored: string[]): ModuleRoute[] {
  const rules = ignore().add(ignored);
  const named = routeFiles(app, folder, /\.([jt]sx?|mdx?)$/).flatMap((route) => {
    const inner = route.file.slice(folder.length + 1);
    const isIgnored = rules.ignores(inner) || rules.ignores(`routes/${inner}`) || /\.(server|client)$/.test(route.name);
    const written = isIgnored ? undefined : convention(route)?.match(/(\[[^\]]*\]|[^./])+/g);
    if (!written) return [];
    const last = written.at(-1) ?? '';
    const parts = last === '_layout' && convention !== flat && written.length > 1 ? written.slice(0, -1) : written;
    const isIndex = INDEX.test(last);
    return [{ file: route.file, parts, isIndex, isLayout: last.startsWith('_') && !isIndex }];
  });
  const byName = new Map(named.map(({ parts, file }) => [parts.join('/'), file]));
  return named.map(({ file, parts, isIndex, isLayout }) => ({
    file,
    path: isLayout ? undefined : parts.map(segment).join('/'),
    isIndex,
    layouts: parts.flatMap((_, depth) => byName.get(parts.slice(0, depth).join('/')) ?? []),
  }));
}
