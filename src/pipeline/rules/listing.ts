// The first part of step 6: each flow's rules are listed, and the list is held to the source and the scan.
import { type Diagnostic, error } from '../../../validators/diagnostic.ts';
import { PATHS } from '../../../validators/paths.ts';
import { listTests } from '../../artifacts/list.ts';
import { readSource } from '../../project/app-files.ts';
import { type Assignment, section } from '../briefs/assignment.ts';
import type { FlowBudget } from '../budget.ts';
import { NotApplicable } from '../checks/check.ts';
import type { Context } from '../context.ts';
import { inventoryOf } from '../inventory/index.ts';
import { allRoutes, methodOf, routeLabel, routesNamed } from '../inventory/routes.ts';
import { namesOfRoutes, routesOfFlow } from '../results/coverage.ts';
import { RULE_LISTER } from '../stages/table.ts';
import { budgetOf, folderOf, hasBudget, isPlanned } from '../suite.ts';
import { some } from '../words.ts';
import { placeOf, type RuleList, ruleLists, rulesFile } from './read.ts';

export const RULES_CHECK = 'tests.rules';
const GUARD =
  /\b(throw|raise|abort|fail|deny|forbid\w*|authori[sz]e\w*|validat\w*|assert\w*)\b|\b4(0[0-49]|22)\b|\.(min|max|refine|regex|email)\(/i;

/** A suite that was written with no rules needs them only once it is hardened. */
export function isListingRules(context: Context): boolean {
  const { rulesListed, hardening, passed, imported, review, personal = [] } = context.evidence.steps.tests;
  if (rulesListed || !hasBudget(context)) return false;
  const isBegun = listTests(context.root).some(
    (file) => isPlanned(context, folderOf(file)) && !personal.includes(file),
  );
  return hardening !== undefined || !(passed || imported || review || isBegun);
}

/** The names that the scan gives to what a rule calls a route. With a method, it is that method's alone. */
export function routeNamesOf(context: Context, written: string): string[] {
  const names = namesOfRoutes(routesNamed(allRoutes(inventoryOf(context)), written));
  return names.filter((name) => [methodOf(written), 'ALL'].includes(methodOf(name)));
}

function falseClaims(context: Context, { file, rules }: RuleList): Diagnostic[] {
  const { pages, api, gaps } = inventoryOf(context);
  const isScanWhole = pages.length + api.length > 0 && !gaps.some(({ kind }) => kind === 'routes');
  return rules.flatMap((rule) => {
    const { place, routes, line } = rule;
    const lines = readSource(context.root, place.file)?.split('\n').length ?? 0;
    const unknown = isScanWhole ? routes.filter((route) => routeNamesOf(context, route).length === 0) : [];
    return [
      ...(place.line > lines || place.line < 1
        ? [
            error({
              code: 'rules.no-place',
              file,
              line,
              message: `There is no ${placeOf(rule)}.`,
              fix: 'Name the line that keeps the rule, from the root.',
            }),
          ]
        : []),
      ...unknown.map((route) =>
        error({
          code: 'rules.unknown-route',
          file,
          line,
          message: `The scan has no route ${route}.`,
          fix: 'Write it as `test-planner scan` does, or leave it out.',
        }),
      ),
    ];
  });
}

function unaccounted(context: Context, flow: FlowBudget): Diagnostic[] {
  const file = rulesFile(flow.folder);
  const lists = ruleLists(context);
  const own = lists.find(({ folder }) => folder === flow.folder);
  if (!own?.rules.length && (flow.tier === 'core' || !own?.skipped.length)) {
    return [
      error({
        code: 'rules.missing',
        file,
        message: `The flow "${flow.name}" has no rules.`,
        fix: 'List what it promises.',
      }),
    ];
  }
  const written = lists.flatMap(({ rules, skipped }) => [...rules.flatMap(({ routes }) => routes), ...skipped]);
  const named = new Set(written.flatMap((route) => routeNamesOf(context, route)));
  const open = namesOfRoutes(routesOfFlow(context, flow)).filter((name) => !named.has(name));
  const fix = 'Name each in the rules that it keeps, or write `- skip ROUTE: why`.';
  return open.length > 0
    ? [error({ code: 'rules.route-left-out', file, message: `No rule names ${some(open, 40)}.`, fix })]
    : [];
}

export function rulesAreWhole(context: Context): Diagnostic[] {
  const lists = ruleLists(context);
  const isListing = isListingRules(context);
  if (lists.length === 0 && !isListing)
    throw new NotApplicable('The suite has no list of rules. /harden-tests makes one.');
  const unreadable = lists.flatMap(({ diagnostics }) => diagnostics);
  // The app moves on, and a list that has been accepted is not held to its lines for ever.
  if (context.evidence.steps.tests.rulesListed) return unreadable;
  const broken = new Set(unreadable.map(({ file }) => file));
  const flows = budgetOf(context).flows.filter(({ folder }) => !broken.has(rulesFile(folder)));
  return [
    ...unreadable,
    ...lists.flatMap((list) => falseClaims(context, list)),
    ...flows.flatMap((flow) => unaccounted(context, flow)),
  ];
}

export function filesOfFlow(context: Context, flow: FlowBudget): string[] {
  const own = routesOfFlow(context, flow).flatMap(({ file, source = [] }) => [file, ...source]);
  return [...new Set([...flow.features.flatMap(({ file }) => file ?? []), ...own])];
}

export function listerAssignments(context: Context): Assignment[] {
  return budgetOf(context).flows.map((flow) => {
    const [file, files] = [rulesFile(flow.folder), filesOfFlow(context, flow)];
    const guards = files.flatMap((path) => {
      const lines = (readSource(context.root, path) ?? '')
        .split('\n')
        .flatMap((text, index) => (GUARD.test(text) ? index + 1 : []));
      return lines.length > 0 ? `${path}: ${some(lines.map(String), 40)}` : [];
    });
    const others = budgetOf(context).flows.filter((other) => other !== flow);
    return {
      id: `tests/rules/${flow.folder}`,
      agent: RULE_LISTER,
      checks: [RULES_CHECK],
      goal: [
        `List the rules of the ${flow.tier} flow "${flow.name}": ${flow.description}`,
        `Others list these flows: ${
          some(
            others.map(({ name }) => name),
            40,
          ) || 'none'
        }.`,
      ],
      facts: [
        ...section(
          'Its routes:',
          routesOfFlow(context, flow).map((route) => `${routeLabel(route)} (${route.file}:${route.line})`),
        ),
        ...section('Who may do what:', flow.permissions),
        ...section('Its mails:', flow.mails),
        ...section('Some of the guards and validations in its files:', guards, 40, 'the rest of its files'),
      ],
      outputs: [file],
      read: [PATHS.knowledge, ...files],
      owns: (finding) => finding.file === file,
      isComplete: ruleLists(context).some((list) => list.file === file),
    };
  });
}
