import { PATHS } from '../../../validators/paths.ts';
import { listSkills } from '../../artifacts/list.ts';
import { features, hasData, knowledge, scenarios, tests } from '../artifacts.ts';
import type { Context } from '../context.ts';
import { NO_SCENARIO } from '../gates/tests.ts';
import { filesOfRoute } from '../inventory/routes.ts';
import { latestResults, missedInFlow, routesOfFlow, suiteCoverage } from '../results/coverage.ts';
import { budgetOf, folderOf, type Quota, quotas } from '../suite.ts';
import { count } from '../words.ts';
import type { Assignment } from './assignment.ts';
import { restating } from './restate.ts';
import { section } from './section.ts';

export function dataLines(context: Context): string[] {
  if (!hasData(context)) return [`The app stores nothing: write \`scenario: ${NO_SCENARIO}\`, and start signed out.`];
  const recipes = scenarios.read(context).value?.recipes ?? [];
  const tokens = (variables: object): string =>
    Object.keys(variables)
      .map((name) => `{{${name}}}`)
      .join(' ');
  return [
    'The scenarios, and the tokens that a test in each may use:',
    ...recipes.map(({ name, variables }) => `- ${name}: ${tokens(variables)}`),
  ];
}

/** A number that the person gave limits what the run costs. The computed one only keeps a suite from being thin. */
const beyondBudget = ({ evidence }: Context): string =>
  evidence.steps.tests.budget
    ? 'The person has limited the suite, so go beyond that number only for a suspected bug. Choose the rules that matter most, and name the others in your reply.'
    : 'Go beyond that number only for suspected bugs, and for rules that would otherwise go unchecked.';

function goalLines(context: Context, { flow, wanted, written }: Quota): string[] {
  const already = written.length > 0 ? [`It has these already: ${written.map(({ file }) => file).join(', ')}.`] : [];
  if (flow) {
    const covered = flow.features.map(({ name, path }) => `${name} (${path})`).join(', ');
    const goal = `The ${flow.tier} flow "${flow.name}" needs ${count(wanted, 'test')}, each with \`flow: ${JSON.stringify(flow.name)}\`.`;
    return [goal, beyondBudget(context), ...(covered ? [`Its features: ${covered}.`] : []), ...already];
  }
  const names = budgetOf(context).flows.map(({ name }) => JSON.stringify(name));
  return [
    `The suite needs ${count(wanted, 'journey')}, each across several flows. As \`flow\`, give the main one of: ${names.join(', ')}.`,
    beyondBudget(context),
    ...already,
  ];
}

/** One for each folder, so that they can be written at the same time. */
export function testAssignments(context: Context): Assignment[] {
  const canPlan = knowledge.read(context).value && features.read(context).value;
  if (!canPlan)
    return [{ id: 'tests', goal: ['Write tests for each flow.'], outputs: [PATHS.tests], read: [PATHS.knowledge] }];
  const all = quotas(context);
  const coreFeatures = budgetOf(context).flows.flatMap(({ tier, features }) => (tier === 'core' ? features : []));
  const coverage = suiteCoverage(context, latestResults(context));
  // An imported test may lie in a folder that is not planned. It belongs to its flow's agent, or else to the last one.
  const byFlow = new Map(all.flatMap((quota) => quota.written.map(({ file }) => [file, quota] as const)));
  const ownerOf = (file: string): Quota | undefined =>
    all.find(({ folder }) => folder === folderOf(file)) ?? byFlow.get(file) ?? all.at(-1);
  const filesOf = (quota: Quota): string[] =>
    tests(context).flatMap(({ file }) => (ownerOf(file) === quota ? file : []));
  return all.map((quota) => ({
    id: `tests/${quota.folder}`,
    goal: [...goalLines(context, quota), ...dataLines(context)],
    facts: [
      ...restating(context, filesOf(quota)),
      ...section(
        'These tests are yours too. Mend them where they are:',
        filesOf(quota).filter((file) => folderOf(file) !== quota.folder),
      ),
      ...section('No test reaches these routes yet:', quota.flow ? missedInFlow(context, quota.flow, coverage) : []),
    ],
    outputs: [`${PATHS.tests}/${quota.folder}`],
    read: [
      PATHS.knowledge,
      PATHS.scenarios,
      ...listSkills(context.root),
      ...(quota.flow?.features ?? coreFeatures).flatMap(({ file }) => file ?? []),
      ...(quota.flow ? routesOfFlow(context, quota.flow).flatMap(filesOfRoute) : []),
    ],
    // A finding that is not about a test is everyone's.
    owns: ({ file }) => !file.startsWith(PATHS.tests) || ownerOf(file) === quota,
    isComplete: quota.written.length >= quota.wanted,
  }));
}
