import { type Evidence, requireEvidence } from './evidence/read.ts';

export interface Place {
  root: string;
  env: NodeJS.ProcessEnv;
  progress?: (line: string) => void;
}

/** One look at a run. Whatever is read through it is read once; take a new one after a write. */
export interface Context extends Required<Place> {
  evidence: Evidence;
  /** Set while one agent's part is checked, so that the others' tests need not run. */
  concerns?: (place: { file: string; line: number }) => boolean;
  /** When the gate should begin no further test. */
  stopAt?: number;
}

export function contextOf({ root, env, progress = () => {} }: Place, evidence = requireEvidence(root)): Context {
  return { root, env, progress, evidence };
}

export function oncePerContext<T>(compute: (context: Context) => T): (context: Context) => T {
  const results = new WeakMap<Context, T>();
  return (context) => {
    if (!results.has(context)) results.set(context, compute(context));
    return results.get(context) as T;
  };
}
