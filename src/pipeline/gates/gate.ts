import type { Diagnostic } from '../../../validators/diagnostic.ts';
import type { Artifact } from '../artifacts.ts';
import type { Context } from '../context.ts';
import type { CheckResult, StageRecord } from '../evidence/schema.ts';

export interface Check {
  /** What a person names to waive it. */
  code: string;
  /** It needs the running app or a model, so only `check` and `complete` run it. */
  live?: boolean;
  /** Throws `NotRun` where it cannot give a verdict. */
  run: (context: Context) => Diagnostic[] | Promise<Diagnostic[]>;
}

export interface Gate {
  checks: Check[];
  /** The files whose hashes the evidence keeps. */
  inputs: (context: Context) => string[];
  /** Writes what the runtime computes once the gate has passed. */
  stamp?: (context: Context, checks: CheckResult[]) => void | Promise<void>;
  /** What `stamp` writes and the evidence also keeps. */
  stamped?: string[];
  /** An edit of an input can only be accepted by running the live checks again. */
  rerunOnEdit?: boolean;
  /** What an approval covers. It lapses when this changes. */
  scope?: (context: Context) => unknown;
  /** What the person should know although it fails nothing. */
  notes?: (context: Context) => string[];
  /** What the evidence keeps besides, once the gate has passed. */
  keeps?: (context: Context) => Partial<StageRecord>;
}

export class NotRun extends Error {
  /** The gate may pass without this check, and without a waiver. */
  readonly optional: boolean;

  constructor(reason: string, { optional = false } = {}) {
    super(reason);
    this.optional = optional;
  }
}

export function need<T>(context: Context, artifact: Artifact<T>): T {
  const { value } = artifact.read(context);
  if (value === undefined) throw new NotRun(`It needs a valid ${artifact.file}.`);
  return value;
}
