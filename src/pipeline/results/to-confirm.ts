// What the gate of step 6 lets through, and a person must still judge.

import { changedExpectations } from '../../engine/expectations.ts';
import { readResults } from '../../engine/results.ts';
import type { StageRecord, SuspectedBug } from '../evidence/schema.ts';
import { some } from '../words.ts';

type ToConfirm = Required<Pick<StageRecord, 'suspectedBugs' | 'changedExpectations'>>;

export function pointsToConfirm(root: string, counts: (file: string) => boolean = () => true): ToConfirm {
  const suspectedBugs = readResults(root).flatMap(({ file, result, suspectedBug, failure }) =>
    result === 'suspected-bug' && failure && counts(file)
      ? { file, claim: suspectedBug ?? '', line: failure.line, step: failure.step, seen: failure.seen }
      : [],
  );
  return { suspectedBugs, changedExpectations: changedExpectations(root).filter(({ file }) => counts(file)) };
}

/** Bugs have one cause where their claims are the same, or where the same step sees the same thing. */
export function byCause<T extends Pick<SuspectedBug, 'claim' | 'step' | 'seen'>>(bugs: T[]): [T, ...T[]][] {
  const plain = (text: string): string => text.toLowerCase().replace(/[^\p{L}\p{N}]/gu, '');
  const isAlike = (a: T, b: T): boolean =>
    plain(a.claim) === plain(b.claim) || (a.seen !== undefined && a.seen === b.seen && a.step === b.step);
  let groups: [T, ...T[]][] = [];
  for (const bug of bugs) {
    const [first, ...others] = groups.filter((group) => group.some((other) => isAlike(other, bug)));
    if (first) first.push(...others.flat(), bug);
    else groups.push([bug]);
    groups = groups.filter((group) => !others.includes(group));
  }
  return groups;
}

export function bugText([{ file, line, claim }, ...others]: [SuspectedBug, ...SuspectedBug[]]): string {
  return `${file}:${line} ${claim}${
    others.length > 0
      ? ` Also seen by ${some(
          others.map((bug) => bug.file),
          3,
        )}.`
      : ''
  }`;
}
