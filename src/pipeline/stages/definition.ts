import type { Diagnostic } from '../../../validators/diagnostic.ts';
import type { Assignment } from '../briefs/assignment.ts';
import type { Check } from '../checks/check.ts';
import type { Context } from '../context.ts';
import type { Hashes } from '../evidence/hashes.ts';
import type { CheckResult, StageRecord } from '../evidence/schema.ts';

/** What a stage asks of its agents, checks, and shows to the person. */
export interface StageDefinition {
  assignments: (context: Context) => Assignment[];
  /** Those whose turn it is, where they come one after the other. */
  due?: (context: Context, findings: Diagnostic[]) => Assignment[];
  checks: Check[];
  /** The files whose hashes the evidence keeps. */
  inputs: (context: Context) => string[];
  /** The file without which its agent can change nothing. */
  mainFile?: string;
  /** What the person should read before they approve. */
  toRead: string;
  /** Computed from the artifacts, never taken from an agent's reply. */
  summary?: (context: Context) => string[];
  /** What the person should know although it fails nothing. */
  notes?: (context: Context) => string[];
  /** What an approval covers. It lapses when this changes. */
  scope?: (context: Context) => unknown;
  /** Writes what the runtime computes once the gate has passed. */
  stamp?: (context: Context, checks: CheckResult[]) => void | Promise<void>;
  /** What `stamp` writes and the evidence also keeps. After an edit, only the live checks can vouch for these again. */
  stamped?: string[];
  /** Adds to the locked evidence, once the gate has passed these files. */
  keep?: (locked: Context, record: StageRecord, files: Hashes) => void | Promise<void>;
}
