import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { concernsUs } from './concerns-us.ts';
import { type HookEvent, render } from './event.ts';
import type { Router } from './follow.ts';

function loadRouter({ hook_event_name, tool_name }: HookEvent): { route: Router } {
  const isWrite = hook_event_name === 'PreToolUse' && (tool_name === 'Write' || tool_name === 'Edit');
  return require(join(__dirname, isWrite ? 'hook-write.cjs' : 'hook-routes.cjs'));
}

async function main(): Promise<void> {
  const event = JSON.parse(readFileSync(0, 'utf8')) as HookEvent;
  if (!concernsUs(event, process.env)) return;
  const decision = await loadRouter(event).route(event, process.env);
  if (decision) process.stdout.write(render(event.hook_event_name, decision));
}

// Exit 1 shows the fault and blocks nothing. No gate relies on a hook having run.
main().catch((cause) => {
  console.error(`Test Planner's hook failed: ${cause instanceof Error ? cause.message : cause}`);
  process.exitCode = 1;
});
