import { PATHS } from '../../../validators/paths.ts';
import { features } from '../artifacts.ts';
import type { Context } from '../context.ts';
import { inventoryOf } from '../inventory/index.ts';
import { allRoutes, filesOfRoute } from '../inventory/routes.ts';
import { latestResults, namesOf, suiteCoverage } from '../results/coverage.ts';
import { REVIEWER } from '../stages.ts';
import { quotas, validTests } from '../suite.ts';
import type { Assignment } from './assignment.ts';
import { screenFiles, writingFiles } from './reading.ts';
import { section } from './section.ts';

export function reviewAssignment(context: Context): Assignment {
  const { missed } = suiteCoverage(context, latestResults(context));
  const inventory = inventoryOf(context);
  const folders = quotas(context).map(({ folder, flow }) => `${folder}: ${flow?.name ?? 'journeys across flows'}`);
  const tests = validTests(context).map(({ file, title }) => `${file}: ${title}`);
  return {
    id: 'review',
    agent: REVIEWER,
    isReadOnly: true,
    goal: ['Review this suite. Each of its tests passes or marks a suspected bug.'],
    facts: [
      ...section('The folders:', folders),
      ...section('The tests:', tests, 300, `the rest of ${PATHS.tests}`),
      ...section('No test reaches:', namesOf(missed), 60, '`test-planner test`'),
    ],
    outputs: [],
    read: [
      PATHS.knowledge,
      PATHS.scenarios,
      ...(features.read(context).value?.features ?? []).flatMap(({ file }) => file ?? []),
      ...allRoutes(inventory).flatMap(filesOfRoute),
      ...inventory.creators.map(({ file }) => file),
      // The scan is from before step 4, which moves code.
      ...writingFiles(context),
      ...screenFiles(context),
    ],
  };
}
