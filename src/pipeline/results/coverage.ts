// The scanned routes that the tests reached on this machine, and those that they did not.
import { readResults } from '../../runner/results.ts';
import { type Coverage, coverageOf, type RouteNames, routeNames, routesReached } from '../../scan/coverage.ts';
import type { FlowBudget } from '../budget.ts';
import type { Context } from '../context.ts';
import type { KeptResult } from '../evidence/schema.ts';
import { inventoryOf } from '../inventory/index.ts';
import { allRoutes, type Route, routesOfFeature } from '../inventory/routes.ts';

export function latestResults(context: Context): KeptResult[] {
  return readResults(context.root).map(({ file, result, proof, reached }) => ({
    file,
    result,
    ...(proof && { proof }),
    reached: routesReached(inventoryOf(context), reached),
  }));
}

/** A test that fails has shown nothing about the routes that it passed through. */
export function suiteCoverage(context: Context, results: KeptResult[]): Coverage {
  const sound = results.filter(({ result }) => result === 'passed' || result === 'suspected-bug');
  return coverageOf(
    inventoryOf(context),
    sound.map(({ reached }) => reached),
  );
}

export function routesOfFlow(context: Context, flow: FlowBudget): Route[] {
  const routes = allRoutes(inventoryOf(context));
  return [...new Set(flow.features.flatMap((feature) => routesOfFeature(routes, feature)))];
}

export const namesOf = ({ pages, api }: RouteNames): string[] => [...pages, ...api];

export function missedInFlow(context: Context, flow: FlowBudget, { missed }: Coverage): string[] {
  const own = routesOfFlow(context, flow);
  const [pages, api] = [own.filter((route) => !('methods' in route)), own.filter((route) => 'methods' in route)];
  const isMissed = new Set(namesOf(missed));
  return namesOf(routeNames({ pages, api })).filter((name) => isMissed.has(name));
}
