// Which scanned route an address belongs to.

import { escapeRegExp, urlDecoded } from '../../project/text.ts';
import type { ApiRoute } from './inventory.ts';

const VARYING = /^(:.+|\[[^.].*\]|\{.+\}|<.+>|\$.+)$/;
const CATCH_ALL = /^(\*.*|\[+\.\.\..*|\$)$/;

/** The segments of an address, or of a route as people write one: `GET /a/{id}?x=1`, `/#/a/[id]`. */
export function segmentsOf(address: string): string[] {
  const [path = '', hash = ''] = address
    .trim()
    .replace(/^[A-Z]+(\s*[,|/]\s*[A-Z]+)*\s+/, '')
    .split('#');
  return (/^!?\//.test(hash) ? hash.replace(/^!/, '') : path)
    .replace(/\?(?!\/|$).*/, '')
    .split('/')
    .filter(Boolean)
    .map((segment) =>
      CATCH_ALL.test(segment) ? '*' : VARYING.test(segment) ? ':' : urlDecoded(segment).normalize('NFC'),
    );
}

/** The same for two spellings of one route. */
export const shapeOf = (path: string): string => `/${segmentsOf(path).join('/')}`;

/** A segment such as `report-:year.csv` varies in part. */
function fitsSegment(pattern: string, segment: string): boolean {
  if (pattern === ':') return segment !== '*';
  const fixedParts = pattern.split(/:\w+/).map(escapeRegExp);
  return new RegExp(`^${fixedParts.join('.+')}$`, 's').test(segment);
}

function fits(pattern: string[], segments: string[]): boolean {
  const rest = pattern.indexOf('*');
  const fixed = rest < 0 ? pattern : pattern.slice(0, rest);
  const hasRoom = rest < 0 ? segments.length === fixed.length : segments.length >= fixed.length;
  return hasRoom && fixed.every((part, index) => fitsSegment(part, segments[index] ?? ''));
}

/** Sorts as routers choose: from the left, a fixed segment before a varying one before a catch-all. */
const rank = (pattern: string[]): string => pattern.map((part) => (part === '*' ? 2 : part === ':' ? 1 : 0)).join('');

/** The most specific routes that fit. There are several where one path is declared in several places. */
export function matchRoutes<T extends { path: string }>(routes: T[], address: string): T[] {
  const segments = segmentsOf(address);
  const fitting = routes
    .map((route) => ({ route, pattern: segmentsOf(route.path) }))
    .filter(({ pattern }) => fits(pattern, segments))
    .map(({ route, pattern }) => ({ route, order: rank(pattern) }));
  const [best] = fitting.map(({ order }) => order).sort();
  return fitting.filter(({ order }) => order === best).map(({ route }) => route);
}

export const takesMethod = ({ methods }: Pick<ApiRoute, 'methods'>, method: string): boolean =>
  methods.includes(method) || methods.includes('ALL');
