import type { AppScan } from '../../app-scan.ts';
import { joinPath } from '../../paths.ts';
import { plainPath } from '../route-path.ts';
import { bracketSegment, type RouteFile } from './route-files.ts';

export interface PageOptions {
  base: string;
  hash?: boolean;
  /** How a framework's own convention differs from brackets. */
  respell?: (segment: string) => string;
  /** The files around a page, by the name of its layout. */
  shell?: (layout: string) => (string | undefined)[];
}

const META = /\bdefinePage(?:Meta)?\(\s*\{((?:[^{}]|\{[^{}]*\})*)/;

/** A folder of pages, as Nuxt and the file-based plugins of Vue Router read it. */
export function addVuePages(app: AppScan, files: RouteFile[], { base, hash, respell, shell }: PageOptions): void {
  const byName = new Map(files.map(({ folders, name, file }) => [[...folders, name].join('/'), file]));
  for (const route of files) {
    const parts = [...route.folders, route.name.replace(/\.(client|server)$/, '')];
    // A file beside a folder of its name is the layout of that folder's pages.
    const isLayout = byName.has([...parts, 'index'].join('/'));
    if (isLayout || parts.some((part) => part.startsWith('-'))) continue;
    const meta = META.exec(app.sources.text(route.file) ?? '')?.[1]?.replace(/\{[^{}]*\}/g, '') ?? '';
    const given = (key: string): string | undefined => new RegExp(`\\b${key}:\\s*['"]([^'"]+)`).exec(meta)?.[1];
    const segments = parts.map((part) => (part === 'index' ? '' : bracketSegment(respell?.(part) ?? part)));
    const custom = given('path');
    const path = custom?.startsWith('/') ? plainPath(custom) : segments.join('/').replace(/\*$/, '*?');
    const parents = route.folders.map((_, depth) => byName.get(parts.slice(0, depth + 1).join('/')));
    const source = [...(shell?.(given('layout') ?? 'default') ?? []), ...parents];
    app.addPage(route, `${joinPath(base)}/${path}`, { hash, source });
  }
}
