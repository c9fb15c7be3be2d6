// What the command tells Playwright's workers, and what they answer. It is written to disk, so it holds no secret.
import type { Script } from '../../validators/steps/types.ts';
import type { Failure, Reached, Verdict } from './types.ts';

/** The scenario of a test that needs no data and no login. */
export const NO_SCENARIO = 'none';
/** The scenario that holds a user and nothing else. */
export const EMPTY_SCENARIO = 'empty';

export const RUN_FOLDER_VARIABLE = 'TEST_PLANNER_RUN';
export const SEEDS_VARIABLE = 'TEST_PLANNER_SEEDS';
export const REPORT_PREFIX = 'test-planner:';
export const OUTCOME = 'outcome';
/** Once this file is in the run's folder, no further test begins. */
export const ENOUGH_FILE = 'enough';

export const MAY_BE_SLOW = 'The app had not answered a request yet, so it may only be slow.';

export interface TestJob {
  kind: 'test';
  scenario: string;
  script: Script;
  prove: boolean;
  /** Only for a suspected bug. */
  bugLine?: number;
  screenshot: string;
}

export interface LookJob {
  kind: 'look';
  scenario: string;
  /** Played one after the other in one session, with a view after each. */
  scripts: Script[];
}

export interface LoginJob {
  kind: 'login';
  scenario: string;
  script: Script;
}

/** Only a report shows it, as a test that failed. */
export interface RefusedJob {
  kind: 'refused';
  reason: string;
}

export type Job = (TestJob | LookJob | LoginJob | RefusedJob) & { title: string };

export interface Plan {
  root: string;
  /** How many tests may run at once in the project, by all commands together. */
  seats: number;
  baseUrl: string;
  /** Cookies and headers go nowhere else. */
  origins: string[];
  blocksExternal: boolean;
  stepMs: number;
  uploads: string;
  scenarios: string[];
  login?: Script;
  jobs: Job[];
}

export interface Stumble extends Failure {
  /** Only `assertion` and `action` are steps of the test. */
  at: 'login' | 'start' | 'action' | 'assertion';
}

export interface View {
  address: string;
  status?: number;
  tree: string;
  /** A target for each control that has no name. */
  unnamed: string[];
  failure?: Stumble;
}

export interface Outcome {
  isPutOff?: boolean;
  failure?: Stumble;
  reached?: Reached;
  ms?: number;
  verdict?: Verdict;
  views?: View[];
  login?: 'works' | 'same' | 'error-page' | 'login-page';
}

/** One go at one job. Without an outcome, the machinery failed, and `error` says how. */
export interface Attempt {
  job: number;
  /** No retry follows. */
  isLast: boolean;
  outcome?: Outcome;
  error?: string;
  trace?: string;
}
