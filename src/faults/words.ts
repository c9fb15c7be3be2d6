// The words that a step enters or looks for.
import { isAssertion, type Step } from '../language/step.ts';
import type { Text } from '../language/text.ts';
import type { Target } from '../runtime/targets.ts';
import type { Data } from '../runtime/values.ts';

/** A token that is not remembered yet stands for nothing. */
export const filledText = (text: Text, data: Data): string =>
  text
    .map((part) =>
      typeof part === 'string' ? part : part.token in data || part.token.startsWith('today') ? data[part.token] : '',
    )
    .join('');

export function targetsOf(step: Step): Target<Text>[] {
  const around = (target?: Target<Text>): Target<Text>[] =>
    target ? [target, ...around(target.within), ...around(target.beside)] : [];
  return Object.values(step).flatMap((value) => (Object(value).kind ? around(value) : []));
}

/** The texts that the page must show for a step to pass. */
export function textsOf(step: Step): Text[] {
  const own = isAssertion(step) && 'text' in step && step.text ? [step.text] : [];
  const mail = 'mail' in step ? [step.mail.to, step.mail.subject ?? []] : [];
  return [...own, ...mail, ...targetsOf(step).flatMap(({ name }) => (name ? [name] : []))];
}
