// What the dashboard has accepted of this run. The queue is what is due, less this.

import * as z from '../../validators/zod.ts';
import { readLocal, writeLocal } from '../app/local-state.ts';
import { digest } from '../pipeline/evidence/hashes.ts';
import { type Evidence, readEvidence } from '../pipeline/evidence/read.ts';
import { dueItems, type Item } from './due.ts';
import type { Dashboard } from './settings.ts';

const NAME = 'dashboard/ledger.json';

const schema = z.object({
  runId: z.string(),
  destination: z.string(),
  /** Only ever shown. No request takes its address from a file. */
  url: z.string(),
  setupId: z.optional(z.string()),
  sent: z.array(z.string()),
  /** By key, why an item was set aside. */
  refused: z.record(z.string(), z.string()),
  /** Why the latest request failed. */
  failure: z.optional(z.string()),
  /** By kind of upload, what the person should know of the latest. */
  notes: z.record(z.string(), z.array(z.string())),
});

export type Ledger = z.infer<typeof schema>;

/** The run's ledger, whatever it was sent to. */
export function storedLedger(root: string, { header }: Evidence): Ledger | undefined {
  const { data } = schema.safeParse(readLocal(root, NAME));
  return data?.runId === header.runId ? data : undefined;
}

/** Another run, or another dashboard, begins with an empty one. */
export function ledgerFor(root: string, evidence: Evidence, { url, applicationId, setupId }: Dashboard): Ledger {
  const destination = digest([url, applicationId]);
  const stored = storedLedger(root, evidence);
  if (stored?.destination === destination && (setupId ?? stored.setupId) === stored.setupId) return stored;
  return { runId: evidence.header.runId, destination, url, setupId, sent: [], refused: {}, notes: {} };
}

export function saveLedger(root: string, ledger: Ledger): void {
  // The run may have been restarted or removed while a request was under way.
  if (readEvidence(root)?.header.runId === ledger.runId) writeLocal(root, NAME, ledger);
}

export function unsentItems(evidence: Evidence, ledger: Ledger): Item[] {
  return dueItems(evidence).filter(({ key }) => !ledger.sent.includes(key));
}
