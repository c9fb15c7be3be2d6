import { readFileSync, writeSync } from 'node:fs';
import { join } from 'node:path';
import { requireCached } from './code-cache.ts';
import { type HookEvent, render } from './event.ts';
import type { Router } from './follow.ts';

function loadRouter({ hook_event_name, tool_name }: HookEvent): { route: Router } {
  const isWrite = hook_event_name === 'PreToolUse' && (tool_name === 'Write' || tool_name === 'Edit');
  const script = join(__dirname, isWrite ? 'hook-write.cjs' : 'hook-routes.cjs');
  const data = process.env.CLAUDE_PLUGIN_DATA;
  return (isWrite && data ? requireCached(script, join(data, 'code-cache')) : require(script)) as { route: Router };
}

/** `process.stdout` takes milliseconds to set up, so it gets only what a full pipe would not take at once. */
function print(text: string): void {
  const bytes = Buffer.from(text);
  let written = 0;
  try {
    written = writeSync(1, bytes);
  } catch {
    // All of it goes the slow way.
  }
  if (written < bytes.length) process.stdout.write(bytes.subarray(written));
}

async function main(): Promise<void> {
  const event = JSON.parse(readFileSync(0, 'utf8')) as HookEvent;
  const decision = await loadRouter(event).route(event, process.env);
  if (decision) print(render(event.hook_event_name, decision));
}

// Exit 1 shows the fault and blocks nothing. No gate relies on a hook having run.
main().catch((cause) => {
  console.error(`Test Planner's hook failed: ${cause instanceof Error ? cause.message : cause}`);
  process.exitCode = 1;
});
