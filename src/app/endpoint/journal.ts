import { appendFileSync, readFileSync, rmSync } from 'node:fs';
import { basename, join } from 'node:path';
import { type Diagnostic, error, warning } from '../../../validators/diagnostic.ts';
import { PATHS } from '../../../validators/paths.ts';
import { isMapping } from '../../../validators/reading/document.ts';
import { listFiles, localFile, sizeOf } from '../../project/files.ts';
import { liveMarks, withLock } from '../../project/lock.ts';
import { isRunning } from '../../project/processes.ts';
import { hide } from '../../runtime/redact.ts';
import type { Receipt } from '../../runtime/seeding.ts';
import { localPath, readLocal, writeLocal } from '../local-state.ts';
import type { RunningApp } from '../with-app.ts';
import { createClient, rowsMayBeLeft } from './client.ts';

/** A seeding that has not been removed yet. It has no `refs` while its `up` is under way. */
export interface Entry extends Receipt {
  owner: string;
  scenario: string;
  endpoint: string;
}

const nameOf = (testRunId: string): string => `seeds/${testRunId}.json`;

export function record(root: string, entry: Entry): void {
  writeLocal(root, nameOf(entry.testRunId), entry);
  noteActivity(root);
}

export function forget(root: string, testRunId: string): void {
  noteActivity(root);
  rmSync(localPath(root, nameOf(testRunId)), { force: true });
}

const entries = (root: string): Entry[] =>
  listFiles(root, `${PATHS.local}/seeds`).flatMap((file) => readLocal<Entry>(root, `seeds/${basename(file)}`) ?? []);

/** The seedings whose process has ended. */
export const abandoned = (root: string): Entry[] => entries(root).filter(({ owner }) => !isRunning(owner));

/** Whether another process has data up, or is removing what an ended one left. */
export function othersAreSeeding(root: string): boolean {
  const marks = [...entries(root).map(({ owner }) => owner), ...liveMarks(localPath(root, 'locks/seeds'))];
  return marks.some((mark) => isRunning(mark) && !mark.startsWith(`${process.pid}-`));
}

export function stillThere({ scenario, testRunId, refs, endpoint }: Entry): Diagnostic {
  const counts = Object.entries(isMapping(refs) ? refs : {}).map(
    ([model, records]) => `${Array.isArray(records) ? records.length : 1} ${model}`,
  );
  const message = `The data of "${scenario}", run ${testRunId}, is left behind ${endpoint}: up to ${counts.join(', ') || 'all of it'}.`;
  const fix =
    'Once down works there, run `test-planner preflight --clean`. If you remove the rows by hand, delete this file.';
  return error({ code: 'lifecycle.down.left', file: `${PATHS.local}/${nameOf(testRunId)}`, message, fix });
}

/** Sends `down` for what ended processes left behind this endpoint. */
export function cleanUp(app: RunningApp, root: string): Promise<{ removed: number; diagnostics: Diagnostic[] }> {
  return withLock(root, 'seeds', async () => {
    const diagnostics: Diagnostic[] = [];
    let removed = 0;
    for (const entry of abandoned(root)) {
      app.signal.throwIfAborted();
      if (entry.endpoint !== app.endpoint) {
        diagnostics.push(warning(stillThere(entry)));
      } else if (entry.refs === undefined) {
        diagnostics.push(rowsMayBeLeft(entry.testRunId));
        forget(root, entry.testRunId);
      } else {
        hide(String(entry.refsToken ?? ''));
        // These rows are older than any look at the database, even one by this process.
        noteActivity(root, 'clean-up');
        const reply = await createClient(app).down(entry);
        if (reply.diagnostics.length > 0) diagnostics.push(...reply.diagnostics, stillThere(entry));
        else {
          forget(root, entry.testRunId);
          removed++;
        }
      }
    }
    return { removed, diagnostics };
  });
}

// The journal forgets a seeding once it is removed. This log keeps a trace, so that a process which compares the
// database at two moments can tell whether another one was at work in between.

const LOG = 'seeds.log';

export function noteActivity(root: string, actor: string = String(process.pid)): void {
  appendFileSync(join(root, localFile(root, LOG)), `${actor}\n`);
}

export const logLength = (root: string): number => sizeOf(localPath(root, LOG));

export function othersActedSince(root: string, length: number): boolean {
  const now = logLength(root);
  if (now <= length) return now < length;
  const actors = readFileSync(localPath(root, LOG)).subarray(length).toString().trim().split('\n');
  return actors.some((actor) => actor !== String(process.pid));
}
