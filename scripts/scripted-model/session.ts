import { execa } from 'execa';
import { claudeBinary, isolatedEnv } from './claude.ts';
import { decide, type Person } from './person.ts';
import type { Script, Told, ToolCall } from './script.ts';
import { startScriptedModel } from './server.ts';

export interface SessionOptions extends Script, Person {
  cwd: string;
  /** Holds the session's home and config folders. Give the same one again to keep what was installed. */
  scratch: string;
  /** Each is sent once the session is idle. */
  prompts: string[];
  /** Loaded with `--plugin-dir`. */
  plugin?: string;
  /** Puts every agent in the background, as an interactive session does. */
  background?: boolean;
  args?: string[];
  env?: Record<string, string>;
  timeoutMs?: number;
}

export interface HookRun {
  /** Such as `PreToolUse:Write`. */
  name: string;
  outcome: string;
  stdout: string;
  stderr: string;
}

export interface Session {
  id: string;
  /** Every request to the model, of every thread. */
  told: Told[];
  /** One for each hook process that Claude Code started. */
  hooks: HookRun[];
  /** The permission dialogs that the person saw. */
  permissions: ToolCall[];
  /** The hosts that something tried to reach through the proxy. */
  refused: string[];
}

const STREAMING = ['--input-format', 'stream-json', '--output-format', 'stream-json', '--verbose'];
const OBSERVED = ['--include-hook-events', '--permission-prompt-tool', 'stdio'];

/** Plays a script in the real Claude Code, in the acceptEdits mode unless `args` name another. */
export async function runSession(options: SessionOptions): Promise<Session> {
  const { cwd, scratch, plugin, background, args = [], timeoutMs = 580_000 } = options;
  const model = await startScriptedModel(options);
  const session: Session = { id: '', told: model.told, hooks: [], permissions: [], refused: model.refused };
  const loading = plugin ? ['--plugin-dir', plugin] : [];
  const env = {
    ...isolatedEnv(scratch, model.url),
    CLAUDE_CODE_EMIT_SESSION_STATE_EVENTS: '1',
    ...(background && { CLAUDE_CODE_FORK_SUBAGENT: '1' }),
    ...options.env,
  };
  const claude = execa(
    claudeBinary(),
    ['-p', ...STREAMING, ...OBSERVED, '--permission-mode', 'acceptEdits', ...loading, ...args],
    { cwd, env, extendEnv: false, timeout: timeoutMs, buffer: { stdout: false } },
  );
  const send = (message: object): void => {
    if (!claude.stdin.writableEnded) claude.stdin.write(`${JSON.stringify(message)}\n`);
  };
  const prompts = [...options.prompts];
  const promptOrLeave = (): void => {
    if (prompts.length > 0) send({ type: 'user', message: { role: 'user', content: prompts.shift() } });
    else claude.stdin.end();
  };

  try {
    promptOrLeave();
    for await (const line of claude) {
      const event = JSON.parse(line);
      session.id = event.session_id ?? session.id;
      if (event.subtype === 'hook_response') {
        session.hooks.push({
          name: event.hook_name,
          outcome: event.outcome,
          stdout: event.stdout,
          stderr: event.stderr,
        });
      } else if (event.request?.subtype === 'can_use_tool') {
        const asked: ToolCall = { tool: event.request.tool_name, input: event.request.input };
        if (asked.tool !== 'AskUserQuestion') session.permissions.push(asked);
        const response = { subtype: 'success', request_id: event.request_id, response: decide(options, asked) };
        send({ type: 'control_response', response });
      } else if (event.subtype === 'session_state_changed' && event.state === 'idle') {
        // Not on `result`: one of those comes whenever the main thread pauses for a background agent.
        promptOrLeave();
      }
    }
  } finally {
    model.close();
  }
  return session;
}
