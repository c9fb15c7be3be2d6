// The scanned routes that the tests reached on this machine, and those that they did not.

import {
  type Coverage,
  coverageOf,
  type RouteNames,
  type Routes,
  routeAddress,
  routeNames,
  routesReached,
} from '../../analysis/scan/coverage.ts';
import { readResults } from '../../engine/results.ts';
import type { TestResult } from '../../engine/types.ts';
import type { FaultResult } from '../../faults/verdict.ts';
import type { FlowBudget } from '../budget.ts';
import type { Context } from '../context.ts';
import type { KeptResult } from '../evidence/schema.ts';
import { inventoryOf } from '../inventory/index.ts';
import { allRoutes, type Route, routesOfFeature } from '../inventory/routes.ts';

export type Tally = Pick<KeptResult, 'caught' | 'survivors' | 'readsBack'>;

export function tallied(faults: FaultResult[]): Tally {
  const readsBack = [...new Set(faults.flatMap(({ caught, of }) => (caught && of) || []))];
  const survivors = faults.flatMap(({ caught, isUnjudged: _isUnjudged, ...fault }) => (caught ? [] : fault));
  return {
    caught: faults.length - survivors.length,
    ...(survivors.length > 0 && { survivors }),
    ...(readsBack.length > 0 && { readsBack }),
  };
}

/** How many faults these tests caught, of how many. */
export function faultsCaught(results: Tally[]): [caught: number, tried: number] {
  const caught = results.reduce((sum, result) => sum + (result.caught ?? 0), 0);
  return [caught, caught + results.flatMap(({ survivors = [] }) => survivors).length];
}

export function keptResult(routes: Routes, { file, result, proof, faults, reached: visits }: TestResult): KeptResult {
  const reached = routesReached(routes, visits);
  const fetched = visits.requests
    .filter(({ method }) => method === 'GET')
    .map(({ path }) => routeAddress(routes, path));
  const { pages } = routesReached(routes, { pages: fetched, requests: [] });
  const asked = pages.filter((page) => !reached.pages.includes(page));
  return {
    file,
    result,
    ...(proof && { proof }),
    ...(faults && tallied(faults)),
    reached,
    ...(asked.length > 0 && { asked }),
  };
}

export function latestResults(context: Context): KeptResult[] {
  return readResults(context.root).map((result) => keptResult(inventoryOf(context), result));
}

/** A test that fails has shown nothing about the routes that it passed through. */
export function suiteCoverage(context: Context, results = latestResults(context)): Coverage {
  const sound = results.filter(({ result }) => result === 'passed' || result === 'suspected-bug');
  const byTest = sound.map(({ reached }) => reached);
  return coverageOf(inventoryOf(context), byTest);
}

export function routesOfFlow(context: Context, flow: FlowBudget): Route[] {
  const routes = allRoutes(inventoryOf(context));
  return [...new Set(flow.features.flatMap((feature) => routesOfFeature(routes, feature)))];
}

export const namesOf = ({ pages, api }: RouteNames): string[] => [...pages, ...api];

export function namesOfRoutes(routes: Route[]): string[] {
  const [pages, api] = [routes.filter((route) => !('methods' in route)), routes.filter((route) => 'methods' in route)];
  return namesOf(routeNames({ pages, api }));
}

export function missedInFlow(context: Context, flow: FlowBudget, { missed }: Coverage): string[] {
  const isMissed = new Set(namesOf(missed));
  return namesOfRoutes(routesOfFlow(context, flow)).filter((name) => isMissed.has(name));
}
