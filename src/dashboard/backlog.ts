import { readEvidence } from '../pipeline/evidence/read.ts';
import { ledgerFor, storedLedger, unsentItems } from './ledger.ts';
import { countWaiting, readWritten } from './outbox.ts';
import { readDashboard } from './settings.ts';
import { awaitStreamer, isStreaming } from './wake.ts';

export interface Backlog {
  url?: string;
  /** How many requests are still owed, transcript events included. */
  pending: number;
  unsent: string[];
  /** Why they are unsent. */
  reasons: string[];
  notes: string[];
}

/** What is unsent and why, from the disk alone. Undefined where this run has no dashboard. */
export function readBacklog(root: string, env: NodeJS.ProcessEnv): Backlog | undefined {
  const { dashboard, problem } = readDashboard(root, env);
  const evidence = readEvidence(root);
  // A key in the plugin's settings reaches the streamer and not the command line, which then has only the ledger.
  const ledger = evidence && (dashboard ? ledgerFor(root, evidence, dashboard) : storedLedger(root, evidence));
  if (!evidence || !ledger) return problem ? { pending: 0, unsent: [], reasons: [problem], notes: [] } : undefined;

  const items = unsentItems(evidence, ledger);
  const events = dashboard?.transcript === false ? 0 : countWaiting(root);
  const pending = items.length + events;
  const refusals = items.flatMap(({ key, title }) => (ledger.refused[key] ? [`${title}: ${ledger.refused[key]}`] : []));
  const reasons = [problem, pending > 0 && ledger.failure, ...refusals].filter((reason) => typeof reason === 'string');
  if (pending > 0 && reasons.length === 0)
    reasons.push(isStreaming(root) ? 'They are being sent.' : 'No streamer is running.');
  const { dropped } = readWritten(root);
  return {
    url: ledger.url,
    pending,
    unsent: [...items.map(({ title }) => title), ...(events > 0 ? [`Transcript events (${events})`] : [])],
    reasons,
    notes: [
      ...Object.values(ledger.notes).flat(),
      ...(dropped > 0 ? [`The outbox was full. Transcript events dropped: ${dropped}.`] : []),
    ],
  };
}

/** In CI the machine ends with the command, so the last uploads get a moment. A failing dashboard gets none. */
export async function finalBacklog(root: string, env: NodeJS.ProcessEnv): Promise<Backlog | undefined> {
  const evidence = readEvidence(root);
  if (evidence && readDashboard(root, env).dashboard)
    await awaitStreamer(root, () => !storedLedger(root, evidence)?.failure);
  return readBacklog(root, env);
}

export function describeBacklog(backlog: Backlog | undefined): string[] {
  if (!backlog) return [];
  const { url, pending, unsent, reasons, notes } = backlog;
  const state = pending > 0 ? `${pending} unsent. \`test-planner sync\` sends them.` : 'nothing is waiting.';
  const details = [...(pending > 0 ? [`Unsent: ${unsent.join('; ')}.`] : []), ...reasons, ...notes];
  return [url ? `Dashboard ${url}: ${state}` : 'Dashboard: nothing is sent.', ...details.map((line) => `  ${line}`)];
}
