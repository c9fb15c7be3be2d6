// A suite that someone will read: as many tests as its rules need, each on one subject.
import { type Diagnostic, error, warning } from '../../../validators/diagnostic.ts';
import { PATHS } from '../../../validators/paths.ts';
import { JOURNEY_FOLDER } from '../budget.ts';
import type { Context } from '../context.ts';
import { budgetOf, isHeldToRules, type Quota, quotas, validTests } from '../suite.ts';
import { count } from '../words.ts';

const MOST_STEPS = 25;

const subjectOf = ({ flow }: Quota): string => (flow ? `The flow "${flow.name}"` : 'This folder');

function underBudget(quota: Quota): Diagnostic[] {
  const { folder, wanted, written } = quota;
  if (written.length >= wanted) return [];
  const message = `${subjectOf(quota)} has ${count(written.length, 'test')}, and its budget is ${wanted}.`;
  const fix = `Write ${wanted - written.length} more. Only the person can lower the budget.`;
  return [error({ code: 'tests.under-budget', file: `${PATHS.tests}/${folder}`, message, fix })];
}

function overBudget(context: Context, quota: Quota): Diagnostic[] {
  const counted = quota.written.filter((test) => !test.suspected_bug && isHeldToRules(context, test));
  if (counted.length <= quota.most) return [];
  const message = `${subjectOf(quota)} has ${count(counted.length, 'test')}, suspected bugs aside, and may have ${quota.most}.`;
  const fix = 'Join tests of one subject, or remove those of your own that matter least.';
  return [error({ code: 'tests.over-budget', file: `${PATHS.tests}/${quota.folder}`, message, fix })];
}

/** With rules, a flow has enough tests once each rule is guarded. */
export function budgetIsMet(context: Context): Diagnostic[] {
  const { total, rules } = budgetOf(context);
  if (rules > 0) {
    const journeys = quotas(context).filter(({ flow }) => !flow && isHeldToRules(context));
    return [...journeys.flatMap(underBudget), ...quotas(context).flatMap((quota) => overBudget(context, quota))];
  }
  const [short, written] = [quotas(context).flatMap(underBudget), validTests(context).length];
  if (written <= total * 2) return short;
  const message = `There are ${written} tests for a budget of ${total}.`;
  return [
    ...short,
    warning({
      code: 'tests.over-budget',
      file: PATHS.tests,
      message,
      fix: 'Add more only where each tests something new.',
    }),
  ];
}

export function eachHasOneSubject(context: Context): Diagnostic[] {
  return validTests(context).flatMap((test) => {
    const { file, folder, script } = test;
    const step = script?.steps[MOST_STEPS];
    if (!step || folder === JOURNEY_FOLDER || !isHeldToRules(context, test)) return [];
    const message = `The test has ${script.steps.length} steps. Past ${MOST_STEPS}, its first failure hides too much.`;
    const fix = 'Split it by subject, seed what it only prepares, or put repeated steps into a skill.';
    return error({ code: 'tests.too-long', file, line: step.line, message, fix });
  });
}
