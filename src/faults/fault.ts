// What a fault is given, and what it answers.
import type { Script, Step } from '../language/step.ts';
import type { FailureCode } from '../runtime/failure.ts';
import type { Who } from '../runtime/roles.ts';
import type { Lease } from '../runtime/seeding.ts';
import type { Create, Data } from '../runtime/values.ts';
import type { World } from '../runtime/world.ts';
import type { Tap } from './traffic/tap.ts';

/** The index of a script's start, before its first step. */
export const START = -1;

/** The app did not take the records of one run: a test's own, or those of its scenario in another order. */
export class DataRefused extends Error {}

export interface FailedStep {
  /** Only `assertion` and `action` are steps of the test. */
  at: 'login' | 'start' | 'action' | 'assertion';
  index?: number;
  /** In the Markdown file. */
  line: number;
  step: string;
  code?: FailureCode;
  message: string;
}

/** How a script is played, if not just as it is written. */
export interface Direction {
  skips?: (step: Step, index: number) => boolean;
  before?: (index: number) => unknown;
  after?: (index: number) => unknown;
  /** Makes the call of a step. */
  around?: (call: () => Promise<unknown>, step: Step) => Promise<unknown>;
  /** Whether the run goes on after this failure. */
  excuses?: (failure: FailedStep, step: Step) => boolean;
  /** For the start's address, in place of the world's. */
  startData?: Data;
}

/** What is different about a run, besides its direction. */
export interface Change {
  scenario?: string;
  /** The records of each model are seeded last to first. */
  isReversed?: boolean;
  /** Another copy of the scenario is seeded first. */
  hasCompany?: boolean;
  /** Whose login a person gets. */
  standIn?: (who: Who) => Who;
  /** The test has passed like this before, so a step gets all its time. */
  isPatient?: boolean;
}

/** A world on fresh data, logged in and not yet at the test's start. */
export interface Rerun {
  world: World;
  lease: Lease;
  tap: Tap;
  play(how?: Direction): Promise<FailedStep | undefined>;
}

export type Tables = Record<string, [rows: number, hash: string]>;

/** A test that has just passed with no fault. */
export interface Subject {
  script: Script;
  scenario: string;
  /** Every scenario of the app. */
  scenarios: string[];
  /** The records of its scenario, with their tokens. */
  create: Create;
  /** The actions after which the app was asked for something, and only by GET. */
  onlyGets: number[];
  rerun<T>(change: Change, work: (rerun: Rerun) => Promise<T>): Promise<T>;
  /** Inside a rerun. No other test does anything meanwhile, though their data stays. */
  undisturbed<T>(work: () => Promise<T>): Promise<T>;
  /** Inside a rerun. A wait that holds up no other test. */
  stepAside(ms: number): Promise<void>;
  hasDatabase(): Promise<boolean>;
  /** Undefined where the app's database is not known. */
  tables(): Promise<Tables | undefined>;
  /** False only if none of these tables holds one of the texts. */
  mayHold(tables: string[], texts: string[]): Promise<boolean>;
}

export type FaultKind = 'no-actions' | 'lost-write' | 'changed-value' | 'no-data' | 'allowed';

export interface Remark {
  /** Of the step in the script that is played. */
  index: number;
  detail: string;
  /** One sentence that says what to do. */
  advice: string;
}

export type Trial = Omit<Remark, 'advice'> & {
  kind: FaultKind /** The write or the field, in the same words for every test. */;
  of?: string;
} & ({ outcome: 'caught' } | { outcome: 'survived' | 'unjudged'; advice: string });

/** Something that will make a test fail although the app is sound. */
export interface Hazard extends Remark {
  kind: 'open-order' | 'fixed-date' | 'shared-data';
}

export const RUN_AGAIN =
  'Check with `test-planner test FILE --repeat 5` that it passes every time, and prove it again.';

/** A page that hangs or a search that runs out of time is no finding of the test's. */
export const isFinding = ({ at, code }: FailedStep): boolean =>
  (at === 'assertion' || at === 'action') && code !== 'no-answer' && code !== 'frozen' && code !== 'slow-search';

export const unjudged = (kind: FaultKind, index: number, fault: string, { step, message }: FailedStep): Trial => ({
  kind,
  index,
  outcome: 'unjudged',
  detail: `When ${fault}, \`${step}\` fails for a reason that this does not explain: ${message}`,
  advice: RUN_AGAIN,
});

/** `fault` completes "when …". */
export function trialOf(
  { fault, advice, ...about }: Pick<Trial, 'kind' | 'index' | 'of'> & { fault: string; advice: string },
  failure: FailedStep | undefined,
): Trial {
  if (!failure) return { ...about, outcome: 'survived', detail: `It still passes when ${fault}.`, advice };
  if (!isFinding(failure)) return unjudged(about.kind, about.index, fault, failure);
  return { ...about, outcome: 'caught', detail: `Line ${failure.line} fails when ${fault}.` };
}
