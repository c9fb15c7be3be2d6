import { Stop } from '../src/project/errors.ts';
import { formatDiagnostic } from '../validators/diagnostic.ts';
import { rootOf } from './concerns-us.ts';
import type { Decision, Handler, HookEvent } from './event.ts';

export interface HookRoute {
  /** Asked before anything is loaded, for the events that hooks.json cannot narrow down. */
  when?: (event: HookEvent) => boolean;
  load: () => Promise<{ handle: Handler }>;
  /** What to answer when the run's own files cannot be read. Default: nothing. */
  unreadable?: (reason: string) => Decision;
}

export type Router = (event: HookEvent, env: NodeJS.ProcessEnv) => Promise<Decision | undefined>;

export async function follow(
  found: HookRoute | undefined,
  event: HookEvent,
  env: NodeJS.ProcessEnv,
): ReturnType<Router> {
  if (!found || found.when?.(event) === false) return undefined;
  const root = rootOf(event, env);
  try {
    return await (await found.load()).handle(event, { root, env });
  } catch (cause) {
    if (cause instanceof Stop) return found.unreadable?.(cause.diagnostics.map(formatDiagnostic).join('\n'));
    throw cause;
  }
}
