import { learnSecrets } from '../app/learn-secrets.ts';
import type { Project } from '../pipeline/context.ts';
import { readEvidence } from '../pipeline/evidence/read.ts';
import { errorMessage } from '../project/errors.ts';
import { git } from '../project/git.ts';
import { withLock } from '../project/lock.ts';
import type { Client } from './client.ts';
import type { Item } from './due.ts';
import { DashboardFailure } from './failure.ts';
import { type Ledger, ledgerFor, saveLedger, unsentItems } from './ledger.ts';
import { oldestEvents } from './outbox.ts';
import type { Dashboard } from './settings.ts';
import { provenFiles, uploadFiles, uploadRecipes } from './upload.ts';

export interface Sender extends Project {
  dashboard: Dashboard;
  client: Client;
  /** How many 500s in a row each upload, and the transcript's oldest event, has met. */
  strikes: Map<string, number>;
}

export interface Round {
  /** How many items and events left the queue. With none and no failure, there is nothing more to do. */
  moved: number;
  failure?: DashboardFailure;
}

/** A long transcript must not keep a step's event waiting. */
const TRANSCRIPT_MS = 500;
const MOST_STRIKES = 3;
const OLDEST_EVENT = 'transcript';

const isRefusal = (cause: unknown): cause is DashboardFailure =>
  cause instanceof DashboardFailure && cause.kind === 'refused';

/** Gives what the person should know of an upload. */
async function sendItem({ root, env, client }: Sender, setup: string, item: Item): Promise<string[] | undefined> {
  if (item.kind === 'event') await client.sendEvent(setup, item.event);
  else if (item.kind === 'completion') await client.completeSetup(setup);
  else {
    learnSecrets(root, env);
    const files = provenFiles(root, item.files);
    if (item.kind === 'recipes') return files[0] && uploadRecipes(client, setup, files[0]);
    return uploadFiles(client, setup, files, git(root, ['rev-parse', 'HEAD'], env).output?.trim());
  }
  return undefined;
}

async function sendItems(sender: Sender, items: Item[], ledger: Ledger, setup: string, round: Round): Promise<void> {
  // Recipes that were set aside earlier get another try before the tests that need them.
  if (items.some(({ kind, key }) => kind === 'suite' && !ledger.refused[key])) {
    for (const { key } of items.filter(({ kind }) => kind === 'recipes')) delete ledger.refused[key];
  }
  let isUploadMissing = false;
  for (const item of items) {
    if (item.closes && isUploadMissing) return;
    if (!ledger.refused[item.key]) {
      try {
        const notes = await sendItem(sender, setup, item);
        if (notes) ledger.notes[item.kind] = notes;
        // Recipes replace each other, so going back to an earlier set must send it again.
        if (item.kind === 'recipes') ledger.sent = ledger.sent.filter((key) => !key.startsWith('recipes:'));
        ledger.sent.push(item.key);
      } catch (cause) {
        const isSetAside = isRefusal(cause) || ('files' in item && (await isHopeless(sender, setup, item.key, cause)));
        if (!isSetAside) throw cause;
        ledger.refused[item.key] = errorMessage(cause);
      }
      round.moved++;
      saveLedger(sender.root, ledger);
    }
    isUploadMissing ||= 'files' in item && item.key in ledger.refused;
  }
}

/** Best effort: an event is dropped once it is refused, or where a dashboard that is up keeps failing at it. */
async function sendTranscript(sender: Sender, setup: string, round: Round): Promise<void> {
  const { root, client } = sender;
  const end = Date.now() + TRANSCRIPT_MS;
  for (const { event, remove } of oldestEvents(root)) {
    try {
      await client.sendEvent(setup, event);
    } catch (cause) {
      if (!isRefusal(cause) && !(await isHopeless(sender, setup, OLDEST_EVENT, cause))) throw cause;
    }
    sender.strikes.delete(OLDEST_EVENT);
    remove();
    round.moved++;
    if (Date.now() > end) return;
  }
}

/** The dashboard answers some lasting mistakes with a bare 500. Such a request must not hold up the rest. */
async function isHopeless(sender: Sender, setup: string, key: string, cause: unknown): Promise<boolean> {
  if (!(cause instanceof DashboardFailure) || cause.status !== 500) return false;
  const isUp = await sender.client.checkSetup(setup).catch(() => false);
  const strikes = isUp ? (sender.strikes.get(key) ?? 0) + 1 : 0;
  sender.strikes.set(key, strikes);
  return strikes >= MOST_STRIKES;
}

/** The dashboard answers an unknown id with a bare 500, so a read must tell that from a fault of its own. */
async function explained(failure: DashboardFailure, client: Client, setup?: string): Promise<DashboardFailure> {
  if (failure.status !== 500) return failure;
  const probe = await (setup ? client.checkSetup(setup) : client.listScenarios()).catch((cause) => cause);
  return probe instanceof DashboardFailure && probe.kind === 'settings' ? probe : failure;
}

/** One pass over the queue, in order, up to the first failure. One process at a time. */
export function deliver(sender: Sender, { retryRefused = false } = {}): Promise<Round> {
  const { root, client, dashboard } = sender;
  return withLock(root, 'dashboard', async () => {
    const round: Round = { moved: 0 };
    const evidence = readEvidence(root);
    if (!evidence) return round;
    const ledger = ledgerFor(root, evidence, dashboard);
    if (retryRefused) ledger.refused = {};
    saveLedger(root, ledger);
    try {
      ledger.setupId ??= await client.createSetup();
      saveLedger(root, ledger);
      await sendItems(sender, unsentItems(evidence, ledger), ledger, ledger.setupId, round);
      if (dashboard.transcript) await sendTranscript(sender, ledger.setupId, round);
    } catch (cause) {
      if (!(cause instanceof DashboardFailure)) throw cause;
      round.failure = await explained(cause, client, ledger.setupId);
    }
    saveLedger(root, { ...ledger, failure: round.failure?.message });
    return round;
  });
}
