// What the gate of step 6 lets through, and a person must still judge.
import { changedExpectations } from '../../runner/expectations.ts';
import { readResults } from '../../runner/results.ts';
import type { StageRecord } from '../evidence/schema.ts';

export type Doubts = Required<Pick<StageRecord, 'suspectedBugs' | 'changedExpectations'>>;

export function doubtsOf(root: string): Doubts {
  const suspectedBugs = readResults(root).flatMap(({ file, result, suspectedBug, failure }) =>
    result === 'suspected-bug' && failure
      ? { file, claim: suspectedBug ?? '', line: failure.line, step: failure.step }
      : [],
  );
  return { suspectedBugs, changedExpectations: changedExpectations(root) };
}

export function doubtLines({ suspectedBugs = [], changedExpectations = [], approval }: StageRecord): string[] {
  const standing = approval?.by === 'person' ? 'confirmed' : 'unconfirmed';
  return [
    ...suspectedBugs.map(({ file, claim, line }) => `Suspected bug, ${standing}: ${file}:${line} ${claim}`),
    ...changedExpectations.map(({ file, failed, now }) => {
      const outcome = now.length > 0 ? `became ${now.map((step) => `\`${step}\``).join(', ')}` : 'was removed';
      return `Expectation changed after it failed: ${file} \`${failed}\` ${outcome}`;
    }),
  ];
}
