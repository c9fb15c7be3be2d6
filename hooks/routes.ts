import { resolve } from 'node:path';
import { AGENT_PREFIX } from '../src/pipeline/stages.ts';
import { Stop } from '../src/project/errors.ts';
import { findRoot } from '../src/project/root.ts';
import { formatDiagnostic } from '../validators/diagnostic.ts';
import { type Decision, deny, type Handler, type HookEvent, inputText } from './event.ts';

interface Route {
  /** Asked before anything is loaded, for the events that hooks.json cannot narrow down. */
  when?: (event: HookEvent) => boolean;
  load: () => Promise<{ handle: Handler }>;
  /** What to answer when the run's own files cannot be read. Default: nothing. */
  unreadable?: (reason: string) => Decision;
}

const write: Route = { load: () => import('./guard-write.ts'), unreadable: deny };

/** By event, and by tool where the event has one. */
const ROUTES: Record<string, Route> = {
  UserPromptExpansion: { load: () => import('./start-run.ts'), unreadable: (block) => ({ block }) },
  'PreToolUse:Write': write,
  'PreToolUse:Edit': write,
  'PreToolUse:Bash': { load: () => import('./guard-bash.ts') },
  'PreToolUse:Agent': {
    when: (event) => inputText(event, 'subagent_type').startsWith(AGENT_PREFIX),
    load: () => import('./guard-agent.ts'),
    unreadable: deny,
  },
  'PostToolUse:AskUserQuestion': { load: () => import('./record-answer.ts') },
  SubagentStop: { load: () => import('./agent-stop.ts') },
  Stop: { load: () => import('./orchestrator-stop.ts') },
  SessionStart: { load: () => import('./session-start.ts') },
};

export async function route(event: HookEvent, env: NodeJS.ProcessEnv): Promise<Decision | undefined> {
  const found = ROUTES[[event.hook_event_name, event.tool_name].filter(Boolean).join(':')];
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
