import { isAssertion, type Script, type Step } from '../../../validators/steps/types.ts';
import type { Stumble } from '../plan.ts';
import { explain, nearest } from './failure.ts';
import { despiteLag } from './lag.ts';
import type { Code, Data, Session } from './stage.ts';

/** The index of a script's start, before its first step. */
export const START = -1;
/** No step of the runtime waits this many times the step's timeout, unless its page is stuck. */
const STUCK_AFTER = 12;

export interface Direction {
  skips?: (step: Step, index: number) => boolean;
  before?: (index: number) => void;
  after?: (index: number) => Promise<void>;
  /** Resolves once the step can no longer succeed. */
  hopeless?: (index: number, signal: AbortSignal) => Promise<void>;
  /** Whether the run goes on after this step has failed. */
  excuses?: (step: Step) => boolean;
  /** For the start's address, in place of the session's. */
  startData?: Data;
}

export interface Played {
  failure?: Stumble;
  /** The index of the step that failed. */
  failedAt?: number;
  /** How long each step took, by index. */
  times: Map<number, number>;
}

async function attempt(session: Session, index: number, act: () => Promise<void>, how: Direction): Promise<void> {
  const finished = new AbortController();
  const ms = Math.max(60_000, session.plan.stepMs * STUCK_AFTER);
  const givenUp = new Promise<never>((_, reject) => {
    const timer = setTimeout(() => reject(new Error(`The page did not answer for ${ms / 1000} s.`)), ms);
    finished.signal.addEventListener('abort', () => clearTimeout(timer));
    how.hopeless?.(index, finished.signal).then(() => reject(new Error('The page came to rest without it.')), reject);
  });
  try {
    await Promise.race([act(), givenUp]);
  } finally {
    finished.abort();
  }
}

/** Opens the start and plays the steps, up to the first that fails. */
export async function play(session: Session, script: Script, code: Code, how: Direction = {}): Promise<Played> {
  const { start, steps } = script;
  const times = new Map<number, number>();
  for (let index = START; index < steps.length; index++) {
    const [step, move] = [steps[index], code.steps[index]];
    if (step && how.skips?.(step, index)) continue;
    const source = step?.source ?? `Start at ${start.path}`;
    const act = async (): Promise<void> => {
      if (move && step && isAssertion(step))
        await despiteLag(session.isLagging, () => move.play(session.page, session.data));
      else if (move) session.page = await move.play(session.page, session.data);
      else await code.start(session.page, how.startData ?? session.data);
    };
    how.before?.(index);
    const began = performance.now();
    try {
      await attempt(session, index, () => session.test.step(source, act), how);
    } catch (cause) {
      if (step && how.excuses?.(step)) continue;
      const at = !step ? 'start' : isAssertion(step) ? 'assertion' : 'action';
      // Nobody reads the details of a failure that a fault was meant to cause.
      const near = step && !how.hopeless ? await nearest(session, step, move?.locate, cause) : [];
      const failure = { line: (step ?? start).line, step: source, message: explain(session, step, cause) };
      return { failure: { ...failure, nearest: near, at }, failedAt: index, times };
    }
    times.set(index, performance.now() - began);
    await how.after?.(index);
  }
  return { times };
}
