// Where the sweep goes, and where it never does.
import { matchRoutes, segmentsOf } from '../analysis/scan/match.ts';
import { escapeRegExp } from '../project/text.ts';
import { stemOf } from '../runtime/ids.ts';
import type { Create, Data } from '../runtime/values.ts';
import type { Route } from './types.ts';

const FILE = /\.(?!html?$|php$|aspx?$|jsp$)[a-z][a-z\d]{1,4}$/i;

export const isFile = (address: string): boolean => FILE.test(segmentsOf(address).at(-1) ?? '');

/** Without an anchor. The route of a hash router stays. */
export const addressIn = ({ pathname, search, hash }: URL): string =>
  pathname + search + (/^#!?\/./.test(hash) ? hash : '');

export const pathOf = (address: string): string => `/${segmentsOf(address).join('/')}`;

/** A catch-all fits every address, so it says nothing about one. */
export const scannedRoute = (routes: Route[], address: string): Route | undefined =>
  matchRoutes(routes, address).find(({ path }) => path !== '/*');

export const routeOf = (routes: Route[], address: string): string =>
  scannedRoute(routes, address)?.path ?? pathOf(address).replace(/(?<=\/)(\d+|(?=[^/]*\d)[\w-]{16,})(?=\/|$)/g, ':id');

/** `*` stands for anything, and `/a/**` for `/a` too. */
export function isAmong(patterns: string[], address: string): boolean {
  return patterns.some((pattern) => {
    const parts = pattern.replace(/^\/#!?(?=\/)|(?<=.)\/(\*\*)?$/g, '').split(/(\*+|:\w+)/);
    const source = parts.map((part, index) =>
      index % 2 === 0 ? escapeRegExp(part) : part[0] === '*' ? '.*' : '[^/]+',
    );
    return new RegExp(`^${source.join('')}${pattern.endsWith('/**') ? '(/.*)?' : ''}$`).test(pathOf(address));
  });
}

/** `/:code` means what that route serves, and not a `/settings` that has a route of its own. */
export function isPublic(patterns: string[], routes: Route[], address: string): boolean {
  const served = segmentsOf(scannedRoute(routes, address)?.path ?? '');
  const isOfAnother = (pattern: string): boolean =>
    segmentsOf(pattern).some((part, index) => part.startsWith(':') && /^[^:*]+$/.test(served[index] ?? ''));
  return isAmong(
    patterns.filter((pattern) => !isOfAnother(pattern)),
    address,
  );
}

const bare = (name: string): string =>
  name
    .toLowerCase()
    .replace(/[^a-z]/g, '')
    .replace(/(ie|e)?s$|[ey]$/, '');

export interface Filled {
  address: string;
  /** The same with tokens. */
  written: string;
  /** The stem of the tokens of the last record that it names. */
  stem?: string;
}

/**
 * A route with each `:name` filled from the first seeded record of the model that it names, as `/rooms/:id` and
 * `:roomId` do. Nothing else is tried, since the same number may be the id of a record that we did not seed.
 */
export function fill({ path, hash }: Route, create: Create = {}, data: Data = {}): Filled | undefined {
  const segments = path.split('/');
  let stem: string | undefined;
  const parts = segments.map((segment, index) => {
    if (!/[:*]/.test(segment)) return [segment, segment];
    const [, owner, field = ''] =
      /^:(?:(\w+?)_?(?=(?:id|slug)$))??(id|slug|[a-z]+)$/i.exec(
        segment.replace(/^:pk$/, ':id').replace(/([a-z])(Id|Slug)$/, '$1_$2'),
      ) ?? [];
    const [, records] =
      Object.entries(create).find(([model]) => bare(model) === bare(owner ?? segments[index - 1] ?? '')) ?? [];
    stem = stemOf(String(records?.find(({ _alias }) => _alias)?._alias ?? ''));
    const token = `${stem}.${field.toLowerCase()}`;
    return Object.hasOwn(data, token) ? [encodeURIComponent(data[token] ?? ''), `{{${token}}}`] : undefined;
  });
  const joined = (form: number): string =>
    (hash && path !== '/' ? '/#' : '') + parts.map((part) => part?.[form]).join('/');
  return parts.every(Boolean) ? { address: joined(0), written: joined(1), stem } : undefined;
}
