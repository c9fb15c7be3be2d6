import { announcement, readDashboard } from '../src/dashboard/settings.ts';
import { attach, detach, readAttachment } from '../src/dashboard/transcript/attachment.ts';
import { wakeStreamer } from '../src/dashboard/wake.ts';
import { readLocalState } from '../src/pipeline/local-run.ts';
import type { Handler } from './event.ts';

/** Points the streamer at the session that drives the run, and revives it. No other session is ever followed. */
export const handle: Handler = async (event, { root, env }) => {
  const drivesRun = event.hook_event_name !== 'SessionEnd' && readLocalState(root).session === event.session_id;
  const attachment = readAttachment(root);
  const isAttached = attachment?.session === event.session_id && !attachment.until;
  const isSync = /\btest-planner sync\b/.test(String(event.tool_input?.command));
  if (!drivesRun && !isAttached && !isSync) return undefined;

  const { dashboard } = readDashboard(root, env);
  const isNew = drivesRun && !isAttached;
  if (isNew) attach(root, event.session_id, dashboard?.transcript ? event.transcript_path : undefined);
  if (isAttached && !drivesRun) detach(root);
  wakeStreamer(root, env);
  const isStart = isNew || event.hook_event_name === 'UserPromptExpansion';
  return isStart ? { notice: announcement(root, env).join('\n') } : undefined;
};
