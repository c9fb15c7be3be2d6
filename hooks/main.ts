import { readFileSync } from 'node:fs';
import { type HookEvent, render } from './event.ts';
import { route } from './routes.ts';

async function main(): Promise<void> {
  const event = JSON.parse(readFileSync(0, 'utf8')) as HookEvent;
  const decision = await route(event, process.env);
  if (decision) process.stdout.write(render(event.hook_event_name, decision));
}

// Exit 1 shows the fault and blocks nothing. No gate relies on a hook having run.
main().catch((cause) => {
  console.error(`Test Planner's hook failed: ${cause instanceof Error ? cause.message : cause}`);
  process.exitCode = 1;
});
