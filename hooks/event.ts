import type { Project } from '../src/pipeline/context.ts';

/** What Claude Code sends, as far as we read it. Which fields are there depends on the event. */
export interface HookEvent {
  hook_event_name: string;
  session_id: string;
  cwd: string;
  transcript_path?: string;
  tool_name?: string;
  tool_input?: Record<string, unknown>;
  tool_response?: {
    answers?: Record<string, unknown>;
    annotations?: Record<string, { unanswered?: string }>;
    /** Set where the dialog closed by itself, because nobody was there. */
    afkTimeoutMs?: number;
  };
  duration_ms?: number;
  prompt?: string;
  command_name?: string;
  command_args?: string;
  agent_type?: string;
  agent_transcript_path?: string;
  stop_hook_active?: boolean;
  last_assistant_message?: string;
  background_tasks?: { status?: string; type?: string; command?: string }[];
}

export interface Decision {
  /** Sends a stopping thread back to work, or keeps a prompt from the model, with this reason. */
  block?: string;
  permission?: { decision: 'allow' | 'ask' | 'deny'; reason: string };
  updatedInput?: Record<string, unknown>;
  /** For the model. */
  context?: string;
  /** For the person. */
  notice?: string;
}

export type Handler = (event: HookEvent, project: Project) => Promise<Decision | undefined>;

export const deny = (reason: string): Decision => ({ permission: { decision: 'deny', reason } });
export const ask = (reason: string): Decision => ({ permission: { decision: 'ask', reason } });

export function inputText(event: HookEvent, field: string): string {
  const value = event.tool_input?.[field];
  return typeof value === 'string' ? value : '';
}

export const isShell = ({ tool_name }: HookEvent): boolean => tool_name === 'Bash' || tool_name === 'PowerShell';

/** A brief begins with the id of its task. */
export const taskIn = (brief: string): string | undefined => /Task: ([^\s\\"]+)/.exec(brief)?.[1];

export function render(hookEventName: string, { block, permission, updatedInput, context, notice }: Decision): string {
  const specific = {
    permissionDecision: permission?.decision,
    permissionDecisionReason: permission?.reason,
    updatedInput,
    additionalContext: context,
  };
  return JSON.stringify({
    ...(block && { decision: 'block', reason: block }),
    systemMessage: notice,
    ...(Object.values(specific).some(Boolean) && { hookSpecificOutput: { hookEventName, ...specific } }),
  });
}
