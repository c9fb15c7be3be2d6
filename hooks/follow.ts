import { resolve } from 'node:path';
import { Stop } from '../src/project/errors.ts';
import { findRoot } from '../src/project/root.ts';
import { formatDiagnostic } from '../validators/diagnostic.ts';
import type { Decision, Handler, HookEvent } from './event.ts';

export interface Route {
  /** Asked before anything is loaded, for the events that hooks.json cannot narrow down. */
  when?: (event: HookEvent) => boolean;
  load: () => Promise<{ handle: Handler }>;
  /** What to answer when the run's own files cannot be read. Default: nothing. */
  unreadable?: (reason: string) => Decision;
}

export type Router = (event: HookEvent, env: NodeJS.ProcessEnv) => Promise<Decision | undefined>;

export async function follow(found: Route | undefined, event: HookEvent, env: NodeJS.ProcessEnv): ReturnType<Router> {
  if (!found || found.when?.(event) === false) return undefined;
  // Not the event's own cwd, which follows the model's `cd`.
  const project = env.CLAUDE_PROJECT_DIR ?? event.cwd;
  const root = env.AUTONOMA_ROOT ? resolve(project, env.AUTONOMA_ROOT) : findRoot(project);
  try {
    return await (await found.load()).handle(event, { root, env });
  } catch (cause) {
    if (cause instanceof Stop) return found.unreadable?.(cause.diagnostics.map(formatDiagnostic).join('\n'));
    throw cause;
  }
}
