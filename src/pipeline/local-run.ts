// What belongs to this machine and must not travel with the repository: who drives the run, and what they agreed to.
import * as z from '../../validators/zod.ts';
import { readLocal, writeLocal } from '../app/local-state.ts';
import { withLock } from '../project/lock.ts';

const NAME = 'run.json';

const localState = z.object({
  session: z.optional(z.string()),
  auto: z.optional(z.boolean()),
  /** The person is asked after every step. */
  reviewEach: z.optional(z.boolean()),
  /** The stage whose agent was sent to work beside an earlier one's. */
  beside: z.optional(z.string()),
  paused: z.optional(z.boolean()),
  /** The start command that the person has seen and agreed to. */
  start: z.optional(z.string()),
  /** The person chose an answer that needs their words. */
  followUp: z.optional(z.enum(['remark', 'waiver'])),
  /** A hash of the work that the orchestrator was last sent back to. */
  nudged: z.optional(z.string()),
});

export type LocalState = z.infer<typeof localState>;

/** After a decision from the terminal or a new command, no earlier answer holds the run. */
export const GOING_ON: LocalState = { paused: undefined, followUp: undefined };

export function readLocalState(root: string): LocalState {
  return localState.safeParse(readLocal(root, NAME)).data ?? {};
}

export function updateLocalState(root: string, change: LocalState): Promise<void> {
  return withLock(root, 'local-state', () => writeLocal(root, NAME, { ...readLocalState(root), ...change }));
}

export function isAuto(root: string, env: NodeJS.ProcessEnv): boolean {
  const is = (name: string, word: string): boolean => env[name]?.trim().toLowerCase() === word;
  return (
    readLocalState(root).auto === true ||
    is('AUTONOMA_AUTO_ADVANCE', 'true') ||
    is('AUTONOMA_REQUIRE_CONFIRMATION', 'false')
  );
}

/** The app's start command, where it would run without the person having seen it. */
export function unseenStart(root: string, env: NodeJS.ProcessEnv, start: string | undefined): string | undefined {
  return start === readLocalState(root).start || isAuto(root, env) ? undefined : start;
}
