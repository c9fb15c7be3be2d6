import type { Context, Place } from '../context.ts';
import { isAuto, updateLocalState } from '../local-run.ts';
import { refresh } from '../refresh.ts';
import { asShown } from './fit.ts';
import { pendingQuestion } from './pending.ts';

/** Brings the evidence up to date with the disk and, under `--auto`, answers what that consents to. */
export async function settle(place: Place): Promise<Context> {
  const context = await refresh(place);
  const answer = isAuto(place.root, place.env) ? (await pendingQuestion(context))?.auto : undefined;
  if (!answer) return context;
  await answer();
  return settle(place);
}

const collapse = (text: string): string => text.normalize('NFC').replace(/\s+/g, ' ').trim();

/** Applies the person's answer, if it is to the very question that is pending. */
export async function recordAnswers(
  place: Place,
  answers: Record<string, unknown>,
): Promise<'recorded' | 'not-ours' | 'undecided'> {
  const question = await pendingQuestion(await refresh(place));
  const given =
    question && Object.entries(answers).find(([text]) => collapse(text) === collapse(asShown(question.text)));
  if (!question || !given) return 'not-ours';
  const answer = typeof given[1] === 'string' ? given[1].trim() : '';
  const option = question.options.find(({ label }) => label === answer);
  if (!option && !(answer && question.typed)) return 'undecided';
  await updateLocalState(place.root, { followUp: undefined });
  await (option ? option.choose() : question.typed?.(answer));
  await settle(place);
  return 'recorded';
}
