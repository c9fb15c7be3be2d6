import { randomUUID } from 'node:crypto';
import { utimesSync } from 'node:fs';
import { join } from 'node:path';
import { PATHS } from '../../../validators/paths.ts';
import { writeJson } from '../../project/files.ts';
import { withLock } from '../../project/lock.ts';
import { STAGE_IDS, type Stage } from '../stages/table.ts';
import { sealOf } from './hashes.ts';
import { writeParts } from './parts.ts';
import { type Evidence, readEvidence, recordOf, requireEvidence } from './read.ts';
import { EVIDENCE_VERSION, type StageRecord } from './schema.ts';

/** Says whether there was none before. */
export function createEvidence(root: string): Promise<boolean> {
  return withLock(root, 'evidence', () => {
    if (readEvidence(root)) return false;
    writeJson(root, PATHS.evidence, { version: EVIDENCE_VERSION, runId: randomUUID(), startedAt: now(), steps: {} });
    return true;
  });
}

/** Reads, changes and writes under one lock, so that no other process's change is lost. */
export function updateEvidence<T>(root: string, change: (evidence: Evidence) => T | Promise<T>): Promise<T> {
  return withLock(root, 'evidence', async () => {
    const evidence = requireEvidence(root);
    const before = JSON.stringify(evidence.steps);
    const result = await change(evidence);
    if (JSON.stringify(evidence.steps) === before) return result;
    const { header } = evidence;
    const steps = { ...evidence.steps, tests: writeParts(root, header.runId, evidence.steps.tests) };
    const sealed = STAGE_IDS.map((id) => [id, { ...steps[id], seal: sealOf(header.runId, id, steps[id]) }]);
    writeJson(root, PATHS.evidence, { ...header, steps: Object.fromEntries(sealed) });
    // The dashboard's streamer watches this file alone, and it may be that only a part has changed.
    utimesSync(join(root, PATHS.evidence), new Date(), new Date());
    return result;
  });
}

export const updateRecord = (root: string, stage: Stage, change: (record: StageRecord) => unknown): Promise<unknown> =>
  updateEvidence(root, (evidence) => change(recordOf(evidence, stage)));

export const now = (): string => new Date().toISOString();
