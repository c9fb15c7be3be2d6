// Which scanned routes features.json accounts for.
import type { Feature, Features } from '../../../validators/features.ts';
import type { ApiRoute, Inventory, Page } from '../../analysis/scan/inventory.ts';
import { matchRoutes, segmentsOf, shapeOf } from '../../analysis/scan/match.ts';

export type Route = Page | ApiRoute;

const SUBTREE = /\/\*\*$/;

export const allRoutes = ({ pages, api }: Inventory): Route[] => [...pages, ...api];
export const isRoute = (path: string): boolean => /^([A-Z]+(\s*[,|/]\s*[A-Z]+)*\s+)?#?\//.test(path.trim());

/** Of a route's name. A page's has none, and is a GET. */
export const methodOf = (name: string): string => /^[A-Z]+(?= )/.exec(name)?.[0] ?? 'GET';

export function routeLabel(route: Route): string {
  return 'methods' in route ? `${route.methods.join(',')} ${route.path}` : `${route.hash ? '/#' : ''}${route.path}`;
}

export const routeLine = (route: Route): string => `${routeLabel(route)} (${route.file})`;

/** `/admin/**` names a route and all below it. `/**` would account for everything unseen, so it names nothing. */
export function routesNamed(routes: Route[], path: string): Route[] {
  if (!isRoute(path)) return [];
  if (!SUBTREE.test(path)) return matchRoutes(routes, path);
  const top = path.replace(SUBTREE, '');
  if (segmentsOf(top).length === 0) return [];
  return routes.filter((route) => `${shapeOf(route.path)}/`.startsWith(`${shapeOf(top)}/`));
}

export function routesOfFeature(routes: Route[], { path, routes: more = [] }: Feature): Route[] {
  return [path, ...more].flatMap((named) => routesNamed(routes, named));
}

export function skippedRoutes(routes: Route[], { skipped }: Features): Route[] {
  return skipped.flatMap(({ path }) => routesNamed(routes, path));
}

export function unaccountedRoutes(routes: Route[], features: Features | undefined): Route[] {
  if (!features) return routes;
  const owned = features.features.flatMap((feature) => routesOfFeature(routes, feature));
  const accounted = new Set([...owned, ...skippedRoutes(routes, features)]);
  return routes.filter((route) => !accounted.has(route));
}
