// A round of challenges in step 6: an agent that has seen no test plants bugs, and each survivor goes to a writer.
import { join } from 'node:path';
import { type Diagnostic, error, warning } from '../../../validators/diagnostic.ts';
import { PATHS } from '../../../validators/paths.ts';
import { listSkills, listTests } from '../../artifacts/list.ts';
import { CannotRun } from '../../project/errors.ts';
import { localFile } from '../../project/files.ts';
import { git } from '../../project/git.ts';
import { type Assignment, section } from '../briefs/assignment.ts';
import { NotApplicable, OutOfTime } from '../checks/check.ts';
import { type Context, oncePerContext } from '../context.ts';
import { digest, hashFiles } from '../evidence/hashes.ts';
import { filesOfFlow } from '../rules/listing.ts';
import { allRules, placeOf, ruleNamed, rulesFile } from '../rules/read.ts';
import { CHALLENGER } from '../stages/table.ts';
import { budgetOf } from '../suite.ts';
import { count } from '../words.ts';
import { listPatches, misfitOf, type Patch, readPatch } from './patches.ts';
import { storeChallenge, storedChallenge } from './score.ts';

export const PATCHES_CHECK = 'tests.patches';
export const CHALLENGES_CHECK = 'tests.challenges';
export const SURVIVED = 'tests.bug-survived';
const BUGS_PER_FLOW = 5;
const MOST_BUGS = 15;

const patchesOf = oncePerContext(({ root }): Patch[] => listPatches(root).map((file) => readPatch(root, file)));

const newPatches = (context: Context): Patch[] =>
  patchesOf(context).filter(({ file }) => !context.evidence.steps.tests.hardening?.known.includes(file));

/** Its turn comes with the reviewer's, when the suite would pass its gate. */
export function isChallengerDue(context: Context): boolean {
  const { review, passed, hardening, planted } = context.evidence.steps.tests;
  const isTime = hardening !== undefined || (!passed && review !== undefined && review.status !== 'sent');
  return isTime && !planted && allRules(context).length > 0;
}

export function patchesAreSound(context: Context): Diagnostic[] {
  const { root } = context;
  if (!isChallengerDue(context) && patchesOf(context).length === 0) throw new NotApplicable('No bug has been planted.');
  if (!isChallengerDue(context)) return [];
  if (newPatches(context).length === 0) {
    return [
      error({
        code: 'challenge.none',
        file: PATHS.challenges,
        message: 'No bug has been planted.',
        fix: 'Write each as a file NAME.patch.',
      }),
    ];
  }
  return newPatches(context).flatMap((patch) => {
    const { file, rule = '', bug, refusal } = patch;
    const misfit = !refusal && misfitOf(root, patch, join(root, localFile(root, `${patch.hash}.patch`)));
    if (refusal) return refusal;
    if (misfit)
      return error({
        code: 'challenge.not-applied',
        file,
        message: `It does not fit: ${misfit}.`,
        fix: 'Copy the lines around the change exactly.',
      });
    const fix =
      'Begin it with a line `Rule: folder/id`, or `Rule: folder` if none is listed, and a line `Bug: what a user sees`.';
    return bug && folderOfRule(context, rule)
      ? []
      : error({ code: 'challenge.no-rule', file, message: 'It does not say what it breaks.', fix });
  });
}

function folderOfRule(context: Context, rule = ''): string | undefined {
  const named = ruleNamed(allRules(context), rule)?.folder ?? rule.split('/')[0];
  return budgetOf(context).flows.find(({ folder }) => folder === named)?.folder;
}

export function challengerAssignment(context: Context): Assignment {
  const { topic, files = [] } = context.evidence.steps.tests.hardening ?? {};
  const all = budgetOf(context).flows;
  const flows = context.evidence.steps.tests.hardening ? all : all.filter(({ tier }) => tier === 'core');
  const bugs = Math.min(MOST_BUGS, BUGS_PER_FLOW * Math.max(2, flows.length), budgetOf(context).total);
  const subject = topic
    ? `that concern: ${topic}`
    : files.length > 0
      ? 'in what this branch has changed'
      : 'across these flows';
  const fixes = git(context.root, [
    'log',
    '--no-merges',
    '-n40',
    '-iE',
    '--grep=^(\\W*\\w+\\W+){0,2}(fix|bug)',
    '--format=%h %s',
  ]).output;
  return {
    id: 'tests/challenges',
    agent: CHALLENGER,
    checks: [PATCHES_CHECK],
    goal: [`Plant ${count(bugs, 'bug')} ${subject}.`],
    facts: [
      ...section(
        'The flows, by folder. For a rule that is not listed, write `Rule: FOLDER`:',
        flows.map(({ folder, name }) => `${folder}: ${name}`),
      ),
      ...section('The branch has changed:', files, 60, '`git diff --stat`'),
      ...section(
        'These are planted already:',
        patchesOf(context).flatMap(({ bug }) => bug ?? []),
        60,
        PATHS.challenges,
      ),
      ...section("The app's own fixes:", fixes?.split('\n').filter(Boolean) ?? []),
    ],
    outputs: [PATHS.challenges],
    read: [
      ...flows.map(({ folder }) => rulesFile(folder)),
      ...files,
      ...flows.flatMap((flow) => filesOfFlow(context, flow)),
    ],
    owns: ({ file }) => file.startsWith(PATHS.challenges),
    isComplete: newPatches(context).length > 0,
  };
}

const homeOf = (context: Context, { rule }: Patch): string =>
  `${PATHS.tests}/${folderOfRule(context, rule) ?? budgetOf(context).flows[0]?.folder}`;

function survivorFinding(context: Context, patch: Patch): Diagnostic {
  const { review, hardening } = context.evidence.steps.tests;
  const rule = ruleNamed(allRules(context), patch.rule ?? '');
  const broken = rule ? ` It breaks "${rule.id}": ${rule.text} (${placeOf(rule)})` : '';
  const isDue = hardening || (review?.status === 'sent' && !context.evidence.steps.tests.passed);
  return (isDue && !patch.unguarded ? error : warning)({
    code: SURVIVED,
    file: homeOf(context, patch),
    message: `No test fails with this planted bug: ${patch.bug ?? patch.file}${broken}`,
    fix: `Guard the whole rule, and not this one bug. If no user could see it, begin ${patch.file} with a line \`Dropped: why\`, and if no step can, with \`Unguarded: why\`.`,
  });
}

/** A patch is tried until it is caught, and again only when the tests have changed. */
export async function everyBugIsCaught(context: Context, stopAt: number | undefined): Promise<Diagnostic[]> {
  const { root, evidence, concerns = () => true } = context;
  const own = patchesOf(context).filter(
    (patch) => !patch.dropped && concerns({ file: homeOf(context, patch), line: 1 }),
  );
  if (own.length === 0) throw new NotApplicable('No bug has been planted.');
  const suite = digest(hashFiles(root, [...listTests(root), ...listSkills(root), PATHS.scenarios]));
  const stored = (patch: Patch) => storedChallenge(root, evidence, patch);
  const isOpen = (patch: Patch): boolean => {
    const last = stored(patch);
    // A writer's check must not give a patch its first result.
    return last ? last.result === 'survived' && last.suite !== suite && !patch.unguarded : !context.concerns;
  };
  const open = own.filter(isOpen);
  if (open.length > 0) {
    const { tryPatches } = await import('./try.ts');
    await tryPatches(open, {
      ...context,
      bail: true,
      remembers: true,
      stopAt,
      onResult: (patch, result) => storeChallenge(root, patch, result, suite),
    }).catch((cause) => {
      const isOfCopy =
        cause instanceof CannotRun && !/^(app\.interrupted|browser\.)/.test(cause.diagnostics[0]?.code ?? '');
      throw isOfCopy
        ? new NotApplicable(cause.diagnostics.map(({ message, fix }) => `${message} ${fix}`).join(' '))
        : cause;
    });
  }
  if (own.some(isOpen))
    throw new OutOfTime(`${own.length - own.filter(isOpen).length} of ${own.length} planted bugs have been tried.`);
  return own.flatMap((patch) => (stored(patch)?.result === 'survived' ? survivorFinding(context, patch) : []));
}
