import { hasKey } from '../src/dashboard/variables.ts';
import { AGENT_PREFIX } from '../src/pipeline/stages.ts';
import { deny, type HookEvent, inputText } from './event.ts';
import { follow, type Route, type Router } from './follow.ts';

/** By event, and by tool or command where the event has one. Write and Edit have write-route.ts. */
const ROUTES: Record<string, Route> = {
  UserPromptExpansion: { load: () => import('./start-run.ts'), unreadable: (block) => ({ block }) },
  'UserPromptExpansion:update-tests': { load: () => import('./start-update.ts'), unreadable: (block) => ({ block }) },
  'UserPromptExpansion:generate-adhoc-tests': {
    load: () => import('./start-focus.ts'),
    unreadable: (block) => ({ block }),
  },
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

function routeOf({ hook_event_name, tool_name, command_name }: HookEvent): Route | undefined {
  const subject = tool_name ?? command_name?.slice(AGENT_PREFIX.length);
  return ROUTES[`${hook_event_name}:${subject}`] ?? ROUTES[hook_event_name];
}

/** After the event's own route, which may have started or ended the run. */
const WATCH: Route = { load: () => import('./watch-run.ts') };

export const route: Router = async (event, env) => {
  const decision = await follow(routeOf(event), event, env);
  if (!hasKey(env) || decision?.block) return decision;
  // A fault of the dashboard's must not cost a guard its answer.
  const watched = await follow(WATCH, event, env).catch(() => undefined);
  if (!watched) return decision;
  return { ...decision, notice: [decision?.notice, watched.notice].filter(Boolean).join('\n') };
};
