import type { Script } from '../language/step.ts';
import type { Create } from '../runtime/values.ts';

export const CHECKS = ['health', 'layout', 'accessibility', 'access'] as const;
export type CheckName = (typeof CHECKS)[number];
export type Viewer = 'owner' | 'stranger' | 'visitor';

/** The steps of a test, with where it starts. */
export interface Steps {
  scenario: string;
  signedOut: boolean;
  start: string;
  steps: string[];
  /** Data of the test's own. */
  create?: Create;
}

export interface Finding {
  check: CheckName;
  route: string;
  who: Viewer;
  detail: string;
  /** Findings with the same cause are one. */
  cause: string;
  /** The addresses that show it. */
  pages: string[];
  picture?: string;
  /** How to see it again, in sentences. */
  steps: string[];
  /** The same as a test, where the step language can say it. */
  test?: Steps;
}

export interface NotRun {
  check: CheckName;
  reason: string;
  /** What would let it run. */
  unlock: string;
}

/** A login that exists already. */
export type Account = { storageState: string } | { user: string; password: string };

export interface Route {
  path: string;
  /** Only for an API route. */
  methods?: string[];
  hash?: true;
}

export interface SweepJob {
  kind: 'sweep';
  /** `writes` plays the script, which is a test of the suite. The others open pages, beginning at its start. */
  part: 'pages' | 'access' | 'writes';
  scenario: string;
  script: Script;
  /** The scenario as a test would name it, and its records as they are sent. */
  data?: { name: string; create: Create };
  checks: CheckName[];
  routes: Route[];
  public: string[];
  /** Patterns of the paths that it keeps off. */
  avoid: string[];
  mostPages: number;
  /** How many addresses of one route are opened. */
  mostOfRoute: number;
  /** An absolute path. */
  pictures: string;
  account?: Account;
  loginPage?: string;
  roles: { alias: string; role: string }[];
  /** What the jobs before this one found. */
  earlier: Swept;
}

export interface Opened {
  /** With the tokens of its seeded values. */
  address: string;
  who: Viewer;
  scenario: string;
  /** The checks that it passed. */
  passed: CheckName[];
}

export interface Swept {
  findings: Finding[];
  notRun: NotRun[];
  opened: Opened[];
  /** By page or write, and then by role: whether it opens or has an effect. */
  roles: Record<string, Record<string, boolean>>;
  /** By write: how often it was tried with no effect, or true once it is judged. */
  writes: Record<string, number | true>;
  loginPage?: string;
}

export const nothingSwept = (): Swept => ({ findings: [], notRun: [], opened: [], roles: {}, writes: {} });
