// The scanned routes that the tests reached on this machine, and those that they did not.
import { readResults } from '../../runner/results.ts';
import type { TestResult } from '../../runner/types.ts';
import {
  type Coverage,
  coverageOf,
  type RouteNames,
  type Routes,
  routeNames,
  routesReached,
} from '../../scan/coverage.ts';
import type { FlowBudget } from '../budget.ts';
import type { Context } from '../context.ts';
import type { KeptResult } from '../evidence/schema.ts';
import { inventoryOf } from '../inventory/index.ts';
import { allRoutes, type Route, routesOfFeature } from '../inventory/routes.ts';

export function keptResult(routes: Routes, { file, result, proof, reached: visits }: TestResult): KeptResult {
  const reached = routesReached(routes, visits);
  const fetched = visits.requests.filter(({ method }) => method === 'GET').map(({ path }) => path);
  const asked = routesReached(routes, { pages: fetched, requests: [] }).pages.filter(
    (page) => !reached.pages.includes(page),
  );
  return { file, result, ...(proof && { proof }), reached, ...(asked.length > 0 && { asked }) };
}

export function latestResults(context: Context): KeptResult[] {
  return readResults(context.root).map((result) => keptResult(inventoryOf(context), result));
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
