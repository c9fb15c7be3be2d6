// Every prompt and every shell command starts the hook. Most must leave before anything more is loaded.
import { readFileSync } from 'node:fs';
import { join, resolve } from 'node:path';
import { unlessItFails } from '../src/project/errors.ts';
import { findRoot } from '../src/project/root.ts';
import { FOLDER, PATHS } from '../validators/paths.ts';
import { type HookEvent, inputText, isShell } from './event.ts';

export function rootOf(event: HookEvent, env: NodeJS.ProcessEnv): string {
  // Not the event's own cwd, which follows the model's `cd`.
  const project = env.CLAUDE_PROJECT_DIR ?? event.cwd;
  return env.AUTONOMA_ROOT ? resolve(project, env.AUTONOMA_ROOT) : findRoot(project);
}

export function concernsUs(event: HookEvent, env: NodeJS.ProcessEnv): boolean {
  const drivesRun = (): boolean =>
    unlessItFails(() => JSON.parse(readFileSync(join(rootOf(event, env), PATHS.local, 'run.json'), 'utf8')).session) ===
    event.session_id;
  if (!isShell(event)) return event.hook_event_name !== 'UserPromptSubmit' || drivesRun();
  const command = inputText(event, 'command').replace(/['"\\`\n]/g, '');
  if (event.hook_event_name === 'PreToolUse') return /test-planner|cli\.cjs/.test(command) || drivesRun();
  return (command.toLowerCase().includes(FOLDER) || event.cwd.split(/[\\/]/).includes(FOLDER)) && drivesRun();
}
