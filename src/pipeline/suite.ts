// The tests on disk, beside the budget that they are held to.
import { PATHS } from '../../validators/paths.ts';
import type { TestCase } from '../../validators/test-case.ts';
import { features, knowledge, tests } from './artifacts.ts';
import { type Budget, JOURNEY_FOLDER, planBudget } from './budget.ts';
import { type Context, oncePerContext } from './context.ts';
import { need } from './gates/gate.ts';
import { sameName } from './words.ts';

export interface SuiteTest extends TestCase {
  file: string;
  /** The first folder under qa-tests/. */
  folder: string;
}

export const budgetOf = oncePerContext(
  (context): Budget =>
    planBudget(need(context, knowledge), need(context, features), context.evidence.steps.tests.budget),
);

export function folderOf(file: string): string {
  const [folder = '', ...rest] = file.slice(PATHS.tests.length + 1).split('/');
  const isInFolder = file.startsWith(`${PATHS.tests}/`) && (rest.length > 0 || !/\.md$/i.test(folder));
  return isInFolder ? folder.normalize('NFC') : '';
}

export const validTests = oncePerContext((context): SuiteTest[] =>
  tests(context).flatMap(({ file, value }) => (value ? [{ ...value, file, folder: folderOf(file) }] : [])),
);

export interface Quota {
  folder: string;
  /** Undefined for the journeys. */
  flow?: Budget['flows'][number];
  wanted: number;
  written: SuiteTest[];
}

export function quotas(context: Context): Quota[] {
  const { flows, journeys } = budgetOf(context);
  const inJourneys = ({ folder }: SuiteTest): boolean => folder === JOURNEY_FOLDER;
  const all = validTests(context);
  return [
    ...flows.map((flow) => ({
      folder: flow.folder,
      flow,
      wanted: flow.tests,
      written: all.filter((test) => !inJourneys(test) && sameName(test.flow, flow.name)),
    })),
    { folder: JOURNEY_FOLDER, wanted: journeys, written: all.filter(inJourneys) },
  ];
}
