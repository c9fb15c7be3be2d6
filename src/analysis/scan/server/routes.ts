// What the frameworks of Python, Ruby and PHP share in reporting a route.
import type { Place } from '../../syntax/sources.ts';
import type { AppScan } from '../app-scan.ts';

export interface Handler {
  methods: string[];
  /** Whether its GET answers with a page. */
  renders: boolean;
  file?: string;
}

export const VERBS = ['get', 'post', 'put', 'patch', 'delete', 'head', 'options'];

/** The GET of a handler that renders is a page, and its other methods are API routes. */
export function addRoute(app: AppScan, at: Place, path: string, { methods, renders, file }: Handler): void {
  const isRead = (method: string): boolean => /^(get|head|all)$/i.test(method);
  const isPage = renders && !looksLikeApi(path) && methods.some(isRead);
  const others = isPage ? methods.filter((method) => !isRead(method)) : methods;

  if (isPage) app.addPage(at, path, { source: [file] });
  if (others.length > 0) app.addApi(at, path, others, { source: [file] });
}

/** Libraries that add routes of their own once they are installed. */
export function addLibraryGaps(app: AppScan, libraries: string[], manifest: RegExp): void {
  const file = app.files.find((path) => manifest.test(path)) ?? app.path;
  for (const library of libraries) if (app.dependencies.has(library)) addUnlisted(app, { file, line: 1 }, library);
}

export function addUnlisted(app: AppScan, at: Place, adder: string): void {
  app.addGap(at, 'routes', `The routes that ${adder} adds are not listed.`);
}

export function addUnknownLoop(app: AppScan, at: Place): void {
  app.addGap(at, 'routes', 'A loop adds routes here for items that are known only when the app runs.');
}

export function addUnknownPath(app: AppScan, at: Place): void {
  app.addGap(at, 'routes', 'A path or prefix is computed when the app runs, so the routes here are not listed.');
}

const looksLikeApi = (path: string): boolean =>
  /^\/*api$|(^|\/)api\/+[^/]|\.(json|xml|rss|atom|txt|png|js|css)$/.test(path);
