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

export const route: Router = (event, env) =>
  follow(ROUTES[[event.hook_event_name, event.tool_name].filter(Boolean).join(':')], event, env);
