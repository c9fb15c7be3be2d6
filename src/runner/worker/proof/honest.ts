import type { Lease } from '../../launch/seed-server.ts';
import type { Stumble } from '../../plan.ts';
import type { Verdict } from '../../types.ts';
import type { Exchange } from './recorder.ts';

/** What the run without faults left behind. */
export interface Honest {
  lease: Lease;
  times: Map<number, number>;
  exchanges: Exchange[];
}

/** `advice` is one sentence, and becomes the finding's fix. */
export const verdict = (proof: Verdict['proof'], finding: string, advice = ''): Verdict => ({
  proof,
  proofReason: `${finding} ${advice}`.trim(),
});

export const brokeEarly = (fault: string, { step, message }: Stumble): Verdict =>
  verdict(
    'inconclusive',
    `With ${fault}, \`${step}\` failed before the fault could matter: ${message}`,
    'Run the proof again, and if this stays, check with `test-planner test FILE --repeat 5` that the test passes every time.',
  );
