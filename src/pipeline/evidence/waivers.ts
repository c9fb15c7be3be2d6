import { Stop } from '../../project/errors.ts';
import { readEvidence } from './read.ts';

/** Every code that a person has waived, for commands that need no run. Evidence that cannot be read waives nothing. */
export function waivedCodes(root: string): string[] {
  try {
    return Object.values(readEvidence(root)?.steps ?? {}).flatMap(({ waivers }) => waivers.map(({ code }) => code));
  } catch (cause) {
    if (cause instanceof Stop) return [];
    throw cause;
  }
}
