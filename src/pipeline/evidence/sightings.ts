import type { Sighting } from '../../engine/suspicion.ts';
import type { Evidence } from './read.ts';

/** The suspected bugs that the gates of step 6 and of each topic last let through. */
export function sightingsIn(evidence: Evidence | undefined): Sighting[] {
  const { suspectedBugs = [], topics = {} } = evidence?.steps.tests ?? {};
  return [...suspectedBugs, ...Object.values(topics).flatMap((topic) => topic.suspectedBugs ?? [])];
}
