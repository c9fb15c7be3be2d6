// What a command and a browser's process say to each other, one line of JSON at a time.

import type { FailedStep } from '../faults/fault.ts';
import type { Verdict } from '../faults/verdict.ts';
import type { Script } from '../language/step.ts';
import type { BrowserName, Settings } from '../runtime/settings.ts';
import type { Create } from '../runtime/values.ts';
import type { SweepJob, Swept } from '../sweep/types.ts';
import type { Turn } from './turns.ts';
import type { Failure, Pin, Reached } from './types.ts';

export interface TestJob {
  kind: 'test';
  scenario: string;
  script: Script;
  /** The scenario's records, with their tokens. */
  create: Create;
  prove: boolean;
  /** Only for a suspected bug. */
  pin?: Pin;
  /** Absolute. A trace goes beside it. */
  screenshot: string;
}

export interface LookJob {
  kind: 'look';
  scenario: string;
  /** Played one after the other in one world, with a view after each. */
  scripts: Script[];
  /** Repeated rows are not folded. */
  showsAll?: boolean;
}

export interface LoginJob {
  kind: 'login';
  scenario: string;
  /** Aliases that must be able to log in, besides those of `auth.users`. */
  users?: string[];
  script: Script;
}

export type Job = TestJob | LookJob | LoginJob | SweepJob;

export interface Order {
  job: Job;
  settings: Settings;
  scenarios: string[];
  login?: Script;
  isTraced: boolean;
}

export type JobFailure = Failure & FailedStep;

export interface View {
  address: string;
  status?: number;
  tree: string;
  /** A target for each thing that its name alone does not find. */
  unnamed: string[];
  failure?: JobFailure;
}

export interface Outcome {
  failure?: JobFailure;
  /** What went wrong in the app, though the test passed. */
  appErrors?: string[];
  reached?: Reached;
  ms?: number;
  verdict?: Verdict;
  views?: View[];
  swept?: Swept;
  login?: 'works' | 'same' | 'error-page' | 'login-page';
  /** The alias that `login` or `failure` is about, if it is not about the first user. */
  user?: string;
}

/** The browser's process asks for its data, so the secrets stay with the command, and a crash leaves no rows. */
export type Report =
  | { up: string; logsIn: boolean; isReversed?: boolean }
  | { down: string }
  | { wants: 'tables' | 'database' }
  | { searches: string[]; texts: string[] }
  | { turn: Turn }
  | { outcome: Outcome }
  | { error: string };

export interface Launch {
  /** The folder of `@playwright/test`. */
  playwright: string;
  name: BrowserName;
  options: { executablePath: string; headless: boolean; args: string[]; channel?: string };
}

/** How a command finds a browser's process. It ends once its file says anything else. */
export interface BrowserAddress {
  /** A hash of all that it was started with. */
  key: string;
  port: number;
  token: string;
}
