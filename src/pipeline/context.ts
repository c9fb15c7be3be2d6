import { loadSettings } from '../app/settings.ts';
import { unlessStopped } from '../project/errors.ts';
import { oncePer } from '../project/once.ts';
import { type Evidence, requireEvidence } from './evidence/read.ts';

/** The user's project, as a command or a hook was called on it. */
export interface Project {
  root: string;
  env: NodeJS.ProcessEnv;
  progress?: (line: string) => void;
}

/** One look at a run. Whatever is read through it is read once; take a new one after a write. */
export interface Context extends Required<Project> {
  evidence: Evidence;
  /** Set while one agent's part is checked, so that the others' tests need not run. */
  concerns?: (finding: { file: string; line: number }) => boolean;
  /** A writer checks its own tests again and again. */
  staysWarm?: boolean;
}

export function contextOf({ root, env, progress = () => {} }: Project, evidence = requireEvidence(root)): Context {
  return { root, env, progress, evidence };
}

export const oncePerContext = <T>(compute: (context: Context) => T): ((context: Context) => T) => oncePer(compute);

/** Undefined while config.json is broken, which a gate reports. */
export const usableSettings = oncePerContext(({ root, env }) => unlessStopped(() => loadSettings(root, env)));

export const hasData = ({ evidence }: Context): boolean => evidence.steps.scenarios.skipped === undefined;
