// What the frameworks that make routes from file names have in common.

import { posix } from 'node:path';
import { groupBy } from '../../../../project/collections.ts';
import type { Value } from '../../../syntax/js/values/value.ts';
import { field } from '../../../syntax/nodes.ts';
import type { AppScan, At } from '../../app-scan.ts';
import { isInside } from '../../paths.ts';
import { addGap, quoted, scriptOf } from '../script.ts';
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
export class Site {
  constructor(
    readonly app: AppScan,
    readonly folder: string,
    readonly config?: string,
  ) {}

  /** The first of the paths that is, or has, a file. */
  find(candidates: string[]): string | undefined {
    const paths = candidates.map((candidate) => posix.join(this.folder, candidate, '.'));
    return paths.find((path) => this.app.ownFiles.some((file) => isInside(path, file)));
  }

  /** Configs are wrapped in plugins and functions, so a setting is found by its key, wherever that is. */
  setting(key: string): Value {
    const { program } = scriptOf(this.app);
    const root =
      this.config && program.sources.text(this.config)?.includes(key) ? program.sources.tree(this.config) : undefined;
    const values = (root?.descendantsOfType(['pair', 'shorthand_property_identifier', 'method_definition']) ?? [])
      .filter((entry) => (field(entry, 'key') ?? field(entry, 'name') ?? entry).text.replace(/['"]/g, '') === key)
      .map((entry) => program.value(field(entry, 'value') ?? entry));
    return values.find((value) => !value.is(false)) ?? program.unknown;
  }

  /** The prefix of every route, by the keys of its setting. One that only the environment gives is taken to be unset. */
  basePath(key: string, inner?: string): string {
    const value = inner ? this.setting(key).get(inner) : this.setting(key);
    if (value.text() === undefined && !/\benv\b/.test(value.result().code)) {
      addGap(this.app, value, 'routes', `The prefix ${quoted(value)} could not be worked out, and was left out.`);
    }
    return value.text() ?? '';
  }
}

/** The folders with a config file. The framework needs none, so without one it is the app's own folder. */
export function sitesOf(app: AppScan, config: RegExp, library: string): Site[] {
  const configs = app.ownFiles.filter((file) => config.test(posix.basename(file)));
  if (configs.length === 0) return app.ownDependencies.includes(library) ? [new Site(app, app.path)] : [];
  const byFolder = new Map(configs.map((file) => [posix.dirname(file), file]));
  return [...byFolder].map(([folder, file]) => new Site(app, folder, file));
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
  const byFolder = groupBy(layouts, ({ folders }) => folders.join('/'));
  const filesIn = (folders: string[]): string[] => byFolder.get(folders.join('/'))?.map(({ file }) => file) ?? [];
  return ({ folders }) => [...folders, ''].flatMap((_, depth) => filesIn(folders.slice(0, depth)));
}

export function exportsOf(app: AppScan, file: string): Map<string, Value> {
  return scriptOf(app).program.module(file).entries();
}

/** An API route with a handler for each method. `anyMethod` is the name of the one that takes all others. */
export function addHandlers(app: AppScan, at: At, path: string, named: Map<string, Value>, anyMethod?: string): void {
  const handlers = [...named].filter(([name]) => METHOD.test(name) || name === anyMethod);
  if (handlers.length === 0) app.addGap(at, 'routes', 'No handler was found, so the methods are not known.');
  const methods = handlers.length > 0 ? handlers.map(([name]) => (name === anyMethod ? 'ALL' : name)) : ['ALL'];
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
