// The tests on disk, beside the budget that they are held to.
import { PATHS } from '../../validators/paths.ts';
import type { Script } from '../../validators/steps/types.ts';
import type { TestCase } from '../../validators/test-case.ts';
import { features, knowledge, tests } from './artifacts.ts';
import { type Budget, JOURNEY_FOLDER, planBudget } from './budget.ts';
import { type Context, oncePerContext } from './context.ts';
import { digest } from './evidence/digest.ts';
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

/** The same for two wordings of one test. */
export function meaningOf({ start, steps }: Script): string {
  return digest([start.path, start.signedOut, steps.map(({ line: _line, source: _source, ...meaning }) => meaning)]);
}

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
  const before = new Map(Object.entries(context.evidence.steps.tests.quotas ?? {}));
  const atMostAsBefore = (folder: string, share: number): number => Math.min(share, before.get(folder) ?? share);
  return [
    ...flows.map((flow) => ({
      folder: flow.folder,
      flow,
      wanted: atMostAsBefore(flow.folder, flow.tests),
      written: all.filter((test) => !inJourneys(test) && sameName(test.flow, flow.name)),
    })),
    { folder: JOURNEY_FOLDER, wanted: atMostAsBefore(JOURNEY_FOLDER, journeys), written: all.filter(inJourneys) },
  ];
}
