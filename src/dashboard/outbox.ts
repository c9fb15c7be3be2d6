// Transcript events that wait to be sent, in numbered batches. They are redacted before they come here.

import { rmSync, statSync } from 'node:fs';
import { localPath, readLocal, writeLocal } from '../app/local-state.ts';
import { entriesIn, sizeOf } from '../project/files.ts';
import type { DashboardEvent } from './client.ts';

export const OUTBOX_BYTES = 20_000_000;

const FOLDER = 'dashboard/outbox';
const WRITTEN = 'dashboard/written.json';
const TAKEN = 'dashboard/taken.json';

interface Written<Bookmark> {
  /** A batch counts only once this has passed its number. */
  batches: number;
  dropped: number;
  bookmark?: Bookmark;
}

const batchFile = (batch: number): string => `${FOLDER}/${batch}.json`;

export function readWritten<Bookmark>(root: string): Written<Bookmark> {
  return { batches: 0, dropped: 0, ...readLocal<Written<Bookmark>>(root, WRITTEN) };
}

function batchesOf(root: string): number[] {
  const { batches } = readWritten(root);
  const numbers = entriesIn(localPath(root, FOLDER)).map(({ name }) => Number.parseInt(name, 10));
  return numbers.filter((batch) => batch < batches).sort((a, b) => a - b);
}

function roomLeft(root: string): number {
  return batchesOf(root).reduce((room, batch) => room - sizeOf(localPath(root, batchFile(batch))), OUTBOX_BYTES);
}

/**
 * Queues events and moves the reader's bookmark in one rename, so a killed process queues nothing twice.
 * What does not fit is dropped and counted.
 */
export function enqueue(root: string, events: DashboardEvent[], bookmark: unknown): void {
  let { batches, dropped } = readWritten(root);
  let room = events.length > 0 ? roomLeft(root) - '[]\n'.length : 0;
  const kept = events.filter((event) => {
    room -= Buffer.byteLength(JSON.stringify(event)) + 1;
    return room >= 0;
  });
  if (kept.length > 0) writeLocal(root, batchFile(batches++), kept);
  writeLocal(root, WRITTEN, { batches, dropped: dropped + events.length - kept.length, bookmark });
}

function waitingIn(root: string, batch: number): { events: DashboardEvent[]; from: number } {
  const taken = readLocal<{ batch: number; count: number }>(root, TAKEN);
  const events = readLocal<DashboardEvent[]>(root, batchFile(batch));
  return { events: Array.isArray(events) ? events : [], from: taken?.batch === batch ? taken.count : 0 };
}

/** Each event stays queued until its `remove` is called. */
export function* oldestEvents(root: string): Generator<{ event: DashboardEvent; remove: () => void }> {
  for (const batch of batchesOf(root)) {
    const { events, from } = waitingIn(root, batch);
    const path = localPath(root, batchFile(batch));
    for (const [at, event] of events.entries()) {
      const remove = (): void => {
        // The folder may have been set aside meanwhile.
        if (statSync(path, { throwIfNoEntry: false })) writeLocal(root, TAKEN, { batch, count: at + 1 });
      };
      if (at >= from) yield { event, remove };
    }
    rmSync(path, { force: true });
  }
}

export function countWaiting(root: string): number {
  return batchesOf(root).reduce((count, batch) => {
    const { events, from } = waitingIn(root, batch);
    return count + events.length - from;
  }, 0);
}
