import { routeNames } from '../../scan/coverage.ts';
import { features } from '../artifacts.ts';
import type { Context } from '../context.ts';
import { inventoryOf } from '../inventory/index.ts';
import { allRoutes, routesOfFeature } from '../inventory/routes.ts';
import { namesOf } from '../results/coverage.ts';
import { validTests } from '../suite.ts';
import { count, sameName } from '../words.ts';
import { topicsOf } from './topics.ts';

/** The features with the largest share of routes that no test reached, and then with the fewest tests. */
export function leastCovered(context: Context): { name: string; coverage: string }[] {
  const { evidence } = context;
  const inventory = inventoryOf(context);
  const results = [evidence.steps.tests, ...topicsOf(evidence)].flatMap((record) => record.results ?? []);
  const reached = [...new Map(results.map(({ file, reached }) => [file, namesOf(reached)])).values()];
  const all = features.read(context).value?.features;
  if (!all) return inventory.pages.map(({ path }) => ({ name: path, coverage: 'A page with no test here.' }));
  return all
    .map((feature) => {
      const own = routesOfFeature(allRoutes(inventory), feature);
      const names = namesOf(
        routeNames({
          pages: own.filter((route) => !('methods' in route)),
          api: own.filter((route) => 'methods' in route),
        }),
      );
      const missed = names.filter((name) => !reached.some((routes) => routes.includes(name))).length;
      // With no scanned route, the tests of its flow are all there is to go by.
      const tests = names.length
        ? reached.filter((routes) => routes.some((name) => names.includes(name))).length
        : validTests(context).filter(({ flow }) => sameName(flow, feature.flow ?? feature.name)).length;
      const gap = missed > 0 ? `, and none reaches ${missed} of its ${count(names.length, 'route')}` : '';
      const share = tests === 0 ? 1 : missed / (names.length || 1);
      return { name: feature.name, coverage: `${count(tests, 'test')}${gap}.`, share, tests, core: feature.core };
    })
    .sort((a, b) => b.share - a.share || a.tests - b.tests || Number(b.core) - Number(a.core));
}
