import type { Context, Project } from '../context.ts';
import { isAuto, updateLocalState } from '../local-run.ts';
import { refresh } from '../refresh.ts';
import { pendingQuestion } from './pending.ts';
import { asShown } from './question.ts';

/** Brings the evidence up to date with the disk and, under `--auto`, answers what that consents to. */
export async function settle(project: Project): Promise<Context> {
  const context = await refresh(project);
  const answer = isAuto(project.root, project.env) ? (await pendingQuestion(context))?.auto : undefined;
  if (!answer) return context;
  await answer();
  return settle(project);
}

const collapse = (text: string): string => text.normalize('NFC').replace(/\s+/g, ' ').trim();

/** Applies the person's answer, if it is to the very question that is pending. */
export async function recordAnswers(
  project: Project,
  answers: Record<string, unknown>,
): Promise<'recorded' | 'not-ours' | 'undecided'> {
  const question = await pendingQuestion(await refresh(project));
  const given =
    question && Object.entries(answers).find(([text]) => collapse(text) === collapse(asShown(question.lines)));
  if (!question || !given) return 'not-ours';
  const answer = typeof given[1] === 'string' ? given[1].trim() : '';
  const option = question.options.find(({ label }) => label === answer);
  if (!option && !(answer && question.typed)) return 'undecided';
  await updateLocalState(project.root, { followUp: undefined });
  await (option ? option.choose() : question.typed?.(answer));
  await settle(project);
  return 'recorded';
}
