// Which test guards which rule. A test claims it, and only one that passes and reaches the rule's place is believed.
import { type Diagnostic, error, warning } from '../../../validators/diagnostic.ts';
import { PATHS } from '../../../validators/paths.ts';
import { JOURNEY_FOLDER } from '../budget.ts';
import { NotApplicable } from '../checks/check.ts';
import { type Context, oncePerContext } from '../context.ts';
import type { KeptResult, UnguardedRule } from '../evidence/schema.ts';
import { namesOf } from '../results/coverage.ts';
import { isHeldToRules, quotas, type SuiteTest, validTests } from '../suite.ts';
import { some } from '../words.ts';
import { routeNamesOf } from './listing.ts';
import { allRules, type FlowRule, placeOf, ruleNamed } from './read.ts';

/** By file, the routes that it stands behind. A file that all routes share, or that none is known to use, has none. */
const routesByFile = oncePerContext(async (context) => {
  const { behind, items } = await (await import('../drift/fingerprints.ts')).readApp(context);
  const shared = new Set(items.flatMap(({ kind, name }) => (kind === 'shared' ? name : [])));
  return (file: string): string[] =>
    shared.has(file) ? [] : [...behind].flatMap(([route, files]) => (files.includes(file) ? route : []));
});

const claimedBy = (context: Context, { guards, folder }: SuiteTest): FlowRule[] =>
  guards.flatMap((name) => ruleNamed(allRules(context), name, folder) ?? []);

export interface Guarding {
  /** By the rule's name, the files of its tests. */
  guards: Map<string, string[]>;
  unguarded: (UnguardedRule & { rule: FlowRule })[];
  /** A test names a rule, and reaches none of these routes. */
  unreached: { test: SuiteTest; rule: FlowRule; routes: string[] }[];
}

export async function guardingOf(context: Context, results: KeptResult[]): Promise<Guarding> {
  const [rules, behind] = [allRules(context), allRules(context).length > 0 ? await routesByFile(context) : () => []];
  const guarding: Guarding = { guards: new Map(), unguarded: [], unreached: [] };
  const broken = new Map<FlowRule | undefined, string>();
  for (const test of validTests(context)) {
    const result = results.find(({ file }) => file === test.file);
    // It stops at its bug, so the rules after that need a test that passes.
    if (result?.result === 'suspected-bug') broken.set(claimedBy(context, test)[0], test.file);
    if (result?.result !== 'passed' || result.proof === 'vacuous') continue;
    const reached = [...namesOf(result.reached), ...(result.asked ?? [])];
    for (const rule of claimedBy(context, test)) {
      const wanted = [rule.routes.flatMap((route) => routeNamesOf(context, route)), behind(rule.place.file)];
      const routes = wanted.find((names) => names.length > 0 && !names.some((name) => reached.includes(name)));
      if (routes) guarding.unreached.push({ test, rule, routes });
      else guarding.guards.set(rule.name, [...(guarding.guards.get(rule.name) ?? []), test.file]);
    }
  }
  const isFull = ({ folder }: FlowRule): boolean =>
    context.evidence.steps.tests.budget !== undefined &&
    quotas(context).some((quota) => quota.folder === folder && quota.written.length >= quota.wanted);
  for (const rule of rules.filter(({ name }) => !guarding.guards.has(name))) {
    const bug = broken.has(rule) && `The app breaks it today, as ${broken.get(rule)} shows.`;
    const reason = bug || rule.unguarded || (isFull(rule) ? 'The budget that you set has no room for it.' : undefined);
    guarding.unguarded.push({ rule, name: rule.name, text: rule.text, place: placeOf(rule), reason });
  }
  return guarding;
}

export function claimsExist(context: Context): Diagnostic[] {
  const rules = allRules(context);
  if (rules.length === 0) throw new NotApplicable('The suite has no list of rules.');
  return validTests(context).flatMap((test) => {
    const { file, folder, guards, lineOf } = test;
    const report = isHeldToRules(context, test) ? error : warning;
    const unknown = guards.filter((name) => !ruleNamed(rules, name, folder));
    if (unknown.length > 0) {
      const fix = `Use the ids in ${PATHS.rules}/, as \`folder/id\` for another flow's, or add the rule there.`;
      return report({
        code: 'tests.unknown-rule',
        file,
        line: lineOf(['guards']),
        message: `There is no rule ${some(unknown)}.`,
        fix,
      });
    }
    if (guards.length > 0 || folder === JOURNEY_FOLDER || !isHeldToRules(context, test)) return [];
    const fix = 'Name its rules in the front matter, as `guards: [id]`, or remove it.';
    return error({ code: 'tests.guards-nothing', file, message: 'The test guards no rule, so it adds nothing.', fix });
  });
}

export async function everyRuleIsGuarded(context: Context, results: KeptResult[]): Promise<Diagnostic[]> {
  const { unguarded, unreached } = await guardingOf(context, results);
  const report = isHeldToRules(context) ? error : warning;
  // A test that fails has its own finding.
  const isPending = (rule: FlowRule): boolean =>
    validTests(context).some(
      (test) =>
        claimedBy(context, test).includes(rule) &&
        results.some(({ file, result }) => file === test.file && !['passed', 'suspected-bug'].includes(result)),
    );
  return [
    ...unreached.map(({ test, rule, routes }) =>
      report({
        code: 'tests.rule-not-reached',
        file: test.file,
        line: test.lineOf(['guards']),
        message: `It does not guard "${rule.id}": it never reaches ${some(routes, 6)}.`,
        fix: 'Add the steps that get there, or take the rule out of `guards`.',
      }),
    ),
    ...unguarded.flatMap(({ rule, reason }) => {
      const fix = 'Guard it with a test that passes. If no test can, end its line with `Unguarded: why`.';
      const finding = {
        code: 'tests.unguarded-rule',
        file: rule.file,
        line: rule.line,
        message: `No test guards "${rule.id}".`,
        fix,
      };
      return reason || isPending(rule) ? [] : report(finding);
    }),
  ];
}
