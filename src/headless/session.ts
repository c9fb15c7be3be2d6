import { execa } from 'execa';
import { onPath } from '../app/doctor/machine.ts';
import { learnSecrets } from '../app/learn-secrets.ts';
import { claudeTooOld } from '../project/claude-code.ts';
import { CannotRun } from '../project/errors.ts';
import { pluginPath } from '../project/plugin.ts';
import { oneLine, parseEvent, progressLines, type StreamEvent } from './events.ts';
import { ALLOWED_RULES } from './permissions.ts';

export interface SessionRequest {
  root: string;
  claude: string;
  prompt: string;
  /** Further arguments for Claude Code. */
  args: string[];
  env: NodeJS.ProcessEnv;
  progress: (line: string) => void;
  signal: AbortSignal;
}

export interface SessionEnd {
  /** Why Claude Code itself failed, if it did. */
  failure: string | undefined;
  /** The model's closing words: shown, never believed. */
  lastWords: string;
  /** The shell commands that were denied for want of a permission, by their first words. */
  denied: string[];
}

/** One `claude -p` with this plugin loaded. The signal ends it, and this returns once it is gone. */
export async function runHeadless(request: SessionRequest): Promise<SessionEnd> {
  const { root, claude, prompt, args, env, progress, signal } = request;
  const tooOld = claudeTooOld(onPath(claude, env) ?? claude);
  if (tooOld) throw new CannotRun(tooOld);
  const output = ['--output-format', 'stream-json', '--verbose'];
  const permissions = ['--allowedTools', ALLOWED_RULES.join(','), '--permission-mode', 'acceptEdits'];
  const child = execa(claude, ['-p', prompt, '--plugin-dir', pluginPath(), ...output, ...permissions, ...args], {
    cwd: root,
    env: { ...env, AUTONOMA_ROOT: root, CLAUDE_CODE_DISABLE_BACKGROUND_TASKS: '1' },
    extendEnv: false,
    stdin: 'ignore',
    buffer: { stdout: false },
    cancelSignal: signal,
    reject: false,
  });
  learnSecrets(root, env);
  let last: StreamEvent = {};
  for await (const line of child) {
    const event = parseEvent(line);
    if (event.type === 'result') last = event;
    for (const text of progressLines(root, event)) progress(text);
  }
  const ended = await child;
  signal.throwIfAborted();
  if (ended.code) {
    const message = `Claude Code could not be started (${ended.code}).`;
    const fix = 'Install it with `npm install -g @anthropic-ai/claude-code`, or give its path with --claude.';
    throw new CannotRun({ code: 'run.no-claude', file: claude, message, fix });
  }
  // The run may have added some.
  learnSecrets(root, env);
  const lastWords = oneLine(last.result ?? '', 1000);
  const cause = lastWords || oneLine(ended.stderr, 1000) || last.subtype || `exit ${ended.exitCode ?? ended.signal}`;
  const commands = (last.permission_denials ?? []).flatMap(({ tool_input }) => tool_input?.command ?? []);
  // Anything past the plain leading words may be a URL or a setting with a password in it.
  const denied = commands.flatMap(
    (command) => /^[\w.-]+( [a-z][a-z:-]*(?= |$)){0,2}/.exec(oneLine(command))?.[0] ?? [],
  );
  return { failure: ended.failed || last.is_error ? cause : undefined, lastWords, denied: [...new Set(denied)] };
}
