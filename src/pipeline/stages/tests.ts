import { type Diagnostic, error } from '../../../validators/diagnostic.ts';
import { PATHS } from '../../../validators/paths.ts';
import { tokenNames } from '../../../validators/scenario-data/recipe.ts';
import { listTests } from '../../artifacts/list.ts';
import { knowledge, scenarios, tests } from '../../artifacts/read.ts';
import { prepare } from '../../engine/prepare.ts';
import { PORTABLE_TOKENS, rememberedIn, unknownTokens } from '../../engine/tokens.ts';
import { NO_SCENARIO } from '../../runtime/seeding.ts';
import type { Assignment } from '../briefs/assignment.ts';
import { reviewAssignment, testAssignments } from '../briefs/tests.ts';
import { challengerAssignment, isChallengerDue, PATCHES_CHECK, patchesAreSound } from '../challenges/round.ts';
import { keptChallenges } from '../challenges/score.ts';
import { liveCheck, need, staticCheck } from '../checks/check.ts';
import { beginningsAmong, copiesAmong } from '../checks/copies.ts';
import { everyRuleRefusesSomeone } from '../checks/refusals.ts';
import { budgetIsMet, eachHasOneSubject } from '../checks/size.ts';
import { BROWSER_CHECKS, SUITE_CHECKS } from '../checks/test-runs.ts';
import { type Context, hasData } from '../context.ts';
import { digest } from '../evidence/hashes.ts';
import type { StageRecord } from '../evidence/schema.ts';
import { isReviewDue } from '../progress.ts';
import { latestResults } from '../results/coverage.ts';
import { unansweredReview } from '../results/review.ts';
import { pointsToConfirm } from '../results/to-confirm.ts';
import { claimsExist, guardingOf } from '../rules/guards.ts';
import { isListingRules, listerAssignments, RULES_CHECK, rulesAreWhole } from '../rules/listing.ts';
import { allRules } from '../rules/read.ts';
import { withTheirSkills } from '../skills.ts';
import { hasBudget, isHeldToRules, type SuiteTest, validTests } from '../suite.ts';
import { writeIndexes } from '../test-index.ts';
import { namesIn, sameName, some } from '../words.ts';
import type { StageDefinition } from './definition.ts';

function flowsExist(context: Context): Diagnostic[] {
  const flows = need(context, knowledge).core_flows.map(({ feature }) => feature);
  const fix = `Use one of: ${some(flows, 40)}.`;
  return validTests(context).flatMap(({ file, flow, lineOf }) => {
    if (flows.some((known) => sameName(known, flow))) return [];
    const message = `AUTONOMA.md has no flow "${flow}".`;
    return error({ code: 'tests.unknown-flow', file, line: lineOf(['flow']), message, fix });
  });
}

export function unknownScenario({ file, scenario, lineOf }: SuiteTest, known: string[]): Diagnostic {
  const message = `There is no scenario "${scenario}".`;
  const fix = `Use one of: ${some(known)}.`;
  return error({ code: 'tests.unknown-scenario', file, line: lineOf(['scenario']), message, fix });
}

const tokensUsed = ({ file, body, bodyLine }: SuiteTest): { name: string; file: string; line: number }[] =>
  body.split('\n').flatMap((text, index) => tokenNames(text).map((name) => ({ name, file, line: bodyLine + index })));

function dataExists(context: Context): Diagnostic[] {
  const recipes = hasData(context) ? need(context, scenarios).recipes : [];
  return validTests(context).flatMap((test) => {
    const { file, script, scenario } = test;
    if (!script)
      return [...namesIn(recipes), NO_SCENARIO].includes(scenario) ? [] : unknownScenario(test, namesIn(recipes));
    const { value, diagnostics } = prepare(
      context.root,
      { ...test, file, script, line: test.lineOf(['scenario']) },
      recipes,
    );
    // The dashboard fills in a test's prose too, and older ones refuse the short run id that the runner knows.
    return value
      ? unknownTokens(tokensUsed(test), value.recipe, [...PORTABLE_TOKENS, ...rememberedIn(value.script)])
      : diagnostics;
  });
}

const allAssignments = (context: Context): Assignment[] => [
  ...testAssignments(context),
  ...(hasBudget(context) ? [...listerAssignments(context), challengerAssignment(context)] : []),
];

/** First the rules, then the tests. Then the reviewer and the challenger, whose findings go to the writers. */
function dueAssignments(context: Context, findings: Diagnostic[]): Assignment[] {
  if (isListingRules(context)) return listerAssignments(context);
  const areTestsSound = findings.every(({ file }) => file.startsWith(PATHS.challenges));
  const critics = [
    ...(isReviewDue(context.evidence.steps.tests) ? [reviewAssignment(context)] : []),
    ...(isChallengerDue(context) ? [challengerAssignment(context)] : []),
  ];
  return areTestsSound && critics.length > 0 ? critics : testAssignments(context);
}

/** These follow from the whole suite, so each branch would record others. */
const COMPUTED_WARNINGS = ['tests.over-budget', 'tests.unreached'];

const pointsOf = ({ suspectedBugs = [], changedExpectations = [] }: Partial<StageRecord>): string[] =>
  [...suspectedBugs.map(({ file, claim }) => [file, claim]), ...changedExpectations].map(digest);

async function keep(locked: Context, record: StageRecord): Promise<void> {
  const [{ root, evidence }, results] = [locked, latestResults(locked)];
  const unguarded = (await guardingOf(locked, results)).unguarded.map(({ rule: _rule, ...kept }) => kept);
  const challenges = keptChallenges(root, evidence);
  const [points, confirmed] = [pointsToConfirm(root), pointsOf(record)];
  if (pointsOf(points).some((point) => !confirmed.includes(point))) record.approval = undefined;
  Object.assign(record, { results, challenges, hardening: undefined, planted: undefined }, points);
  record.findings = record.findings.filter(({ code }) => !COMPUTED_WARNINGS.includes(code));
  for (const topic of Object.values(record.topics ?? {})) if (!topic.before) topic.covered = true;
  if (allRules(locked).length > 0) Object.assign(record, { unguarded, rulesListed: true });
}

export const testsStage: StageDefinition = {
  assignments: allAssignments,
  due: dueAssignments,
  inputs: (context) => withTheirSkills(context, listTests(context.root)),
  toRead: PATHS.index,
  async stamp(context) {
    writeIndexes(context, { withSuite: true });
    await (await import('../drift/recorded.ts')).recordFingerprints(context);
  },
  stamped: [],
  keep,
  checks: [
    staticCheck(RULES_CHECK, "Each flow's rules are listed", rulesAreWhole),
    staticCheck('tests.format', 'Each test is valid', (context) =>
      tests(context).flatMap(({ diagnostics }) => diagnostics),
    ),
    staticCheck('tests.flows', 'Its flow exists', flowsExist),
    staticCheck('tests.data', 'Its scenario and tokens exist', dataExists),
    staticCheck('tests.distinct', 'No test is a copy', (context) => [
      ...copiesAmong(validTests(context)),
      ...beginningsAmong(validTests(context).filter((test) => isHeldToRules(context, test))),
    ]),
    staticCheck('tests.budget', 'Each flow has its share of tests', budgetIsMet),
    staticCheck('tests.guards', 'Each test names its rules', claimsExist),
    staticCheck('tests.subject', 'Each test has one subject', eachHasOneSubject),
    staticCheck('tests.refusals', 'Where a flow has permissions, someone is refused', everyRuleRefusesSomeone),
    ...BROWSER_CHECKS,
    liveCheck(PATCHES_CHECK, 'The planted bugs fit the app', patchesAreSound),
    ...SUITE_CHECKS,
    liveCheck('tests.review', 'A reviewing agent gave its verdict', unansweredReview),
  ],
};
