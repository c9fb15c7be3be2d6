import type { Diagnostic, Validated } from './diagnostic.ts';
import { partsInTests } from './kinds.ts';
import { Checker, checkDocument, lengthOf, neverCheckedBefore } from './reading/checker.ts';
import { type Document, type Located, valueAt } from './reading/document.ts';
import { repairFrontMatter } from './reading/edit-front-matter.ts';
import { asInteger, count, integer, label, nonEmptyList, positiveCount } from './reading/fields.ts';
import { readFrontMatter } from './reading/front-matter.ts';
import { CRITICALITIES } from './test-case.ts';
import * as z from './zod.ts';

const TESTS_PER_FEATURE = 2;
const COVERAGE = 'coverage_correlation';

const folder = z.object({
  name: label,
  description: label,
  test_count: positiveCount,
  critical: count,
  high: count,
  mid: count,
  low: count,
});
const schema = z.object({
  total_tests: positiveCount,
  total_folders: positiveCount,
  folders: nonEmptyList(folder),
  [COVERAGE]: z.object({
    routes_or_features: positiveCount,
    expected_test_range_min: integer(),
    expected_test_range_max: integer(),
  }),
});

export interface TestIndex extends z.infer<typeof schema>, Located {
  /** The number of tests that a person settled for. It takes the place of both minimums. */
  lowered_budget?: number;
}

const UNREADABLE: TestIndex = {
  total_tests: 0,
  total_folders: 0,
  folders: [],
  [COVERAGE]: { routes_or_features: 0, expected_test_range_min: 0, expected_test_range_max: 0 },
  lineOf: () => 1,
};

/** An index in a subfolder, which counts one topic only. */
export function isTopicIndex(file: string): boolean {
  return partsInTests(file).length > 1;
}

export function validateTestIndex(source: string, file: string): Validated<TestIndex> {
  const checked = checkDocument(readFrontMatter(source, file), 'index', (check) => {
    const parsed = check.parse(schema);
    const { total_tests, total_folders } = totals(check.at());
    check.expectCount(['total_tests'], total_tests, 'the sum of `test_count`');
    check.expectCount(['total_folders'], total_folders, 'the number of folders');
    check.expectUnique(check.entries('folders'), 'name');
    for (const { path, fields } of check.entries('folders')) {
      const levels = sum(CRITICALITIES.map((level) => fields[level]));
      check.expectCount([...path, 'test_count'], levels, 'the sum of its criticalities');
    }
    const [least, most] = ['min', 'max'].map((end) => asInteger(check.at(COVERAGE, `expected_test_range_${end}`)));
    if (least !== undefined && most !== undefined && least > most) {
      const message = `The expected range runs from ${least} down to ${most}.`;
      check.report('error', 'backward-range', [COVERAGE, 'expected_test_range_min'], message, 'Swap the two numbers.');
    }
    const lowered_budget = check.extra(count, ['lowered_budget']);
    if (lowered_budget === undefined) expectTests(check, least, '`expected_test_range_min`');
    else expectTests(check, lowered_budget, '`lowered_budget`');
    return parsed && { ...parsed, lowered_budget };
  });
  return isTopicIndex(file) ? neverCheckedBefore<TestIndex>(checked, () => UNREADABLE) : checked;
}

export function checkIndexAgainstFeatures(index: Document, totalFeatures: number): Diagnostic[] {
  const check = new Checker(index, 'index');
  if (!count.safeParse(check.at('lowered_budget')).success) {
    expectTests(check, TESTS_PER_FEATURE * totalFeatures, `${TESTS_PER_FEATURE} for each feature in features.json`);
  }
  const path = [COVERAGE, 'routes_or_features'];
  const stated = asInteger(check.at(...path));
  if (stated !== undefined && stated < totalFeatures) {
    const message = `\`routes_or_features\` is ${stated}, but features.json lists ${totalFeatures}.`;
    check.report('error', 'too-few-features', path, message, `Set it to ${totalFeatures}.`);
  }
  return check.diagnostics;
}

/** The numbers of one entry of `folders`. */
export function folderCounts(tests: { criticality: unknown }[]): Record<string, number> {
  const counts = CRITICALITIES.map((level) => [level, tests.filter(({ criticality }) => criticality === level).length]);
  return { test_count: tests.length, ...Object.fromEntries(counts) };
}

export function repairTestIndex(source: string): string {
  return repairFrontMatter(source, totals);
}

function expectTests(check: Checker, least: number | undefined, origin: string): void {
  const total = asInteger(check.at('total_tests'));
  if (total === undefined || least === undefined || total >= least) return;
  const message = `\`total_tests\` is ${total}, below the minimum of ${least} (${origin}).`;
  check.report('error', 'too-few-tests', ['total_tests'], message, `Write ${least - total} more.`);
}

function totals(data: unknown): { total_tests?: number; total_folders?: number } {
  const folders = valueAt(data, ['folders']);
  if (!Array.isArray(folders) || folders.length === 0) return {};
  return { total_tests: sum(folders.map((entry) => valueAt(entry, ['test_count']))), total_folders: lengthOf(folders) };
}

/** Undefined unless every value is a whole number. */
function sum(values: unknown[]): number | undefined {
  const total = values.reduce<number>((soFar, value) => soFar + (asInteger(value) ?? Number.NaN), 0);
  return Number.isNaN(total) ? undefined : total;
}
