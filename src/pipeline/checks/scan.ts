// The lists of steps 1 and 2, held against the scan.
import { type Diagnostic, error, warning } from '../../../validators/diagnostic.ts';
import { audit, features } from '../../artifacts/read.ts';
import { readSource } from '../../project/app-files.ts';
import type { Context } from '../context.ts';
import { gapsIn, inventoryOf } from '../inventory/index.ts';
import { modelsNamed, unaccountedModels, usesDjangosUser } from '../inventory/models.ts';
import { allRoutes, isRoute, type Route, routeLabel, routesNamed, unaccountedRoutes } from '../inventory/routes.ts';
import { NotApplicable, need } from './check.ts';

const SKIP = `list it under "skipped" in ${features.file} as {"path", "reason"}`;

/** Only a scan with no gaps can say that a route does not exist. */
function inventedRoutes(context: Context, routes: Route[]): Diagnostic[] {
  const { features: all, skipped } = need(context, features);
  if (gapsIn(context, 'routes').length > 0) return [];
  const isUnknown = (path: string): boolean =>
    isRoute(path) && routesNamed(routes, path).length === 0 && !skipped.some((entry) => entry.path === path);
  return all.flatMap((feature, index) =>
    [feature.path, ...(feature.routes ?? [])].filter(isUnknown).map((path) => {
      const message = `The scanner found no route ${path}.`;
      const fix = `Correct it. If the app does have it, also ${SKIP}.`;
      return error({ ...features.at(context, 'features', index), code: 'knowledge.unknown-route', message, fix });
    }),
  );
}

export function everyRouteIsAccountedFor(context: Context): Diagnostic[] {
  const routes = allRoutes(inventoryOf(context));
  if (routes.length === 0) throw new NotApplicable("The scanner found no routes, so the list is the agent's own.");
  const fix = `Give it a feature, add it to the "routes" of the feature that uses it, or ${SKIP}.`;
  const missing = unaccountedRoutes(routes, need(context, features)).map((route) => {
    const message = `${routeLabel(route)} belongs to no feature.`;
    return error({ code: 'knowledge.unaccounted-route', file: route.file, line: route.line, message, fix });
  });
  return [...missing, ...inventedRoutes(context, routes)];
}

/** The tables that an association names and the ORM makes by itself. */
function joinTables(context: Context): string[] {
  const files = new Set(inventoryOf(context).models.map(({ file }) => file));
  const text = [...files].map((file) => readSource(context.root, file) ?? '').join('\n');
  return [...text.matchAll(/\b(?:through|join_table)\s*[:=]\s*["':](\w+)/g)].map(([, name = '']) => name);
}

/** A warning, because a join table that no code names is a fair entry and no scanned model. */
function unscannedModels(context: Context): Diagnostic[] {
  if (gapsIn(context, 'models').length > 0) return [];
  const known = [...joinTables(context), ...(usesDjangosUser(inventoryOf(context)) ? ['User'] : [])];
  return need(context, audit).models.flatMap(({ name }, index) => {
    if (known.includes(name) || modelsNamed(inventoryOf(context).models, name).length > 0) return [];
    const message = `The scanner found no model ${name}, so its fields will not be checked.`;
    const fix = "Keep it if it is a table that the ORM makes by itself. Otherwise use the code's name for it.";
    return warning({ ...audit.at(context, 'models', index), code: 'audit.unscanned-model', message, fix });
  });
}

export function everyModelIsAccountedFor(context: Context): Diagnostic[] {
  const { models } = inventoryOf(context);
  if (models.length === 0) throw new NotApplicable("The scanner found no models, so the list is the agent's own.");
  const fix = `Add it to \`models\` in ${audit.file}, or to \`skipped\` with the reason.`;
  const missing = unaccountedModels(models, need(context, audit)).map(({ name, file, line }) =>
    error({ code: 'audit.unaccounted-model', file, line, message: `The model ${name} is not in the audit.`, fix }),
  );
  return [...missing, ...unscannedModels(context)];
}
