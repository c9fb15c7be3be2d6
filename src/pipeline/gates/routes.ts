import { type Diagnostic, error } from '../../../validators/diagnostic.ts';
import { features } from '../artifacts.ts';
import type { Context } from '../context.ts';
import { gapsIn, inventoryOf } from '../inventory/index.ts';
import { allRoutes, isRoute, type Route, routeLabel, routesNamed, unaccountedRoutes } from '../inventory/routes.ts';
import { NotRun, need } from './gate.ts';

const SKIP = `list it under "skipped" in ${features.file} as {"path", "reason"}`;

/** Only a scan with no gaps can say that a route does not exist. */
function inventedRoutes(context: Context, routes: Route[]): Diagnostic[] {
  const { features: all, skipped, lineOf } = need(context, features);
  if (gapsIn(context, 'routes').length > 0) return [];
  const isUnknown = (path: string): boolean =>
    isRoute(path) && routesNamed(routes, path).length === 0 && !skipped.some((entry) => entry.path === path);
  return all.flatMap((feature, index) =>
    [feature.path, ...(feature.routes ?? [])].filter(isUnknown).map((path) =>
      error({
        code: 'knowledge.unknown-route',
        file: features.file,
        line: lineOf(['features', index]),
        message: `The scanner found no route ${path}.`,
        fix: `Correct it. If the app does have it, also ${SKIP}.`,
      }),
    ),
  );
}

export function everyRouteIsAccountedFor(context: Context): Diagnostic[] {
  const routes = allRoutes(inventoryOf(context));
  if (routes.length === 0)
    throw new NotRun("The scanner found no routes, so the list is the agent's own.", { optional: true });
  const missing = unaccountedRoutes(routes, need(context, features)).map((route) =>
    error({
      code: 'knowledge.unaccounted-route',
      file: route.file,
      line: route.line,
      message: `${routeLabel(route)} belongs to no feature.`,
      fix: `Give it a feature, add it to the "routes" of the feature that uses it, or ${SKIP}.`,
    }),
  );
  return [...missing, ...inventedRoutes(context, routes)];
}
