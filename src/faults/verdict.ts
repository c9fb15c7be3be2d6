// The one place that turns what happened under the faults into a verdict.
import type { Script } from '../language/step.ts';
import type { FaultKind, Hazard, Trial } from './fault.ts';

/** A kept proof holds only for the faults that gave it. Raise this when one of them changes. */
export const FAULTS_VERSION = 4;

export type Proof = 'proven' | 'weak' | 'vacuous' | 'inconclusive';

interface AtStep {
  /** Counts the steps as they are written, from 1. */
  step: number;
  line: number;
  detail: string;
  advice?: string;
}

export interface FaultResult extends AtStep {
  kind: FaultKind;
  caught: boolean;
  /** The write or the field that was broken. */
  of?: string;
  /** It could not be applied or judged. */
  isUnjudged?: boolean;
}

export interface Verdict {
  proof: Proof;
  /** What happened under the faults. It ends with `proofAdvice`, if there is any. */
  proofReason: string;
  /** What to add to a test that is not proven. */
  proofAdvice?: string;
  faults: FaultResult[];
  hazards?: (AtStep & Pick<Hazard, 'kind'>)[];
}

/** Worst first. A changed value that survives is only a warning. */
const IF_SURVIVED: [Proof, FaultKind[]][] = [
  ['vacuous', ['no-actions', 'no-data']],
  ['weak', ['lost-write', 'allowed']],
];

/** The steps of a skill count as the one that plays it, and the start as the first. */
function placeOf({ steps, start }: Script, index: number): Pick<AtStep, 'step' | 'line'> {
  const line = steps[Math.max(0, index)]?.line ?? start.line;
  return { step: new Set(steps.map((step) => step.line).filter((other) => other <= line)).size || 1, line };
}

function judge(faults: FaultResult[]): Pick<Verdict, 'proof' | 'proofReason' | 'proofAdvice'> {
  const open = faults.filter(({ caught }) => !caught);
  const reasons = [
    ...IF_SURVIVED.map(
      ([proof, kinds]) => [proof, open.find((one) => !one.isUnjudged && kinds.includes(one.kind))] as const,
    ),
    ['inconclusive', open.find(({ isUnjudged }) => isUnjudged)] as const,
  ];
  for (const [proof, worst] of reasons) {
    if (worst) return { proof, proofReason: `${worst.detail} ${worst.advice}`, proofAdvice: worst.advice };
  }
  // A test is proven by a fault that it caught, and never by the lack of one.
  const caught = faults.flatMap((fault) => (fault.caught ? fault.detail : []));
  return { proof: caught.length > 0 ? 'proven' : 'inconclusive', proofReason: caught.join(' ') };
}

export function verdictOf(script: Script, trials: Trial[], hazards: Hazard[] = []): Verdict {
  const faults = trials
    .toSorted((a, b) => a.index - b.index)
    .map(({ kind, index, outcome, ...said }) => ({
      kind,
      ...placeOf(script, index),
      ...said,
      caught: outcome === 'caught',
      ...(outcome === 'unjudged' && { isUnjudged: true }),
    }));
  const placed = hazards.map(({ index, ...hazard }) => ({ ...hazard, ...placeOf(script, index) }));
  return { ...judge(faults), faults, ...(placed.length > 0 && { hazards: placed }) };
}

/** The share of faults that were caught. Undefined where none was tried. */
export function strengthOf(tests: { faults?: Pick<FaultResult, 'caught'>[] }[]): number | undefined {
  const all = tests.flatMap(({ faults = [] }) => faults);
  return all.length > 0 ? Number((all.filter(({ caught }) => caught).length / all.length).toFixed(4)) : undefined;
}
