import { CannotRun } from '../project/errors.ts';

const LONGEST_SECONDS = 86_400;

/** A deadline that the person has set in the environment. */
export function secondsFrom(env: NodeJS.ProcessEnv, name: string): number | undefined {
  const text = env[name]?.trim();
  if (!text) return undefined;
  const seconds = Number(text);
  if (seconds > 0 && seconds <= LONGEST_SECONDS) return seconds;
  throw new CannotRun({
    code: 'usage.timeout',
    file: '',
    message: `${name} is "${text}", which is not a number of seconds above 0 and up to ${LONGEST_SECONDS}.`,
    fix: 'Set it to a number such as 60, or unset it.',
  });
}
