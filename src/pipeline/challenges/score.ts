// What became of each challenge. Its first result is kept, since only that says what the suite catches unaided.
import { readLocal, writeLocal } from '../../app/local-state.ts';
import type { Evidence } from '../evidence/read.ts';
import type { KeptChallenge } from '../evidence/schema.ts';
import { count } from '../words.ts';
import { listPatches, type Patch, readPatch } from './patches.ts';
import type { Challenge } from './try.ts';

type Stored = Pick<KeptChallenge, 'result' | 'first' | 'by'> & { reason?: string; suite?: string };

const counts = (result: string | undefined): boolean => result === 'caught' || result === 'survived';

export function storedChallenge(root: string, evidence: Evidence | undefined, { hash }: Patch): Stored | undefined {
  const kept = evidence?.steps.tests.challenges?.find((one) => one.hash === hash);
  const local = readLocal<Stored>(root, `challenges/${hash}.json`);
  return local ? { ...local, first: kept?.first ?? local.first } : kept;
}

/** `suite` is a hash of the tests that it was tried on. */
export function storeChallenge(root: string, patch: Patch, { result, by, reason }: Challenge, suite?: string): void {
  const first = storedChallenge(root, undefined, patch)?.first ?? (counts(result) ? result : undefined);
  writeLocal(root, `challenges/${patch.hash}.json`, { result, first, by, reason, suite });
}

export function keptChallenges(root: string, evidence: Evidence | undefined): KeptChallenge[] {
  const kept = listPatches(root).flatMap((file) => {
    const patch = readPatch(root, file);
    const { hash, rule, bug, dropped } = patch;
    const stored = storedChallenge(root, evidence, patch);
    return stored ? { file, hash, rule, bug, dropped, result: stored.result, first: stored.first, by: stored.by } : [];
  });
  // Deleting or rewriting a patch that survived must not raise the score.
  const gone = (evidence?.steps.tests.challenges ?? []).filter(
    ({ hash, first }) => first === 'survived' && !kept.some((one) => one.hash === hash),
  );
  return [...kept, ...gone.map((one) => ({ ...one, result: one.result === 'survived' ? 'not-applied' : one.result }))];
}

export function scoreOf(challenges: KeptChallenge[]): {
  tried: number;
  unaided: number;
  caught: number;
  dropped: number;
} {
  const tried = challenges.filter(({ first, dropped }) => counts(first) && !dropped);
  const caught = (field: 'first' | 'result'): number => tried.filter((one) => one[field] === 'caught').length;
  return {
    tried: tried.length,
    unaided: caught('first'),
    caught: caught('result'),
    dropped: challenges.filter(({ dropped }) => dropped).length,
  };
}

export function scoreLine(challenges: KeptChallenge[]): string | undefined {
  const { tried, unaided, caught, dropped } = scoreOf(challenges);
  if (tried === 0) return undefined;
  return [
    `The suite caught ${unaided} of ${count(tried, 'planted bug')} before it was shown them${caught === unaided ? '' : `, and catches ${caught} now`}.`,
    ...(dropped > 0 ? [`Another ${dropped} changed nothing that a user could see.`] : []),
  ].join(' ');
}
