import { resolve } from 'node:path';
import { refuse } from '../pipeline/complete.ts';
import { requireEvidence } from '../pipeline/evidence/read.ts';
import { parseReview, REVIEW_FORM, recordReview } from '../pipeline/results/review.ts';
import { count } from '../pipeline/words.ts';
import { CannotRun, Refusal } from '../project/errors.ts';
import { projectPath, readText } from '../project/files.ts';
import type { Command } from './command.ts';

export const run: Command = async ({ root, positionals: [named = ''] }) => {
  if (requireEvidence(root).steps.tests.review?.status !== 'asked') throw refuse('review.not-due', 'No review is due.');
  const file = projectPath(root, resolve(named));
  const { value: text, diagnostics } = readText(root, file);
  if (text === undefined) throw new CannotRun(diagnostics);
  const findings = parseReview(text);
  if (!findings)
    throw new Refusal({ code: 'review.no-verdict', file, message: 'This holds no verdict.', fix: REVIEW_FORM });
  await recordReview(root, findings);
  return { text: `Recorded ${count(findings.length, 'finding')}. Run \`test-planner next\`.` };
};
