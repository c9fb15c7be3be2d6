// An app of several processes, as whoever starts them is told of it.

export interface AppProcess {
  name: string;
  /** A shell command. */
  run: string;
  /** Relative to the project's root. */
  cwd?: string;
  env?: Record<string, string>;
  /** It must end well before the next begins. */
  isTask?: boolean;
  /** Containers that the app relies on. They are left running. */
  isCompose?: boolean;
  /** It is ready once this port takes a connection, this URL answers, or it has printed these words. */
  port?: number;
  url?: string;
  log?: string;
}

export interface Lineup {
  root: string;
  processes: AppProcess[];
  /** For each process to get ready. */
  seconds: number;
  /** If something answers at all of these, the app is up and nothing is started. */
  urls?: string[];
}

/** The variable in which the starter is given its `Lineup`. */
export const LINEUP = 'TEST_PLANNER_LINEUP';

/** The starter's own lines. Those of a process begin with its name in brackets. */
export const SAYS = { ready: 'Ready: ', failed: 'Failed: ', allReady: 'All processes are ready.' };
