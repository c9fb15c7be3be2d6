import { CannotRun } from '../project/errors.ts';

export function usageError(message: string, command?: string): CannotRun {
  const fix = `See \`test-planner ${command ? `${command} ` : ''}--help\`.`;
  return new CannotRun({ code: 'usage', file: '', message, fix });
}

/** The value of a flag that takes a whole number, if it was given. */
export function wholeNumber(
  flags: Record<string, unknown>,
  name: string,
  [least, most]: [number, number],
  command: string,
): number | undefined {
  const given = flags[name];
  if (given === undefined) return undefined;
  if (/^\d+$/.test(String(given)) && Number(given) >= least && Number(given) <= most) return Number(given);
  throw usageError(`--${name} is "${given}", and must be a whole number from ${least} to ${most}.`, command);
}
