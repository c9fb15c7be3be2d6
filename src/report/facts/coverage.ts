// The scanned routes by flow and feature, each with the number of tests that reached it.

import type { Inventory } from '../../analysis/scan/inventory.ts';
import { features, knowledge } from '../../artifacts/read.ts';
import type { Context } from '../../pipeline/context.ts';
import {
  allRoutes,
  type Route,
  routesNamed,
  routesOfFeature,
  unaccountedRoutes,
} from '../../pipeline/inventory/routes.ts';
import { namesOf, namesOfRoutes } from '../../pipeline/results/coverage.ts';
import { sameName } from '../../pipeline/words.ts';
import { type TestFacts, withResult } from './tests.ts';

export interface RouteFacts {
  name: string;
  tests: number;
}

export interface FlowFacts {
  name: string;
  isCore: boolean;
  tests: TestFacts[];
  features: { name: string; routes: RouteFacts[] }[];
}

export interface CoverageFacts {
  /** Some test has a result. */
  isMeasured: boolean;
  routes: RouteFacts[];
  flows: FlowFacts[];
  /** The routes of no feature, by the reason for that. */
  others: { reason: string; routes: RouteFacts[] }[];
  /** How many places the scanner could not resolve. */
  gaps: number;
}

export function readCoverage(context: Context, inventory: Inventory, tests: TestFacts[]): CoverageFacts {
  const visits = new Map<string, number>();
  // A test that fails has shown nothing about the routes that it passed through.
  for (const { reached } of withResult(tests, 'passed', 'suspected-bug'))
    for (const name of namesOf(reached)) visits.set(name, (visits.get(name) ?? 0) + 1);
  const counted = (routes: Route[]): RouteFacts[] =>
    namesOfRoutes(routes).map((name) => ({ name, tests: visits.get(name) ?? 0 }));

  const all = allRoutes(inventory);
  const listed = features.read(context).value;
  const declared = knowledge.read(context).value?.core_flows ?? [];
  const flows = declared.map(({ feature: name, core }): FlowFacts => ({ name, isCore: core, tests: [], features: [] }));
  for (const feature of listed?.features ?? []) {
    const name = feature.flow ?? feature.name;
    if (!flows.some((flow) => sameName(flow.name, name)))
      flows.push({ name, isCore: feature.core, tests: [], features: [] });
    flows
      .find((flow) => sameName(flow.name, name))
      ?.features.push({ name: feature.name, routes: counted(routesOfFeature(all, feature)) });
  }
  for (const flow of flows) flow.tests = tests.filter(({ group }) => sameName(group, flow.name));

  const others = [
    ...(listed?.skipped ?? []).map(({ path, reason }) => ({
      reason: `Skipped: ${reason}`,
      routes: counted(routesNamed(all, path)),
    })),
    { reason: 'Not assigned', routes: counted(unaccountedRoutes(all, listed)) },
  ];
  return {
    isMeasured: withResult(tests, 'not-run', 'not-runnable').length < tests.length,
    routes: counted(all),
    flows,
    others: others.filter(({ routes }) => routes.length > 0),
    gaps: inventory.gaps.filter(({ kind }) => kind !== 'models' && kind !== 'creators').length,
  };
}

export const reached = (routes: RouteFacts[]): RouteFacts[] => routes.filter(({ tests }) => tests > 0);
