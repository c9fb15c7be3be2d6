// Which code stands behind each route, and which behind all of them. In doubt, code is shared.
import { posix } from 'node:path';
import type { Route } from '../../analysis/scan/inventory.ts';
import { escapeRegExp } from '../../project/text.ts';
import type { CodeGraph } from './code/graph.ts';
import { type CodeUnit, isScript } from './code/units.ts';

const NOT_SERVED = [
  /(^|\/)(readme|changelog|contributing|license|licence|security|code_of_conduct|claude|agents)(\.(md|txt|rst))?$/i,
  /^([^/]+\.md|docs?\/.*\.(md|rst|txt|png|jpe?g|gif|svg))$/i,
  /(^|\/)(tests?|specs?|e2e|cypress|playwright|__tests__|__mocks__|coverage|test-results|playwright-report)\//,
  /[.-](test|spec|e2e|cy|stories|d)\.[cm]?[jt]sx?$|(^|\/)(test_[^/]*|tests|conftest)\.py$|_(test|spec)\.(py|rb|go)$/,
  /(^|\/)((vitest|jest|playwright|cypress|eslint|prettier)\.config\.\w+|biome\.jsonc?|junit[^/]*\.xml)$/,
  /\.(log|pid|tmp|db|sqlite3?)(-\w+)?$/,
  /(^|\/)\.(?!(env(\.(development|test))?|babelrc|swcrc|htaccess)$)/,
];
const GLOBAL_STYLES = /(?<!\.module)\.(css|scss|sass|less)$/;

export const isUnder = ({ path }: Route, prefix: string): boolean => `${path}/`.includes(`${prefix}/`);

/** The Python views that a route's declaration names, or else all of that file's. */
function viewsOf(graph: CodeGraph, file: string, words: string[]): CodeUnit[] {
  const handlers = [...(graph.files.get(file)?.handlers ?? [])];
  const named = handlers.filter(([, name]) => words.includes(name));
  return (named.length > 0 ? named : handlers).map(([unit]) => unit);
}

export function codeOfRoute(graph: CodeGraph, route: Route, mounts: CodeUnit[], words: string[]): Set<CodeUnit> {
  const declaring = graph.files.get(route.file)?.units.filter(({ lines }) => lines.includes(route.line)) ?? [];
  return graph.closure([
    // Where files are routes, the framework calls their exports.
    ...(declaring.length > 0 ? [...declaring, ...graph.exported(route.file)] : graph.whole(route.file)),
    ...(route.source ?? []).flatMap((file) => [...graph.whole(file), ...viewsOf(graph, file, words)]),
    ...mounts.filter(({ prefix = '' }) => isUnder(route, prefix)),
  ]);
}

/** The files that put the app together: those that nothing imports, and those that lead to another file's routes. */
function hubs(graph: CodeGraph, routes: Route[]): string[] {
  const importers = new Map<string, string[]>();
  for (const file of graph.files.keys())
    for (const target of graph.importsOf(file)) importers.set(target, [...(importers.get(target) ?? []), file]);
  const above = new Set(routes.flatMap(({ file }) => importers.get(file) ?? []));
  for (const file of above) for (const importer of importers.get(file) ?? []) above.add(importer);
  return [...graph.files.keys()].filter((file) => isScript(file) && (above.has(file) || !importers.has(file)));
}

/** Outside JavaScript no import is followed, so a handler's file is its routes' own only if no other code names it. */
function unfollowed(routes: Route[], texts: Map<string, string>): string[] {
  const plain = (text: string): string => text.toLowerCase().replaceAll('_', '');
  const declaring = new Set(routes.map(({ file }) => file));
  const others = [...texts]
    .filter(([file]) => !declaring.has(file))
    .map(([file, text]) => [file, plain(text)] as const);
  const isNamed = (file: string): boolean => {
    const stem = plain(posix.basename(file).split('.')[0] ?? '');
    return stem === 'init' || others.some(([other, text]) => other !== file && text.includes(stem));
  };
  const sources = new Set(routes.flatMap(({ source = [] }) => source));
  return [...declaring, ...[...sources].filter((file) => !isScript(file) && isNamed(file))].filter(
    (file) => !isScript(file),
  );
}

/** Of an unfollowed file, all but the handlers that only their routes lead to. */
function sharedPart(graph: CodeGraph, file: string, routes: Route[], texts: Map<string, string>): CodeUnit[] {
  const { units = [], handlers } = graph.files.get(file) ?? {};
  if (!handlers) return units;
  const { name, dir } = posix.parse(file);
  const module = escapeRegExp(name === '__init__' ? posix.basename(dir) : name);
  const listsUrls = (other: string): boolean =>
    routes.some((route) => route.file === other && route.source?.includes(file));
  const mentions = new RegExp(`\\b${module}\\b`);
  const users = [...texts].filter(([other, text]) => other !== file && mentions.test(text) && !listsUrls(other));
  const isUsed = (handler: string): boolean => {
    const word = `\\b${escapeRegExp(handler)}\\b`;
    const ways = [`\\.${word}`, ` import (\\([^)]*|.*)${word}`, `( import \\*| as \\w)[^]*${word}`];
    const use = new RegExp(`\\b${module}(${ways.join('|')})`);
    return users.some(([, text]) => use.test(text));
  };
  return units.filter((unit) => !handlers.has(unit) || isUsed(handlers.get(unit) ?? ''));
}

export const isServed = (file: string): boolean => !NOT_SERVED.some((pattern) => pattern.test(file));

export interface CodeUse {
  routes: Route[];
  /** What some route needs. */
  owned: Set<CodeUnit>;
  /** The files that count although nothing imports them. */
  counted: string[];
  /** Of the code in other languages than JavaScript. */
  texts: Map<string, string>;
}

export function sharedCode(graph: CodeGraph, { routes, owned, counted, texts }: CodeUse): Set<CodeUnit> {
  const unitsOf = (file: string): CodeUnit[] => graph.files.get(file)?.units ?? [];
  const isCounted = new Set(counted);
  // A page that is a file of its own is imported by nothing, and still sets up nothing for the others.
  const isPageFile = (file: string): boolean =>
    routes.some((route) => route.file === file || route.source?.includes(file)) &&
    unitsOf(file).every(({ kind }) => kind !== 'route' && kind !== 'mount') &&
    (graph.exported(file).length > 0 || unitsOf(file).length === 1);
  return graph.closure([
    ...counted.flatMap(unitsOf).filter((unit) => !owned.has(unit)),
    ...hubs(graph, routes)
      .filter((file) => isCounted.has(file) && !isPageFile(file))
      .flatMap(unitsOf)
      .filter(({ kind }) => kind === 'effect'),
    ...counted.filter((file) => GLOBAL_STYLES.test(file)).flatMap(unitsOf),
    ...unfollowed(routes, texts).flatMap((file) => sharedPart(graph, file, routes, texts)),
  ]);
}
