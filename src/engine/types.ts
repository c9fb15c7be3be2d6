import type { Diagnostic } from '../../validators/diagnostic.ts';
import type { Verdict } from '../faults/verdict.ts';
import type { FailureCode } from '../runtime/failure.ts';

export interface Failure {
  /** In the Markdown file. */
  line: number;
  step: string;
  /** Who did the step, in a test with several people. */
  who?: string;
  code?: FailureCode;
  message: string;
  /** What the step found, without what differs from run to run. */
  seen?: string;
  /** A request was still open, so the failure may say nothing about the app. */
  isAppSlow?: boolean;
  /** The app answered with a 5xx, or the page threw. */
  hasAppError?: boolean;
  /** What the app printed during the test, if we started it. */
  log?: string[];
  /** What the page held instead, or each match of a target that matches twice. */
  nearest: string[];
  /** Relative to the root, as is `trace`. */
  screenshot?: string;
  trace?: string;
  /** Those of the other people. */
  otherTraces?: string[];
}

/** Where a suspected bug shows, and what is seen there. Both are unknown until it has been seen. */
export type Pin = Partial<Pick<Failure, 'line' | 'seen'>>;

/** Of the run without faults, and without its login. */
export interface Reached {
  /** Each with its query and hash. */
  pages: string[];
  requests: { method: string; path: string }[];
}

export interface TestResult extends Partial<Verdict> {
  file: string;
  result: 'passed' | 'failed' | 'flaky' | 'suspected-bug' | 'not-runnable';
  failure?: Failure;
  reached: Reached;
  ms: number;
  /** The test's `suspected_bug`. */
  suspectedBug?: string;
  /** Where that was seen before, if the test now fails in another way. */
  pin?: Pin;
  /** The verdict of an earlier version's faults, where it was another. */
  correctedFrom?: string;
  /** What went wrong in the app, though the test passed. */
  appErrors?: string[];
  /** Why it is not runnable. */
  problems?: Diagnostic[];
}

export interface RunContext {
  root: string;
  env: NodeJS.ProcessEnv;
  progress: (line: string) => void;
}
