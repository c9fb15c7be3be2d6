import { some } from '../pipeline/words.ts';
import type { TestResult } from '../runner/index.ts';
import { type Coverage, coverageLine, coverageOf, routesReached, withoutEndpoint } from '../scan/coverage.ts';
import { scanApp } from '../scan/index.ts';

/** Against the app as it is now. Undefined where the scanner finds no routes. */
export async function measureCoverage(
  root: string,
  endpoint: string | undefined,
  tests: TestResult[],
): Promise<Coverage | undefined> {
  const routes = withoutEndpoint(await scanApp(root), endpoint);
  if (routes.pages.length + routes.api.length === 0) return undefined;
  return coverageOf(
    routes,
    tests.map(({ reached }) => routesReached(routes, reached)),
  );
}

export function describeCoverage(coverage: Coverage): string[] {
  const missed = [...coverage.missed.pages, ...coverage.missed.api];
  return [coverageLine(coverage), ...(missed.length > 0 ? [`Not reached: ${some(missed, 30)}.`] : [])];
}
