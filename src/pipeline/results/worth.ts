// What a suite is worth, which every summary says first: the bugs that it caught unaided, and the rules that it leaves open.
import { scoreLine } from '../challenges/score.ts';
import type { Context } from '../context.ts';
import { allRules } from '../rules/read.ts';
import { count, kindOf, type Line } from '../words.ts';

const MOST_UNGUARDED = 5;

export function rulesLine(context: Context): string | undefined {
  const [{ unguarded }, { length }] = [context.evidence.steps.tests, allRules(context)];
  return unguarded && length > 0
    ? `Its tests guard ${Math.max(0, length - unguarded.length)} of ${count(length, 'rule')}.`
    : undefined;
}

export function worthLines(context: Context): Line[] {
  const { challenges = [], unguarded = [] } = context.evidence.steps.tests;
  const open = challenges.filter(({ result, dropped }) => result === 'survived' && !dropped);
  return [
    ...[scoreLine(challenges), rulesLine(context)].filter((line) => line !== undefined),
    ...open.map(({ file, bug }): Line => ({ kind: 'survivor', text: `Not caught: ${bug ?? file}` })),
    ...unguarded.map(
      ({ text, place, reason }): Line => ({
        kind: 'unguarded',
        text: `Unguarded: ${text} (${place}) ${reason ?? ''}`.trim(),
      }),
    ),
  ];
}

/** A small budget leaves most rules open, and their list would bury all else in a terminal. */
export function withFewUnguarded(lines: Line[]): Line[] {
  const rest = lines.filter((line) => kindOf(line) === 'unguarded').slice(MOST_UNGUARDED);
  const more = `Unguarded: ${rest.length} more, which \`test-planner report\` lists.`;
  return lines.flatMap((line) => (line === rest[0] ? more : rest.includes(line) ? [] : line));
}
