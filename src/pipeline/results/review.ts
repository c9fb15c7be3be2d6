// The reviewer can write nothing, so its findings are taken from its last message. They go to the writers once.
import { type Diagnostic, error, type Finding, warning } from '../../../validators/diagnostic.ts';
import { PATHS } from '../../../validators/paths.ts';
import { listTests } from '../../artifacts/list.ts';
import { NotApplicable } from '../checks/check.ts';
import type { Context } from '../context.ts';
import { digest, hashFiles } from '../evidence/hashes.ts';
import type { ReviewFinding } from '../evidence/schema.ts';
import { updateEvidence } from '../evidence/write.ts';
import { folderOf } from '../suite.ts';

const FINDING = /^[\s>*_`\d.)-]*(gap|duplicate|loose)[*_`]*\s+[*_`]*([^\s:*`]+)[*_`]*:[*_]*\s*(\S.*)$/gim;
const NO_FINDINGS = /^\W*No findings\b/im;
const MOST_FINDINGS = 40;

export const REVIEW_FORM = 'End with one line for each finding, as `- gap FOLDER: …`, or with "No findings."';

const FIXES: Record<ReviewFinding['kind'], string> = {
  gap: 'Cover it, in a new test or in one that is already on that page.',
  duplicate: 'Make it test something else.',
  loose: 'Assert what would differ if the app were wrong.',
};

function filesIn(root: string, folder: string): string {
  const files = listTests(root).filter((file) => folderOf(file) === folder);
  return digest(hashFiles(root, files)).slice(0, 16);
}

/** Undefined where the message is no review. */
export function parseReview(message: string): Omit<ReviewFinding, 'seen'>[] | undefined {
  const findings = [...message.matchAll(FINDING)].map(([, kind = '', folder = '', text = '']) => ({
    kind: kind.toLowerCase() as ReviewFinding['kind'],
    file: `${PATHS.tests}/${folder.replace(/^.*qa-tests\/|^tests\//, '').replace(/\/$/, '')}`,
    text: text.trim(),
  }));
  return findings.length > 0 || NO_FINDINGS.test(message) ? findings.slice(0, MOST_FINDINGS) : undefined;
}

export function recordReview(root: string, found: Omit<ReviewFinding, 'seen'>[]): Promise<void> {
  return updateEvidence(root, ({ steps }) => {
    const findings = found.map((finding) => ({ ...finding, seen: filesIn(root, folderOf(finding.file)) }));
    if (steps.tests.review?.status === 'asked') steps.tests.review = { status: 'received', findings };
  });
}

const asFinding = ({ kind, file, text }: ReviewFinding): Finding => ({
  code: `tests.review.${kind}`,
  file,
  message: `The reviewer says: ${text}`,
  fix: `${FIXES[kind]} If the reviewer is wrong, say why.`,
});

/** The warnings that a writer can do something about. */
const SENT_BACK = /^tests\.(weak|inconclusive|lost-write|changed-value|allowed|open-order|bug-survived)$/;

/** Holds back a gate that has passed, first for the reviewer and then for the writers, who get all findings once. */
export async function holdForReview(
  { root, evidence }: Context,
  warnings: Diagnostic[],
): Promise<'reviewer' | 'writers' | undefined> {
  const { review } = evidence.steps.tests;
  const news = review
    ? [...review.findings.map(asFinding), ...warnings.filter(({ code }) => SENT_BACK.test(code))]
    : [];
  if (review && (review.status === 'sent' || news.length === 0)) return undefined;
  await updateEvidence(root, ({ steps }) => {
    steps.tests.review = {
      status: review ? 'sent' : 'asked',
      findings: review?.findings ?? [],
      isUnanswered: review?.status === 'asked' || undefined,
    };
    Object.assign(steps.tests, { findings: news.map(error), revising: undefined });
  });
  return review ? 'writers' : 'reviewer';
}

/** An opinion shuts no gate. A finding stays a warning for as long as its folder is as the reviewer saw it. */
export function unansweredReview({ root, evidence }: Context): Diagnostic[] {
  const { review } = evidence.steps.tests;
  if (!review || review.status === 'asked' || review.isUnanswered)
    throw new NotApplicable('No reviewer has given a verdict.');
  return review.findings
    .filter(({ file, seen }) => filesIn(root, folderOf(file)) === seen)
    .map((finding) => warning(asFinding(finding)));
}
