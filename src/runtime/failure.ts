import { redact } from './redact.ts';

export type FailureCode =
  | 'not-found'
  | 'not-seen'
  | 'ambiguous'
  | 'blocked'
  | 'no-effect'
  | 'mismatch'
  | 'slow-search'
  | 'no-answer'
  | 'frozen'
  | 'other';

/** Why a step failed. Logic reads the code, and only people read the message. */
export class StepFailure extends Error {
  constructor(
    readonly code: FailureCode,
    message: string,
    /** Each match of a target that matches twice. */
    readonly matches: string[] = [],
  ) {
    super(message);
  }
}

export const shortened = (text: string, most = 160): string => (text.length > most ? `${text.slice(0, most)}…` : text);

export function mismatch(expected: string | number, received: string | number): StepFailure {
  const shown = (value: string | number): string =>
    typeof value === 'string' ? `"${shortened(redact(value))}"` : String(value);
  return new StepFailure('mismatch', `Expected: ${shown(expected)}. Received: ${shown(received)}.`);
}

/** An error of Playwright's own gives its first line. */
export function asStepFailure(cause: unknown): StepFailure {
  if (cause instanceof StepFailure) return cause;
  const [first = ''] = String(cause instanceof Error ? cause.message : cause).split('\n');
  return new StepFailure('other', first.replace(/^(Error: |\w+\.\w+: )+/, '').replace(/\.?$/, '.'));
}
