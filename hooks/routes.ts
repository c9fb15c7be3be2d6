import { hasKey } from '../src/dashboard/variables.ts';
import { AGENT_PREFIX } from '../src/pipeline/stages.ts';
import { deny, inputText } from './event.ts';
import { follow, type Route, type Router } from './follow.ts';

/** By event, and by tool where the event has one. Write and Edit have write-route.ts. */
const ROUTES: Record<string, Route> = {
  UserPromptExpansion: { load: () => import('./start-run.ts'), unreadable: (block) => ({ block }) },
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

/** After the event's own route, which may have started or ended the run. */
const WATCH: Route = { load: () => import('./watch-run.ts') };

export const route: Router = async (event, env) => {
  const decision = await follow(ROUTES[[event.hook_event_name, event.tool_name].filter(Boolean).join(':')], event, env);
  if (!hasKey(env) || decision?.block) return decision;
  // A fault of the dashboard's must not cost a guard its answer.
  const watched = await follow(WATCH, event, env).catch(() => undefined);
  if (!watched) return decision;
  return { ...decision, notice: [decision?.notice, watched.notice].filter(Boolean).join('\n') };
};
