import { setTimeout as sleep } from 'node:timers/promises';
import { error, warning } from '../../validators/diagnostic.ts';
import { readBacklog } from '../dashboard/backlog.ts';
import { openClient } from '../dashboard/client.ts';
import { deliver, type Sender } from '../dashboard/deliver.ts';
import { backOffMs, type DashboardFailure } from '../dashboard/failure.ts';
import { readDashboard } from '../dashboard/settings.ts';
import { awaitStreamer } from '../dashboard/wake.ts';
import { requireEvidence } from '../pipeline/evidence/read.ts';
import type { Command } from './command.ts';

const TRIES = 4;
const NO_KEY =
  "Set the dashboard's variables here. A key in the plugin's settings serves only the streamer, which this command wakes when Claude Code runs it.";

/** Goes on for as long as something moves. Gives the failure that ended it. */
async function drain(sender: Sender): Promise<DashboardFailure | undefined> {
  for (let failures = 0, retryRefused = true; ; retryRefused = false) {
    const { moved, failure } = await deliver(sender, { retryRefused });
    if (moved > 0) failures = 0;
    if (!failure && moved === 0) return undefined;
    if (!failure) continue;
    if (failure.kind !== 'passing' || ++failures === TRIES) return failure;
    sender.progress?.(`${failure.message} Trying again.`);
    await sleep(backOffMs(failures));
  }
}

export const run: Command = async ({ root, env, progress }) => {
  const { dashboard } = readDashboard(root, env);
  let failure: DashboardFailure | undefined;
  if (dashboard) {
    requireEvidence(root);
    const client = openClient(dashboard, env);
    failure = await drain({ root, env, progress, dashboard, client, strikes: new Map() }).finally(client.close);
  } else {
    // With the key in the plugin's settings, the hook before this command has woken the streamer.
    await awaitStreamer(root, () => Boolean(readBacklog(root, env)?.pending));
  }
  const backlog = readBacklog(root, env);
  if (!backlog) return { fields: { pending: 0 }, text: 'No dashboard is configured, so there is nothing to send.' };
  const { url, pending, unsent, reasons, notes } = backlog;
  const fix = dashboard ? 'Nothing is lost. Mend the cause, and run `test-planner sync` again.' : NO_KEY;
  return {
    diagnostics: [
      ...reasons.map((message) => error({ code: 'dashboard.unsent', message, fix })),
      ...notes.map((message) => warning({ code: 'dashboard.note', message, fix: 'See docs/dashboard.md.' })),
    ],
    couldNotRun: !dashboard || failure !== undefined,
    fields: { pending, unsent },
    text: pending > 0 ? `Unsent: ${unsent.join('; ')}.` : url && `Nothing is waiting for ${url}.`,
  };
};
