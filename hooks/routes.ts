import { hasKey } from '../src/dashboard/variables.ts';
import { AGENT_PREFIX, CHALLENGER } from '../src/pipeline/stages/table.ts';
import { deny, inputText, isShell } from './event.ts';
import { follow, type HookRoute, type Router } from './follow.ts';

const AFTER_SHELL: HookRoute = { load: () => import('./check-shell-writes.ts') };

/** By event, and by tool where the event has one. Write and Edit have write-route.ts. */
const ROUTES: Record<string, HookRoute> = {
  UserPromptExpansion: { load: () => import('./slash-commands.ts'), unreadable: (block) => ({ block }) },
  'PreToolUse:Shell': { load: () => import('./guard-bash.ts') },
  'PreToolUse:Agent': {
    when: (event) => inputText(event, 'subagent_type').startsWith(AGENT_PREFIX),
    load: () => import('./guard-agent.ts'),
    unreadable: deny,
  },
  'PostToolUse:AskUserQuestion': { load: () => import('./record-answer.ts') },
  SubagentStop: { load: () => import('./agent-stop.ts') },
  Stop: { load: () => import('./orchestrator-stop.ts') },
  'PostToolUse:Shell': AFTER_SHELL,
  'PostToolUseFailure:Shell': AFTER_SHELL,
  UserPromptSubmit: {
    // A slash command has its own hook, and nobody typed an agent's notification.
    when: ({ prompt = '' }) => !/^\s*(\/|<task-notification>)/.test(prompt),
    load: () => import('./say-standing.ts'),
  },
  SessionStart: { load: () => import('./say-standing.ts') },
};

const BLINDFOLD: HookRoute = {
  when: ({ hook_event_name, agent_type }) =>
    hook_event_name === 'PreToolUse' && agent_type === `${AGENT_PREFIX}${CHALLENGER}`,
  load: () => import('./guard-challenger.ts'),
};

/** After the event's own route, which may have started or ended the run. */
const WATCH: HookRoute = { load: () => import('./watch-run.ts') };

export const route: Router = async (event, env) => {
  const found =
    ROUTES[`${event.hook_event_name}:${isShell(event) ? 'Shell' : event.tool_name}`] ?? ROUTES[event.hook_event_name];
  const decision = (await follow(BLINDFOLD, event, env)) ?? (await follow(found, event, env));
  if (!hasKey(env) || decision?.block) return decision;
  // A fault of the dashboard's must not cost a guard its answer.
  const watched = await follow(WATCH, event, env).catch(() => undefined);
  if (!watched) return decision;
  return { ...decision, notice: [decision?.notice, watched.notice].filter(Boolean).join('\n') };
};
