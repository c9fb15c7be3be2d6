// The briefs of step 6: those of the writers, and that of the reviewer.

import { validateDiscover } from '../../../validators/discover.ts';
import { PATHS } from '../../../validators/paths.ts';
import { AGE } from '../../../validators/scenario-data/recipe.ts';
import { returnedFields } from '../../app/endpoint/returned-fields.ts';
import { listSkills } from '../../artifacts/list.ts';
import { config, scenarios, tests } from '../../artifacts/read.ts';
import { readWith } from '../../project/files.ts';
import { idTokens } from '../../runtime/ids.ts';
import { NO_SCENARIO } from '../../runtime/seeding.ts';
import type { Create } from '../../runtime/values.ts';
import type { FlowBudget } from '../budget.ts';
import { type Context, hasData } from '../context.ts';
import { inventoryOf } from '../inventory/index.ts';
import { allRoutes, routeLabel } from '../inventory/routes.ts';
import { peopleLine } from '../people.ts';
import { missedInFlow, namesOf, routesOfFlow, suiteCoverage } from '../results/coverage.ts';
import { filesOfFlow } from '../rules/listing.ts';
import { allRules, ruleLists, rulesFile } from '../rules/read.ts';
import { REVIEWER } from '../stages/table.ts';
import { budgetOf, folderOf, hasBudget, type Quota, quotas, validTests } from '../suite.ts';
import { count, namesIn, some } from '../words.ts';
import { type Assignment, section } from './assignment.ts';
import { suiteFacts } from './existing.ts';
import { pageLines } from './pages.ts';

export function dataLines(context: Context): string[] {
  if (!hasData(context)) return [`No data is seeded: write \`scenario: ${NO_SCENARIO}\`, and start signed out.`];
  const recipes = scenarios.read(context).value?.recipes ?? [];
  const { models = [] } = readWith(context.root, PATHS.discover, validateDiscover).value?.schema ?? {};
  const ageable = models.filter(({ fields }) => namesIn(fields).includes(AGE));
  const tokens = (variables: object): string[] => Object.keys(variables).map((name) => `{{${name}}}`);
  const ids = (create: Create): string =>
    some(
      [...idTokens(create).values()].map((name) => `{{${name}}}`),
      120,
    );
  const further = Object.entries(returnedFields(context.root)).flatMap(([model, fields]) => {
    const sent = namesIn(models.find(({ name }) => name === model)?.fields ?? []);
    const own = fields.filter((field) => field !== 'id' && !sent.includes(field));
    return own.length > 0 ? `${model} ${some(own, 12)}` : [];
  });
  return [
    'The scenarios, and the tokens that a test in each may use. The smallest that serves is the quickest:',
    ...recipes.map(({ name, variables, create }) => `- ${name}: ${tokens(variables).join(' ')} ${ids(create)}`),
    ...recipes.flatMap((recipe) =>
      recipe.people ? `The users of ${recipe.name}, by alias: ${peopleLine(recipe)}.` : [],
    ),
    `The models whose records take ${AGE}, as in \`${AGE}: 8 days\`: ${some(namesIn(ageable), 60)}.`,
    ...(further.length > 0 ? [`Factories also return, for {{ALIAS.FIELD}}: ${further.join('; ')}.`] : []),
  ];
}

/** What a flow's tests must know beyond its pages. For several flows, each line says whose it is. */
function flowFacts(context: Context, flows: FlowBudget[]): string[] {
  const each = (list: (flow: FlowBudget) => string[]): string[] =>
    flows.flatMap((flow) => list(flow).map((line) => (flows.length > 1 ? `${flow.name}: ${line}` : line)));
  const api = (flow: FlowBudget): string[] =>
    routesOfFlow(context, flow).flatMap((route) => ('methods' in route ? routeLabel(route) : []));
  const mails = config.read(context).value?.mail
    ? 'The mails that the app sends:'
    : `The app sends these mails, which no test can read, since ${PATHS.config} has no "mail":`;
  return [
    ...section(
      'Who may do what:',
      each(({ permissions }) => permissions),
    ),
    ...section(
      mails,
      each(({ mails }) => mails),
    ),
    ...section('The API routes:', each(api), 80, '`test-planner scan`'),
  ];
}

export const allFlowFacts = (context: Context): string[] =>
  hasBudget(context) ? flowFacts(context, budgetOf(context).flows) : [];

function sizeLine({ evidence }: Context, { wanted, most }: Quota): string {
  return evidence.steps.tests.budget
    ? `The person has limited it to ${count(wanted, 'test')}, and one for each suspected bug. Spend them on the rules that matter most.`
    : `Aim for ${count(wanted, 'test')}. It may have ${most}, and one for each suspected bug.`;
}

function goalLines(context: Context, quota: Quota): string[] {
  const { flow, written } = quota;
  const names = budgetOf(context).flows.map(({ name }) => JSON.stringify(name));
  const covered = flow?.features.map(({ name, path }) => `${name} (${path})`).join(', ');
  return [
    flow
      ? `Test the ${flow.tier} flow "${flow.name}", with \`flow: ${JSON.stringify(flow.name)}\`.`
      : `Write journeys, each across several flows. As \`flow\`, give the main one of: ${names.join(', ')}.`,
    sizeLine(context, quota),
    ...(flow && allRules(context).length > 0 ? [`Its rules are in ${rulesFile(flow.folder)}.`] : []),
    ...(covered ? [`Its features: ${covered}.`] : []),
    ...(written.length > 0 ? [`It has these already: ${written.map(({ file }) => file).join(', ')}.`] : []),
  ];
}

/** Names every one of these imported tests that is still prose. The brief's list of findings is cut short. */
function restating(context: Context, files: string[]): string[] {
  if (!context.evidence.steps.tests.imported) return [];
  const inProse = tests(context).filter(({ file, value }) => files.includes(file) && !value?.script);
  return section(
    'These tests cannot run as they are written. Restate each in the step language, in its own file, and keep all that it checks:',
    inProse.map(({ file }) => file),
  );
}

/** One for each folder, so that they can be written at the same time. */
export function testAssignments(context: Context): Assignment[] {
  if (!hasBudget(context))
    return [{ id: 'tests', goal: ['Write tests for each flow.'], outputs: [PATHS.tests], read: [PATHS.knowledge] }];
  const all = quotas(context);
  const coreFeatures = budgetOf(context).flows.flatMap(({ tier, features }) => (tier === 'core' ? features : []));
  const coverage = suiteCoverage(context);
  // An imported test may lie in a folder that is not planned. It belongs to its flow's agent, or else to the last one.
  const byFlow = new Map(all.flatMap((quota) => quota.written.map(({ file }) => [file, quota] as const)));
  const ownerOf = (file: string): Quota | undefined =>
    all.find(({ folder }) => folder === folderOf(file)) ?? byFlow.get(file) ?? all.at(-1);
  const filesOf = (quota: Quota): string[] =>
    tests(context).flatMap(({ file }) => (ownerOf(file) === quota ? file : []));
  const hasRules = allRules(context).length > 0;
  const ruleOwner = (file: string): Quota | undefined => all.find(({ folder }) => rulesFile(folder) === file);
  const isCore = ({ flow }: Quota): number => Number(flow?.tier === 'core');
  return all
    .toSorted((a, b) => isCore(b) - isCore(a))
    .map((quota) => ({
      id: `tests/${quota.folder}`,
      goal: [...goalLines(context, quota), ...pageLines(context, quota.flow), ...dataLines(context)],
      facts: [
        ...(quota.flow ? flowFacts(context, [quota.flow]) : allFlowFacts(context)),
        ...suiteFacts(context),
        ...restating(context, filesOf(quota)),
        ...section(
          'These tests are yours too. Mend them where they are:',
          filesOf(quota).filter((file) => folderOf(file) !== quota.folder),
        ),
        ...section('No test reaches these routes yet:', quota.flow ? missedInFlow(context, quota.flow, coverage) : []),
      ],
      outputs: [`${PATHS.tests}/${quota.folder}`],
      read: [
        rulesFile(quota.folder),
        PATHS.knowledge,
        PATHS.scenarios,
        ...listSkills(context.root),
        ...allRules(context).flatMap(({ folder, place }) => (folder === quota.folder ? place.file : [])),
        ...(quota.flow ? filesOfFlow(context, quota.flow) : coreFeatures.flatMap(({ file }) => file ?? [])),
      ],
      quotes: true,
      // A finding that is not about a test is everyone's.
      owns: ({ file }) => (file.startsWith(PATHS.tests) ? ownerOf(file) : (ruleOwner(file) ?? quota)) === quota,
      isComplete: quota.written.length >= (hasRules && quota.flow ? Math.min(1, quota.wanted) : quota.wanted),
    }));
}

export function reviewAssignment(context: Context): Assignment {
  const { missed } = suiteCoverage(context);
  const inventory = inventoryOf(context);
  const folders = quotas(context).map(({ folder, flow }) => `${folder}: ${flow?.name ?? 'journeys across flows'}`);
  const source = [PATHS.knowledge, ...[...allRoutes(inventory), ...inventory.creators].map(({ file }) => file)];
  const titles = validTests(context).map(({ file, title }) => `${file}: ${title}`);
  return {
    id: 'review',
    agent: REVIEWER,
    checks: [],
    goal: ['Review this suite. Each of its tests passes or marks a suspected bug.'],
    facts: [
      ...section('The folders:', folders),
      ...allFlowFacts(context),
      ...suiteFacts(context),
      ...section('The tests:', titles, 300, `the rest of ${PATHS.tests}`),
      ...section('No test reaches:', namesOf(missed), 60, '`test-planner test`'),
    ],
    outputs: [],
    read: [PATHS.scenarios, ...(allRules(context).length > 0 ? ruleLists(context).map(({ file }) => file) : source)],
  };
}
