// The tests on disk, beside the budget that they are held to.

import { PATHS } from '../../validators/paths.ts';
import type { TestCase } from '../../validators/test-case.ts';
import { features, knowledge, type Reading, tests } from '../artifacts/read.ts';
import { oncePer } from '../project/once.ts';
import { isAsAnAgentLeftIt } from './authors.ts';
import { type Budget, JOURNEY_FOLDER, planBudget } from './budget.ts';
import { need } from './checks/check.ts';
import { type Context, oncePerContext } from './context.ts';
import { ruleLists } from './rules/read.ts';
import { count, sameName } from './words.ts';

export interface SuiteTest extends TestCase {
  file: string;
  /** The first folder under qa-tests/. */
  folder: string;
}

/** How far a suite may go past a budget that no person has set. */
const LEEWAY = 1.25;
/** A rough figure: see docs/benchmarks.md. */
const SECONDS_PER_TEST = 30;

export const budgetOf = oncePerContext((context): Budget => {
  const rules = new Map(ruleLists(context).map(({ folder, rules }) => [folder, rules.length]));
  return planBudget(need(context, knowledge), need(context, features), context.evidence.steps.tests.budget, rules);
});

/** Only what step 6 itself writes is. A finished suite, a topic's tests and a person's are at most warned about. */
export function isHeldToRules(context: Context, test?: SuiteTest): boolean {
  const { passed, imported, personal = [] } = context.evidence.steps.tests;
  if (passed || imported || budgetOf(context).rules === 0) return false;
  if (!test) return true;
  // Where the write hook has seen the agents' tests, one that it has not seen and that names no rule is a person's.
  const isByHand = (): boolean =>
    test.guards.length === 0 &&
    !isAsAnAgentLeftIt(context.root, test.file) &&
    validTests(context).some(({ file }) => isAsAnAgentLeftIt(context.root, file));
  return isPlanned(context, test.folder) && !personal.includes(test.file) && !isByHand();
}

export const isPlanned = (context: Context, folder: string): boolean =>
  folder === JOURNEY_FOLDER || budgetOf(context).flows.some((flow) => flow.folder === folder);

export function folderOf(file: string): string {
  const [folder = '', ...rest] = file.slice(PATHS.tests.length + 1).split('/');
  const isInFolder = file.startsWith(`${PATHS.tests}/`) && (rest.length > 0 || !/\.md$/i.test(folder));
  return isInFolder ? folder.normalize('NFC') : '';
}

export const validTests = oncePer((context: Reading): SuiteTest[] =>
  tests(context).flatMap(({ file, value }) => (value ? [{ ...value, file, folder: folderOf(file) }] : [])),
);

export interface Quota {
  folder: string;
  /** Undefined for the journeys. */
  flow?: Budget['flows'][number];
  wanted: number;
  /** Suspected bugs aside. */
  most: number;
  written: SuiteTest[];
}

export function quotas(context: Context): Quota[] {
  const { flows, journeys } = budgetOf(context);
  const inJourneys = ({ folder }: SuiteTest): boolean => folder === JOURNEY_FOLDER;
  const all = validTests(context);
  const before = new Map(Object.entries(context.evidence.steps.tests.quotas ?? {}));
  const atMostAsBefore = (folder: string, share: number): number => Math.min(share, before.get(folder) ?? share);
  const leeway = context.evidence.steps.tests.budget ? 1 : LEEWAY;
  const planned = [
    ...flows.map((flow) => ({
      folder: flow.folder,
      flow,
      wanted: atMostAsBefore(flow.folder, flow.tests),
      written: all.filter((test) => !inJourneys(test) && sameName(test.flow, flow.name)),
    })),
    { folder: JOURNEY_FOLDER, wanted: atMostAsBefore(JOURNEY_FOLDER, journeys), written: all.filter(inJourneys) },
  ];
  return planned.map((quota) => ({ ...quota, most: Math.floor(quota.wanted * leeway) }));
}

export function budgetLine(context: Context): string {
  const { total, full, rules } = budgetOf(context);
  const isLimited = context.evidence.steps.tests.budget !== undefined;
  const tests = `${count(total, 'test')}${total < full ? ` (lowered from ${full})` : ''}`;
  const planting = 'Then it tries planted bugs on them, in a copy of the app with a database of its own.';
  const minutes = count(Math.ceil((total * SECONDS_PER_TEST) / 60), 'minute');
  if (rules > 0)
    return `The app keeps ${count(rules, 'rule')}. Step 6 will write about ${tests} for them, in about ${minutes}. ${planting}`;
  return isLimited
    ? `Step 6 will write at most ${count(context.evidence.steps.tests.budget ?? total, 'test')}, and one for each bug that it finds. ${planting} To change that, type: budget N`
    : `Step 6 will write a test for every three rules that the app keeps: likely ${total} to ${3 * total}. ${planting} To limit it, type: budget N`;
}

/** Whether step 1 has written what the budget is computed from. */
export const hasBudget = (context: Context): boolean =>
  !!knowledge.read(context).value && !!features.read(context).value;
