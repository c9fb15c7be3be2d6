import { type Diagnostic, error } from '../../../validators/diagnostic.ts';
import { PATHS } from '../../../validators/paths.ts';
import type { Artifact } from '../../artifacts/read.ts';
import { Refusal } from '../../project/errors.ts';
import type { Context } from '../context.ts';

export interface Check {
  /** What a person names to waive it. */
  code: string;
  /** What it has shown when it passes. */
  label: string;
  /** It needs the running app or a model, so only `check` and `complete` run it. */
  live?: boolean;
  /** Throws `NotRun` where it cannot give a result. */
  run: (context: Context) => Diagnostic[] | Promise<Diagnostic[]>;
}

export const staticCheck = (code: string, label: string, run: Check['run']): Check => ({ code, label, run });
export const liveCheck = (code: string, label: string, run: Check['run']): Check => ({ code, label, run, live: true });

/** A check lacks its input. The gate stays shut until it has that, or is waived. */
export class NotRun extends Error {}

/** A check does not apply here. It is shown as not run, and the gate may pass without it. */
export class NotApplicable extends NotRun {}

/** Claude Code ends a command after ten minutes, so a long suite takes several calls. The last finding says so. */
export class OutOfTime extends Refusal {
  constructor(progress: string, found: Diagnostic[] = []) {
    const fix = 'Run the same command again. It goes on from here.';
    super([
      ...found,
      error({ code: 'gate.more-tests', file: PATHS.tests, message: `${progress} No attempt was used.`, fix }),
    ]);
  }
}

export function need<T>(context: Context, artifact: Artifact<T>): T {
  const { value } = artifact.read(context);
  if (value === undefined) throw new NotRun(`It needs a valid ${artifact.file}.`);
  return value;
}
