// What the frameworks that make routes from file names have in common.
import { posix } from 'node:path';
import type { Value } from '../../../syntax/js/values/value.ts';
import { field } from '../../../syntax/nodes.ts';
import type { AppScan } from '../../app-scan.ts';
import { isInside } from '../../paths.ts';
import { quoted, scriptOf } from '../script.ts';
import { sourceFiles } from '../source-files.ts';

export const METHOD = /^(GET|POST|PUT|PATCH|DELETE|HEAD|OPTIONS)$/;

export interface RouteFile {
  file: string;
  line: 1;
  /** The folders between the routes' folder and the file. */
  folders: string[];
  /** Without its extension. */
  name: string;
}

/** A folder that the framework is run in. One package may have several. */
export interface Site {
  folder: string;
  config?: string;
}

export function sitesOf(app: AppScan, config: RegExp): Site[] {
  const configs = app.ownFiles.filter((file) => config.test(posix.basename(file)));
  return [...new Map(configs.map((file) => [posix.dirname(file), file]))].map(([folder, config]) => ({
    folder,
    config,
  }));
}

/** As `sitesOf`, for a framework that needs no config file. */
export function sitesOrRoot(app: AppScan, config: RegExp, library: string): Site[] {
  const sites = sitesOf(app, config);
  return sites.length === 0 && app.ownDependencies.includes(library) ? [{ folder: app.path }] : sites;
}

/** The first of the folders that has a file. */
export function firstFolder(app: AppScan, { folder }: Site, candidates: string[]): string | undefined {
  const paths = candidates.map((candidate) => posix.join(folder, candidate, '.'));
  return paths.find((path) => app.ownFiles.some((file) => isInside(path, file)));
}

export function routeFiles(app: AppScan, folder: string | undefined, extension: RegExp): RouteFile[] {
  if (folder === undefined) return [];
  return app.ownFiles
    .filter((file) => isInside(folder, file) && extension.test(file))
    .map((file) => {
      const folders = (folder === '.' ? file : file.slice(folder.length + 1)).split('/');
      return { file, line: 1, name: folders.pop()?.replace(extension, '') ?? '', folders };
    });
}

/** Finds the layouts in a route's folder and in those above it. */
export function layoutsAround(layouts: RouteFile[]): (route: RouteFile) => string[] {
  const byFolder = new Map<string, string[]>();
  for (const { folders, file } of layouts) {
    byFolder.set(folders.join('/'), [...(byFolder.get(folders.join('/')) ?? []), file]);
  }
  return ({ folders }) => [...folders, ''].flatMap((_, depth) => byFolder.get(folders.slice(0, depth).join('/')) ?? []);
}

/** Configs are wrapped in plugins and functions, so a setting is found by its key, wherever that is. */
export function setting(app: AppScan, config: string | undefined, key: string): Value {
  const { program } = scriptOf(app);
  const mentions = config !== undefined && app.sources.text(config)?.includes(key);
  const entries = mentions
    ? app.sources.tree(config)?.descendantsOfType(['pair', 'shorthand_property_identifier', 'method_definition'])
    : [];
  const values = (entries ?? [])
    .filter((entry) => (field(entry, 'key') ?? field(entry, 'name') ?? entry).text.replace(/['"]/g, '') === key)
    .map((entry) => program.value(field(entry, 'value') ?? entry));
  return values.find((value) => !value.is(false)) ?? program.unknown;
}

/** The prefix of every route. One that only the environment gives is taken to be unset. */
export function basePath(app: AppScan, value: Value): string {
  const text = value.text();
  if (text === undefined && value.node && !/\benv\b/.test(value.result().node?.text ?? '')) {
    app.addGap(value.node, 'routes', `The prefix ${quoted(value)} could not be worked out, and was left out.`);
  }
  return text ?? '';
}

export function exportsOf(app: AppScan, file: string): Map<string, Value> {
  return scriptOf(app).program.module(file).entries();
}

/** An API route whose file exports a handler for each method. */
export function addHandlers(app: AppScan, at: RouteFile, path: string, handlers: [string, Value][]): void {
  if (handlers.length === 0) app.addGap(at, 'routes', 'No handler was found, so the methods are not known.');
  const methods = handlers.length > 0 ? handlers.map(([method]) => method) : ['ALL'];
  app.addApi(at, path, methods, { source: handlers.flatMap(([, handler]) => sourceFiles(handler)) });
}

/** The methods that one handler for all of them tells apart. */
export function methodsTested(code: string): string[] {
  const tests = /\bmethod\b[\w.?()]*\s*[!=]==?\s*['"`](\w+)|\bcase\s+['"`]([A-Z]+)['"`]|\b([A-Z]+)\s*:\s/g;
  const listed = /\b(?:allowedM|m)ethods\s*[:=]\s*\[([^\]]*)\]/.exec(code)?.[1]?.match(/\w+/g) ?? [];
  const compared = [...code.matchAll(tests)].map((match) => match[1] ?? match[2] ?? match[3] ?? '');
  const named = [...listed, ...compared].map((name) => name.toUpperCase());
  const methods = [...new Set(named.filter((name) => METHOD.test(name)))];
  // A handler that only answers preflights specially takes anything else.
  return methods.some((method) => !/^(OPTIONS|HEAD)$/.test(method)) ? methods : ['ALL'];
}

/** `[id]`, `[[id]]`, `[...rest]` and `[[...rest]]`, as Next.js, Nuxt and SvelteKit write them. */
export function bracketSegment(segment: string): string {
  if (/^\(.*\)$/.test(segment)) return '';
  if (segment.includes('[...')) return segment.startsWith('[[') ? '*?' : '*';
  const plain = segment.replace(/\[+([\w-]+)(=\w+)?\]+/g, (_, name: string) => `:${name.replaceAll('-', '_')}`);
  return /^\[\[[^\]]+\]\]$/.test(segment) ? `${plain}?` : plain;
}
