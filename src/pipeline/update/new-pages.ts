import { type Diagnostic, error } from '../../../validators/diagnostic.ts';
import { PATHS } from '../../../validators/paths.ts';
import type { Coverage } from '../../scan/coverage.ts';
import { features } from '../artifacts.ts';
import { JOURNEY_FOLDER } from '../budget.ts';
import type { Context } from '../context.ts';
import { need } from '../gates/gate.ts';
import { inventoryOf } from '../inventory/index.ts';
import { skippedRoutes } from '../inventory/routes.ts';
import { routesOfFlow } from '../results/coverage.ts';
import { budgetOf } from '../suite.ts';
import { updateOf } from './protection.ts';

/** An update is not done while a page that it was begun for has no test. */
export function untestedNewPages(context: Context, { missed }: Coverage): Diagnostic[] {
  const untested = updateOf(context.evidence)?.newPages.filter((path) => missed.pages.includes(path)) ?? [];
  if (untested.length === 0) return [];
  const skipped = skippedRoutes(inventoryOf(context).pages, need(context, features)).map(({ path }) => path);
  return untested
    .filter((path) => !skipped.includes(path))
    .map((path) => {
      const flow = budgetOf(context).flows.find((one) =>
        routesOfFlow(context, one).some((route) => route.path === path),
      );
      return error({
        code: 'tests.new-page',
        file: `${PATHS.tests}/${flow?.folder ?? JOURNEY_FOLDER}`,
        message: `No test reaches the new page ${path}.`,
        fix: 'Write a test of what it shows and does.',
      });
    });
}
