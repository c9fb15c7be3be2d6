import type { Diagnostic } from '../../validators/diagnostic.ts';

export type Proof = 'proven' | 'weak' | 'vacuous' | 'inconclusive';

export interface Verdict {
  proof: Proof;
  /** What happened under the faults and, unless the test is proven, what to add to it. */
  proofReason: string;
}

export interface Failure {
  /** In the Markdown file. */
  line: number;
  step: string;
  message: string;
  /** What the page held instead, or each match of a target that matches twice. */
  nearest: string[];
  /** Relative to the root, as is `trace`. */
  screenshot?: string;
  trace?: string;
}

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
  /** Why it is not runnable. */
  problems?: Diagnostic[];
}

export interface RunContext {
  root: string;
  env: NodeJS.ProcessEnv;
  progress: (line: string) => void;
}
